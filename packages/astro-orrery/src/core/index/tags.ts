import { appendTo } from '../collections.ts';
import { compareText, foldName, prefixesOf } from '../source/path.ts';
import { type Slug, segmentFor, shortHash, toSlug } from './slug.ts';

/** The theme's tag pages are in this folder, so no note may be. */
export const TAGS = toSlug('tags');

export interface IndexedTag {
  /** Its commonest spelling, without the `#`. */
  name: string;
  /** Its page's place within the tags' folder. */
  slug: Slug;
  /** The places of the notes that have it, or a tag nested in it. */
  notes: number[];
  /** Whether it exists only as the parent of nested tags. */
  isImplied: boolean;
}

function commonest(spellings: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const spelling of spellings) counts.set(spelling, (counts.get(spelling) ?? 0) + 1);
  return [...counts].sort(([a, ofA], [b, ofB]) => ofB - ofA || compareText(b, a))[0]![0];
}

/**
 * A slug for each folded name. A segment that would lose a symbol, as in `c++`, always gets a hash, so that its
 * address does not move when `c#` turns up. Between `to-do` and `to_do`, the one that is its own slug wins.
 */
function assignTagSlugs(keys: readonly string[]): Map<string, Slug> {
  const slugs = new Map<string, Slug>();
  const taken = new Set<string>();
  const claims = keys.map((key) => {
    const names = key.split('/');
    const leaf = names.pop()!;
    return { key, leaf, parent: names.join('/'), depth: names.length, isExact: segmentFor(leaf) === leaf };
  });
  claims.sort((a, b) => a.depth - b.depth || +b.isExact - +a.isExact || compareText(a.key, b.key));
  for (const { key, leaf, parent } of claims) {
    const stem = toSlug(`${slugs.get(parent) ?? ''}/${segmentFor(leaf)}`);
    const losesSymbol = /[\p{L}\p{N}]/u.test(leaf) && /[^\p{L}\p{N}\p{M}_ -]/u.test(leaf);
    // `a/index.html` is the page at `a`.
    let slug: string = losesSymbol || segmentFor(leaf) === 'index' ? `${stem}-${shortHash(leaf)}` : stem;
    while (taken.has(slug)) slug = `${slug}-${shortHash(leaf)}`;
    taken.add(slug);
    slugs.set(key, toSlug(slug));
  }
  return slugs;
}

/** Where a tag's page is, unless it differs from another tag only in its marks. */
export const usualSlugOfTag = (name: string): Slug => assignTagSlugs(prefixesOf(foldName(name))).get(foldName(name))!;

/** Every tag and every parent of a nested one, in the order of their names. Letter case makes no new tag. */
export function indexTags(notes: readonly { tags: readonly string[] }[]): IndexedTag[] {
  const uses = new Map<string, { name: string; note: number; isImplied: boolean }[]>();
  for (const [note, { tags }] of notes.entries()) {
    for (const tag of tags) {
      for (const name of prefixesOf(tag)) appendTo(uses, foldName(name), { name, note, isImplied: name !== tag });
    }
  }
  const slugs = assignTagSlugs([...uses.keys()]);
  return [...uses]
    .sort(([a], [b]) => compareText(a, b))
    .map(([key, ofTag]) => ({
      name: commonest(ofTag.map(({ name }) => name)),
      slug: slugs.get(key)!,
      notes: [...new Set(ofTag.map(({ note }) => note))],
      isImplied: ofTag.every(({ isImplied }) => isImplied),
    }));
}
