import { comparePaths, foldName, prefixesOf, type VaultPath, vaultPath } from '../source/path.ts';
import { HOME, type SlugRules, slugForPath } from './assign-slugs.ts';
import { type Slug, slugOfPermalink, toSlug } from './slug.ts';

export interface MovedNote {
  path: VaultPath;
  slug: Slug;
  aliases: readonly string[];
  isDraft: boolean;
}

/** With the output folder before it, a longer path may not fit a file system's limit. */
const MAX_ALIAS_BYTES = 500;

/** Only an alias with a slash is a path. One such as `/2019/my_post/` may also be an earlier site's very address. */
function slugsOfAlias(alias: string, rules: SlugRules): Slug[] {
  const names = toSlug(alias).split('/');
  const isPath = alias.includes('/') && names.every((name) => !/^[.\s]*$/.test(name));
  if (!isPath || Buffer.byteLength(alias) > MAX_ALIAS_BYTES) return [];
  const asPath = slugForPath(vaultPath(`${names.join('/').replace(/\.(?:md|html)$/i, '')}.md`), rules);
  const asAddress = /^\/\S+$/.test(alias) ? slugOfPermalink(alias) : undefined;
  return asAddress ? [toSlug(`${rules.mount ?? HOME}/${asAddress}`), asPath] : [asPath];
}

/**
 * Finds the addresses that notes have left: the one that a note's path would give it, and those in its aliases.
 *
 * No redirect takes the place of a page, a file or a withheld note. Among notes, a published one wins over
 * a draft, then a path over an alias, then the shortest path.
 */
export function planRedirects(
  notes: readonly MovedNote[],
  withheld: readonly VaultPath[],
  rules: SlugRules,
): Map<Slug, VaultPath> {
  const files = new Set(rules.files.map(foldName));
  const taken = new Set(
    [
      rules.mount ?? HOME,
      ...rules.pages,
      ...notes.map(({ slug }) => slug),
      ...withheld.map((path) => slugForPath(path, rules)),
    ].map(foldName),
  );
  const claims = notes
    .flatMap((note) => [
      { note, from: slugForPath(note.path, rules), isAlias: false },
      ...note.aliases.flatMap((alias) => slugsOfAlias(alias, rules)).map((from) => ({ note, from, isAlias: true })),
    ])
    .filter(({ note, from }) => from !== note.slug)
    .sort(
      (a, b) => +a.note.isDraft - +b.note.isDraft || +a.isAlias - +b.isAlias || comparePaths(a.note.path, b.note.path),
    );

  const redirects = new Map<Slug, VaultPath>();
  for (const { from, note } of claims) {
    if (taken.has(foldName(from)) || prefixesOf(from).some((start) => files.has(foldName(start)))) continue;
    taken.add(foldName(from));
    redirects.set(from, note.path);
  }
  return redirects;
}
