import type { SearchWords } from '../../i18n/en/search.ts';
import { fillCounted } from '../../i18n/plural.ts';
import { isComposing } from '../composing.ts';
import { make } from '../make.ts';
import { loadEngine, type Match } from './engine.ts';
import { createResult, moveFocus } from './results.ts';
import { createTagFilter, readQuery } from './tag-filter.ts';

interface SearchFrame {
  dialog: HTMLDialogElement;
  input: HTMLInputElement;
  status: HTMLElement;
  words: SearchWords;
}

const PAGE_SIZE = 10;
const TYPING_PAUSE_MS = 80;

/** Fills the dialog, and searches for whatever has been typed meanwhile. */
export function startSearch(frame: SearchFrame, url: string, isPaired: boolean): void {
  const { dialog, input, status, words } = frame;
  const filter = createTagFilter(words.tags, input, update);
  const results = make('div', { className: 'orrery-search-results' });
  const list = make('ol', { ariaLabel: words.results });
  const more = make('button', { type: 'button', textContent: words.more, hidden: true });
  let unshown: (() => Promise<Match>)[] = [];
  let latest = 0;
  let pause: ReturnType<typeof setTimeout> | undefined;
  let updated: Promise<void>;

  /** Pagefind does not tell a whole title from one that only holds the words. */
  async function loadPage(matches: typeof unshown): Promise<HTMLLIElement[]> {
    const asked = readQuery(input.value).text.toLowerCase();
    const isNamed = ({ title }: Match) => Number(title.toLowerCase() === asked);
    const page = await Promise.all(matches.slice(0, PAGE_SIZE).map((load) => load()));
    return page.sort((a, b) => isNamed(b) - isNamed(a)).map(createResult);
  }

  function keepRest(matches: typeof unshown): void {
    unshown = matches.slice(PAGE_SIZE);
    more.hidden = unshown.length === 0;
  }

  function fail(): void {
    list.replaceChildren();
    keepRest([]);
    status.textContent = words.failed;
  }

  async function search(mine: number): Promise<void> {
    const { text, typedTag } = readQuery(input.value);
    const isAsked = text !== '' || filter.chosen.size > 0;
    const { search, allTags } = await loading;
    const { matches, tags } = isAsked ? await search(text, [...filter.chosen]) : { matches: [], tags: allTags };
    const items = await loadPage(matches);
    if (mine !== latest) return;
    filter.offer(tags, typedTag);
    list.replaceChildren(...items);
    results.scrollTop = 0;
    keepRest(matches);
    const count = [words.none, words.countOne][matches.length] ?? fillCounted(words.count, { count: matches.length });
    status.textContent = isAsked ? count : '';
  }

  function update(): void {
    clearTimeout(pause);
    pause = undefined;
    const mine = ++latest;
    if (input.value) status.textContent ||= words.loading;
    updated = search(mine).catch(() => void (mine === latest && fail()));
  }

  async function showMore(): Promise<void> {
    const matches = unshown;
    const items = await loadPage(matches);
    if (matches !== unshown) return;
    list.append(...items);
    items[0]?.querySelector('a')?.focus();
    keepRest(matches);
  }

  /** Enter may come before the results do. */
  async function takeFirst(): Promise<void> {
    if (pause) update();
    await updated;
    if (!dialog.open) return;
    const isTag = readQuery(input.value).typedTag !== undefined;
    dialog.querySelector<HTMLElement>(isTag ? '[aria-pressed=false]' : 'a')?.click();
  }

  const loading = loadEngine(url, isPaired).then(async ({ search, tags }) => ({ search, allTags: await tags() }));
  results.append(list, more);
  status.before(filter.element);
  dialog.append(results);
  // A heading of this very page loads nothing that would close the dialog.
  list.onclick = ({ target, ctrlKey, metaKey, shiftKey }) => {
    const link = (target as Element).closest('a');
    if (link?.hash && link.pathname === location.pathname && !ctrlKey && !metaKey && !shiftKey) dialog.close();
  };
  more.onclick = () => showMore().catch(fail);
  input.oninput = () => {
    clearTimeout(pause);
    pause = setTimeout(update, TYPING_PAUSE_MS);
  };
  input.onkeydown = (event) => {
    if (event.key === 'Enter' && !isComposing(event)) takeFirst();
  };
  dialog.addEventListener('keydown', (event) => moveFocus(event, input, results));
  update();
}
