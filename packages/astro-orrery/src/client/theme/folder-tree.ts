import { fill } from '../../i18n/fill.ts';
import { ROOT_ID, type WireFolder, type WirePiece } from '../../outputs/blog/tree-wire.ts';
import { fetchJson } from '../fetch-json.ts';
import { make } from '../make.ts';
import { pageKey } from '../navigation.ts';

// These outlive the element, so the tree stays as it was from page to page.
const pieces = new Map<string, Promise<unknown>>();
const opened = new Set<string>();

/** Gives nothing at a failure. Opening the folder again then tries again. */
function load<Wire>(url: string): Promise<Wire | undefined> {
  if (!pieces.has(url))
    pieces.set(
      url,
      fetchJson(url).catch(() => void pieces.delete(url)),
    );
  return pieces.get(url) as Promise<Wire | undefined>;
}

function linkTo(text: string, href: string, className = ''): HTMLElement {
  const item = make('li', { className });
  item.append(
    make('a', {
      textContent: text,
      href,
      ariaCurrent: pageKey(href) === pageKey(location.pathname) ? 'page' : null,
    }),
  );
  return item;
}

/** Fetches only the folders that are open, and only once it is on show. Without it, the folders' pages do the same job. */
export class FolderTree extends HTMLElement {
  #observer = new ResizeObserver(() => this.offsetWidth > 0 && this.#start());
  /** The piece to show of each folder on the way to this page. */
  #trail = new Map<string, string>();

  connectedCallback(): void {
    this.#observer.observe(this);
  }

  disconnectedCallback(): void {
    this.#observer.disconnect();
  }

  async #start(): Promise<void> {
    this.#observer.disconnect();
    this.#trail = new Map(this.dataset.open!.split(' ').map((piece) => [piece.split('.')[0]!, piece]));
    const isKept = pieces.size > 0;
    await this.#fill(this, ROOT_ID);
    // A note that the kept files lack has come with a deploy.
    if (isKept && 'note' in this.dataset && !this.querySelector('[aria-current]')) {
      pieces.clear();
      this.replaceChildren();
      await this.#fill(this, ROOT_ID);
    }
    const [current, panel] = [this.querySelector<HTMLElement>('[aria-current]'), this.parentElement!];
    if (current && current.offsetTop > panel.clientHeight * 0.6)
      panel.scrollTop = current.offsetTop - panel.clientHeight / 3;
  }

  /** A branch is built whole before it is shown, so nothing jumps. */
  async #fill(parent: HTMLElement, id: string): Promise<void> {
    const piece = this.#trail.get(id) ?? id;
    const [folder, later] = await Promise.all([
      load<WireFolder>(`${this.dataset.from}/${id}.json`),
      piece === id ? undefined : load<WirePiece>(`${this.dataset.from}/${piece}.json`),
    ]);
    if (!folder) return;
    const { folders, notes, more } = folder;
    const list = make('ul');
    list.append(...(await Promise.all(folders.map(([name, each]) => this.#branch(name, each)))));
    list.append(...(later ?? notes).map(([title, href]) => linkTo(title, href)));
    if (more) list.append(linkTo(fill(this.dataset.all!, { count: more[1] }), more[0], 'orrery-more'));
    if (!parent.querySelector('ul')) parent.append(list);
  }

  async #branch(name: string, id: string): Promise<HTMLElement> {
    const item = make('li');
    const details = item.appendChild(make('details', { open: this.#trail.has(id) || opened.has(id) }));
    const summary = details.appendChild(make('summary', { textContent: name }));
    summary.addEventListener('click', () => {
      if (details.open) opened.delete(id);
      else {
        opened.add(id);
        this.#fill(details, id);
      }
    });
    if (details.open) await this.#fill(details, id);
    return item;
  }
}
