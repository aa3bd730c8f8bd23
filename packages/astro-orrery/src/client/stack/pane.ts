import { borrowStyles } from '../borrow-styles.ts';
import { enhanceAgain } from '../enhance-again.ts';
import { make } from '../make.ts';

/** A page that may stay on beside the next. */
export const STACKABLE = '.orrery-page:not([data-alone]) > main';
const NAMES_IDS = /^(?:id|for|headers|popovertarget|aria-(?:labelledby|describedby|controls))$/;

let made = 0;

/** The page at the end keeps its ids. Another's get a prefix, and its links to them the whole address. */
function setApart(content: HTMLElement, path: string, prefix: string): void {
  for (const element of content.querySelectorAll('.orrery-contents, .orrery-contents-button')) element.remove();
  const ids = new Set([...content.querySelectorAll('[id]')].map(({ id }) => id));
  const rename = (id: string) => (ids.has(id) ? prefix + id : id);
  for (const element of content.querySelectorAll('*')) {
    for (const attribute of element.attributes) {
      const { localName, value } = attribute;
      if (NAMES_IDS.test(localName)) attribute.value = ids.has(value) ? prefix + value : value.replace(/\S+/g, rename);
      else if (localName === 'href' && value[0] === '#')
        attribute.value = element.localName === 'a' ? path + value : `#${rename(value.slice(1))}`;
      else if (value.startsWith('url(#')) attribute.value = value.replace(/[^#)]+(?=\))/, rename);
    }
  }
  const title = content.querySelector('h1')?.textContent;
  for (const landmark of content.querySelectorAll(':is(nav, section)[aria-label]')) landmark.ariaLabel += `: ${title}`;
  content.querySelector('[data-orrery-body]')?.removeAttribute('data-orrery-body');
}

export function createPane(path: string): HTMLElement {
  const pane = make('section', { className: 'orrery-pane' }, make('div', { className: 'orrery-main', tabIndex: -1 }));
  Object.assign(pane.dataset, { path, prefix: `pane-${++made}:` });
  return pane;
}

export const scrollerOf = (pane: Element): HTMLElement => pane.querySelector(':scope > .orrery-main')!;

/** Moves in what the reader was just looking at, as it is. */
export function keepPage(pane: HTMLElement, main: Element): void {
  scrollerOf(pane).append(...main.childNodes);
  setApart(scrollerOf(pane), pane.dataset.path!, pane.dataset.prefix!);
}

/** Resolves to whether there is such a page. */
export async function loadPage(pane: HTMLElement): Promise<boolean> {
  const response = await fetch(pane.dataset.path!, { mode: 'same-origin' }).catch(() => undefined);
  if (!response?.ok || !response.headers.get('content-type')?.includes('html')) return false;
  const page = new DOMParser().parseFromString(await response.text(), 'text/html');
  const main = page.querySelector(`body > orrery-stack > ${STACKABLE}`);
  if (!main) return false;
  await borrowStyles(page);
  const content = scrollerOf(pane);
  // Unlike those of a parsed page, these scripts run.
  content.append(document.createRange().createContextualFragment(main.innerHTML));
  content.querySelector('.orrery-contents')?.remove();
  enhanceAgain();
  setApart(content, pane.dataset.path!, pane.dataset.prefix!);
  return true;
}

/** Gives a pane its spine, which stays in sight when the rest is covered. */
export function addSpine(pane: HTMLElement, closeWord: string): void {
  if (pane.querySelector(':scope > .orrery-spine')) return;
  const title = scrollerOf(pane).querySelector('h1')?.textContent ?? '';
  const close = make('button', { type: 'button', className: 'orrery-icon', ariaLabel: `${closeWord}: ${title}` });
  const name = make('button', { type: 'button', title }, make('span', { dir: 'auto' }, title));
  pane.prepend(make('div', { className: 'orrery-spine' }, name, close));
  if (pane.dataset.path) pane.ariaLabel = title;
}

/** Scrolls a pane to a heading or a block, and opens what is folded around it. */
export function showFragment(pane: HTMLElement, hash: string): void {
  let id = hash.slice(1);
  try {
    id = decodeURIComponent(id);
  } catch {
    // It is then meant as it is written.
  }
  const target = id && pane.querySelector<HTMLElement>(`#${CSS.escape((pane.dataset.prefix ?? '') + id)}`);
  if (!target) return;
  for (let fold = target.closest('details'); fold; fold = fold.parentElement!.closest('details')) fold.open = true;
  // A base shows one view at a time, and has a button for each.
  const views = [...(target.closest('orrery-base')?.querySelectorAll('.orrery-base-view') ?? [])];
  const at = views.findIndex((view) => view.contains(target));
  target.closest('orrery-base')?.querySelectorAll<HTMLElement>('.orrery-base-switcher > *')[at]?.click();
  const scroller = scrollerOf(pane);
  const margin = Number.parseFloat(getComputedStyle(target).scrollMarginTop) || 24;
  scroller.scrollTop += target.getBoundingClientRect().top - scroller.getBoundingClientRect().top - margin;
  if (!target.matches('a, [tabindex]')) target.tabIndex = -1;
  target.focus({ preventScroll: true });
}
