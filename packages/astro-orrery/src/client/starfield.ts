import { decodeSky, type SkyStar } from '../graph/wire.ts';
import { onPageChange, pageKey } from './navigation.ts';
import { type Scene, startScene } from './sky/scene.ts';
import { markScheme, onThemeChange } from './theme.ts';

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
  #connection: AbortController | undefined;

  #part<Part extends HTMLElement>(selector: string): Part {
    return this.querySelector<Part>(selector)!;
  }

  connectedCallback(): void {
    if (this.#connection) return;
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    this.#start(signal).catch((error) => {
      if (signal.aborted) return;
      this.dataset.state = 'unavailable';
      console.warn('The starfield could not start.', error);
    });
  }

  disconnectedCallback(): void {
    // A router that keeps the banner takes it out and puts it straight back, and the sky should not blink.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#connection?.abort();
      this.#connection = undefined;
      delete this.dataset.state;
    });
  }

  async #start(signal: AbortSignal): Promise<void> {
    let scene: Scene | undefined;
    let stars: readonly SkyStar[] = [];
    let isNight = markScheme(this);
    const findCurrent = () => {
      const page = this.dataset.current && pageKey(this.dataset.current);
      return stars.findIndex(({ url }) => pageKey(url) === page);
    };
    // Both before the stars arrive, since the reader may not wait for them.
    onThemeChange(() => {
      isNight = markScheme(this);
      scene?.setNight(isNight);
    }, signal);
    onPageChange(() => {
      this.dataset.current = location.pathname;
      scene?.setCurrent(findCurrent());
    }, signal);

    const response = await fetch(this.dataset.sky!, { signal });
    if (!response.ok) throw new Error(`${response.url} answered ${response.status}.`);
    stars = decodeSky(await response.json());
    if (signal.aborted) return;
    this.#cycleQuotes(signal);
    const parts = {
      host: this,
      link: this.#part<HTMLAnchorElement>('.orrery-stars'),
      canvas: this.#part<HTMLCanvasElement>('canvas'),
      labelLayer: this.#part('.orrery-labels'),
      tooltip: this.#part('.orrery-tooltip'),
    };
    const durationMs = Number(this.dataset.animationDuration);
    const flightMs = durationMs > 0 && isFirstFlight() ? durationMs : 0;
    scene = startScene(parts, { stars, current: findCurrent(), flightMs, isNight }, signal);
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
