import type { WireLocked } from '../../outputs/restricted/wire.ts';
import { borrowStyles } from '../borrow-styles.ts';
import { ConnectedElement, define } from '../custom-element.ts';
import { enhanceAgain } from '../enhance-again.ts';
import { showDirectory } from './directory.ts';
import { connectFiles } from './files.ts';
import { deriveKey, fromBase64, knownKeys, parseJson, remember, unseal } from './keys.ts';

/** Scrolls to it, opens what is folded around it, and makes it the `:target`. */
function goToFragment(fragment: string): void {
  // Without its state, Astro's router would not come back to this page.
  const { state } = history;
  location.replace(`#${fragment}`);
  history.replaceState(state, '');
}

/** Asks for the password unless the tab has the key, and puts what it holds after itself. */
class Lock extends ConnectedElement {
  protected async connected(signal: AbortSignal): Promise<void> {
    // A router that brings a page back as it was left brings the note too.
    if (this.dataset.state === 'open') return;
    // Where the theme's router, or Astro's, left the page. Both soon note a place on one that is still short.
    const top: number | undefined = history.state?.top ?? history.state?.scrollY;
    if (!crypto.subtle) {
      this.dataset.state = 'unavailable';
      return;
    }
    for (const key of knownKeys()) if (await this.#open(key, signal, top)) return;
    this.#ask(signal);
  }

  #ask(signal: AbortSignal): void {
    const form = this.querySelector('form')!;
    const [input, alert] = [form.querySelector('input')!, form.querySelector('[role=alert]')!];
    const say = (text: string) => {
      alert.textContent = text;
      input.ariaInvalid = text ? 'true' : null;
    };
    this.dataset.state = 'shut';
    input.addEventListener('input', () => say(''), { signal });
    const submit = async (event: Event) => {
      event.preventDefault();
      if (this.dataset.state !== 'shut') return;
      this.dataset.state = 'trying';
      say('');
      if (await this.#open(await deriveKey(input.value, this.dataset.salt!), signal)) {
        // The field that had the focus is gone, and a screen reader should go on from the title.
        const title = this.nextElementSibling?.querySelector('h1');
        if (title && !location.hash) Object.assign(title, { tabIndex: -1 }).focus({ preventScroll: true });
        return;
      }
      this.dataset.state = 'shut';
      say(this.dataset.wrong!);
      input.focus();
      input.select();
    };
    form.addEventListener('submit', submit, { signal });
  }

  /** Resolves to whether the key fits. */
  async #open(key: string, signal: AbortSignal, top?: number): Promise<boolean> {
    const plain = await unseal(key, fromBase64(this.dataset.sealed!)).catch(() => undefined);
    if (!plain) return false;
    remember(key);
    const { title, html, files, places } = parseJson<WireLocked>(plain);
    // Its document has no window, so nothing loads or runs yet.
    const page = new DOMParser().parseFromString(`<!doctype html><body>${html}`, 'text/html');
    const styled = borrowStyles(page);
    const content = page.createDocumentFragment();
    content.append(...page.body.childNodes);
    const rules = { key, files, failure: this.dataset.failed!, signal };
    await Promise.all([styled, connectFiles(content, rules)]);
    if (signal.aborted) return true;

    const directory = content.querySelector<HTMLDetailsElement>('.orrery-lock-directory');
    const scripts = [...content.querySelectorAll('script')];
    this.after(content);
    this.replaceChildren();
    this.dataset.state = 'open';
    if (title) document.title = title;
    // A parsed script never runs, so each is made anew.
    for (const script of scripts) script.replaceWith(document.createRange().createContextualFragment(script.outerHTML));
    if (directory) showDirectory(directory, rules);
    enhanceAgain();

    const place = location.hash.slice(1);
    if (top) scrollTo({ top, behavior: 'instant' });
    else if (place) goToFragment(Object.hasOwn(places, place) ? encodeURIComponent(places[place]!) : place);
    return true;
  }
}

define('orrery-lock', Lock);
