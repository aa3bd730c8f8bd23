import { decodeSky, type SkyStar, type WireSky } from '../graph/wire.ts';
import { SKY_WORDS, type SkyWords } from '../i18n/en/sky.ts';
import { ConnectedElement, define } from './custom-element.ts';
import { fetchJson } from './fetch-json.ts';
import { make } from './make.ts';
import { onPageChange, pageKey } from './navigation.ts';
import { paletteOf } from './sky/palette.ts';
import { type RunningScene, startScene } from './sky/scene.ts';
import { NO_STAR, type Scene, type SceneElement } from './sky/scene-api.ts';
import { uncover } from './sky/uncover.ts';
import { markScheme, onThemeChange } from './theme.ts';

const FLOWN_KEY = 'orrery-flown';
/** A sky that a router keeps from page to page looks for a new deploy this often. */
const FRESH_MS = 60_000;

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

/** `Promise.withResolvers`, which Safari 16 lacks. */
function awaitScene(): { promise: Promise<Scene>; resolve(scene: Scene): void } {
  let resolve!: (scene: Scene) => void;
  const promise = new Promise<Scene>((settle) => {
    resolve = settle;
  });
  return { promise, resolve };
}

/** Enhances the markup of `Sky.astro`, in which the sun is already a working link. */
class Starfield extends ConnectedElement implements SceneElement {
  #started = awaitScene();
  #edition = '';
  #restart = (_wire: WireSky): void => {};

  get scene(): Promise<Scene> {
    return this.#started.promise;
  }

  get edition(): string {
    return this.#edition;
  }

  async refresh(): Promise<void> {
    const wire = await fetchJson<WireSky>(this.dataset.sky!);
    if (wire.edition !== this.#edition) this.#restart(wire);
  }

  protected connected(signal: AbortSignal): void {
    signal.addEventListener('abort', () => {
      this.#started = awaitScene();
      delete this.dataset.state;
    });
    this.#start(signal).catch((error) => {
      if (signal.aborted) return;
      this.dataset.state = 'unavailable';
      console.warn('The starfield could not start.', error);
    });
  }

  async #start(signal: AbortSignal): Promise<void> {
    let scene: RunningScene | undefined;
    let stars: readonly SkyStar[] = [];
    let isNight = markScheme(this);
    let checkedAt = Date.now();
    const findCurrent = () => {
      const page = this.dataset.current && pageKey(this.dataset.current);
      return stars.findIndex(({ url }) => pageKey(url) === page);
    };
    this.#cycleQuotes(signal);
    uncover(this, signal);
    // Both before the stars arrive, since the reader may not wait for them.
    onThemeChange(() => {
      isNight = markScheme(this);
      scene?.setNight(isNight);
    }, signal);
    onPageChange(() => {
      this.dataset.current = location.pathname;
      scene?.setCurrent(findCurrent());
      if (!scene || (findCurrent() !== NO_STAR && Date.now() - checkedAt < FRESH_MS)) return;
      checkedAt = Date.now();
      // Offline, the sky that the reader has is the best there is.
      this.refresh().catch(() => {});
    }, signal);

    const words: SkyWords = { ...SKY_WORDS, ...JSON.parse(this.dataset.words ?? '{}') };
    const first = await this.#load(words, signal);
    let life: AbortController | undefined;
    signal.addEventListener('abort', () => life?.abort());
    const durationMs = Number(this.dataset.animationDuration);
    const cardsUrl = this.dataset.cards!;
    const opensOn = (star: number) =>
      !this.matches('[data-fullscreen], [data-explore]') && pageKey(stars[star]!.url) !== pageKey(this.dataset.home!);
    this.#restart = (wire) => {
      if (signal.aborted) return;
      const flightMs = !life && durationMs > 0 && isFirstFlight() ? durationMs : 0;
      if (life) this.#started = awaitScene();
      life?.abort();
      life = new AbortController();
      [stars, this.#edition] = [decodeSky(wire), wire.edition];
      const [{ constellations }, palette, current] = [wire, paletteOf(wire), findCurrent()];
      const options = { stars, constellations, palette, current, opensOn, flightMs, isNight, cardsUrl, words };
      scene = startScene(this, options, life.signal);
      this.#started.resolve(scene);
    };
    this.#restart(first);
  }

  /** After a failure, it waits for the reader to ask for another try. */
  async #load(words: SkyWords, signal: AbortSignal): Promise<WireSky> {
    for (;;) {
      try {
        return await fetchJson(this.dataset.sky!, signal);
      } catch (error) {
        if (signal.aborted) throw error;
      }
      this.dataset.state = 'failed';
      const notice = this.appendChild(
        make('div', { className: 'orrery-notice', role: 'alert', textContent: words.failed }),
      );
      const retry = notice.appendChild(make('button', { type: 'button', textContent: words.retry }));
      await new Promise((resolve) => {
        retry.addEventListener('click', resolve, { signal });
        signal.addEventListener('abort', resolve);
      });
      notice.remove();
    }
  }

  async #placesOf(urls: readonly string[]): Promise<[Scene, number[]]> {
    const scene = await this.scene;
    const keys = new Set(urls.map((url) => pageKey(new URL(url, location.href).pathname)));
    return [scene, scene.look.stars.flatMap(({ url }, star) => (url && keys.has(pageKey(url)) ? star : []))];
  }

  async focusNote(url: string): Promise<void> {
    const [scene, [star = NO_STAR]] = await this.#placesOf([url]);
    scene.select(star);
    if (star !== NO_STAR) scene.fit([star]);
  }

  async highlight(urls: readonly string[]): Promise<void> {
    const [scene, lit] = await this.#placesOf(urls);
    scene.show({ lit });
  }

  async fit(): Promise<void> {
    (await this.scene).fit();
  }

  #cycleQuotes(signal: AbortSignal): void {
    const quotes = [...this.querySelectorAll('q')];
    function showNext(): void {
      const next = (quotes.findIndex((quote) => !quote.hidden) + 1) % quotes.length;
      for (const [index, quote] of quotes.entries()) quote.hidden = index !== next;
    }
    for (const type of ['pointerleave', 'blur'])
      this.querySelector('.orrery-sun')!.addEventListener(type, showNext, { signal });
  }
}

define('orrery-starfield', Starfield);
