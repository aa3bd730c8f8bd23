import { markScheme, onThemeChange } from './theme.ts';

/** The picture is plain HTML. This only follows the page's theme and offers the live view. */
class LocalGraph extends HTMLElement {
  #connection?: AbortController;

  connectedCallback(): void {
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    markScheme(this);
    onThemeChange(() => markScheme(this), signal);

    const button = this.querySelector('button');
    if (!button) return;
    const label = button.textContent;
    button.hidden = false;
    button.addEventListener(
      'click',
      async () => {
        if (button.ariaBusy) return;
        button.ariaBusy = 'true';
        button.textContent = label;
        try {
          const { openLiveView } = await import('./live/open.ts');
          const { sky, facts, centre, liveWords = '{}' } = this.dataset;
          if (!signal.aborted)
            await openLiveView({ skyUrl: sky!, factsUrl: facts!, centre: centre!, words: JSON.parse(liveWords) });
        } catch (error) {
          console.warn('The live view could not start.', error);
          button.textContent = button.dataset.failed!;
        } finally {
          button.ariaBusy = null;
        }
      },
      { signal },
    );
  }

  disconnectedCallback(): void {
    this.#connection?.abort();
  }
}

if (!customElements.get('orrery-local-graph')) customElements.define('orrery-local-graph', LocalGraph);
