import { type Slug, shortHash, toSlug } from '../../core/index/slug.ts';
import { foldName } from '../../core/source/path.ts';
import { steadyRuns } from './steady-runs.ts';

/** Gives a list its address, or one with a suffix if a note or another page has it. The same order gives the same result. */
export type Claim = (wish: string) => Slug;

/** `files` are the places that no page may be, or be inside. */
export function createClaim(taken: Iterable<string>, files: readonly string[]): Claim {
  const owned = new Set([...taken].map(foldName));
  return (wish) => {
    const file = files.find((each) => `${wish}/`.startsWith(`${each}/`));
    let slug = file ? `${file}-${shortHash(file)}${wish.slice(file.length)}` : toSlug(wish);
    while (owned.has(foldName(slug))) slug = `${slug}-${shortHash(slug)}`;
    owned.add(foldName(slug));
    return toSlug(slug);
  };
}

export interface ListPage<Item> {
  slug: Slug;
  items: readonly Item[];
  /** From 1. */
  number: number;
  /** Of every page of the list. */
  slugs: readonly Slug[];
}

/** A longer list has pages of uneven length, so that a new note does not move every later one along. */
const MAX_EVEN_PAGES = 5;

/** There is always a first page, which is at `first`. None has more than `size` items. */
export function paginate<Item extends { url: string }>(
  items: readonly Item[],
  size: number,
  first: Slug,
  slugOf: (number: number) => Slug,
): ListPage<Item>[] {
  const evenCount = Math.max(1, Math.ceil(items.length / size));
  const pages =
    evenCount > MAX_EVEN_PAGES
      ? steadyRuns(items, size, ({ url }) => url)
      : Array.from({ length: evenCount }, (_, index) => items.slice(index * size, (index + 1) * size));
  const slugs = pages.map((_, index) => (index ? slugOf(index + 1) : first));
  return slugs.map((slug, index) => ({ slug, items: pages[index]!, number: index + 1, slugs }));
}
