import { decodeSky } from '../graph/wire.ts';
import { startScene } from './sky/scene.ts';

const FLOWN_KEY = 'orrery-flown';

/** The fly-in greets a reader once a visit. On every page it would only be in the way. */
function isFirstFlight(): boolean {
  try {
    const isFirst = !sessionStorage.getItem(FLOWN_KEY);
    sessionStorage.setItem(FLOWN_KEY, '1');
    return isFirst;
  } catch {
    return true;
  }
}

/** Enhances the markup of `Starfield.astro`, in which the sun is already a working link. */
class Starfield extends HTMLElement {
  #connection?: AbortController;

  #part<Part extends HTMLElement>(selector: string): Part {
    return this.querySelector<Part>(selector)!;
  }

  async connectedCallback(): Promise<void> {
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    try {
      const response = await fetch(this.dataset.sky!, { signal });
      if (!response.ok) throw new Error(`${response.url} answered ${response.status}.`);
      const stars = decodeSky(await response.json());
      if (signal.aborted) return;
      this.#cycleQuotes(signal);
      const parts = {
        host: this,
        link: this.#part<HTMLAnchorElement>('.orrery-stars'),
        canvas: this.#part<HTMLCanvasElement>('canvas'),
        labelLayer: this.#part('.orrery-labels'),
        tooltip: this.#part('.orrery-tooltip'),
      };
      const current = stars.findIndex(({ url }) => url === this.dataset.current);
      const durationMs = Number(this.dataset.animationDuration);
      startScene(parts, { stars, current, flightMs: durationMs > 0 && isFirstFlight() ? durationMs : 0 }, signal);
    } catch (error) {
      if (signal.aborted) return;
      this.dataset.state = 'unavailable';
      console.warn('The starfield could not start.', error);
    }
  }

  disconnectedCallback(): void {
    this.#connection?.abort();
    delete this.dataset.state;
  }

  #cycleQuotes(signal: AbortSignal): void {
    const quotes = [...this.querySelectorAll('q')];
    function showNext(): void {
      const next = (quotes.findIndex((quote) => !quote.hidden) + 1) % quotes.length;
      for (const [place, quote] of quotes.entries()) quote.hidden = place !== next;
    }
    for (const type of ['pointerleave', 'blur']) this.#part('.orrery-sun').addEventListener(type, showNext, { signal });
  }
}

if (!customElements.get('orrery-starfield')) customElements.define('orrery-starfield', Starfield);
