import { type Diagnostic, diagnose, type Position } from '../diagnostics/diagnostic.ts';
import { comparePaths, foldName, prefixesOf, type VaultPath } from '../source/path.ts';
import { type Slug, shortHash, slugOfPath, slugOfPermalink, toSlug } from './slug.ts';
import { TAGS, usualSlugOfTag } from './tags.ts';

export const HOME = toSlug('');
export const ABOUT = toSlug('about');

export interface SlugRequest {
  path: VaultPath;
  permalink: { value: string; at: Position } | undefined;
  isDraft: boolean;
}

export interface SlugRules {
  /** Goes before every slug, and is the slug of the home page. */
  mount?: Slug;
  /** Goes before every slug that comes from a path, except the home and about pages. */
  prefix: Slug;
  /** Pages that the site has already. */
  pages: readonly string[];
  /** Files and folders of the output that no page may be, or be inside. */
  files: readonly string[];
  /** Whether `tags/name.md` is the page of that tag. */
  hasTagNotes?: boolean;
}

/** The slug that a path asks for when no permalink replaces it. */
export function slugForPath(path: VaultPath, { mount = HOME, prefix }: SlugRules): Slug {
  const slug = slugOfPath(path);
  return toSlug([mount, slug === HOME || slug === ABOUT ? '' : prefix, slug].filter(Boolean).join('/'));
}

/**
 * Gives every note a slug of its own, whatever order the notes come in.
 *
 * The site's own pages and files win over a note. Among notes, a published one wins over a draft, then a
 * permalink over a path, then the shortest path. The others get a hash of their path as a suffix.
 */
export function assignSlugs(
  requests: readonly SlugRequest[],
  rules: SlugRules,
): { slugs: Map<VaultPath, Slug>; diagnostics: Diagnostic[] } {
  const { mount = HOME } = rules;
  const diagnostics: Diagnostic[] = [];
  // Folded, because on macOS and Windows two slugs that differ in case are one folder.
  const owners = new Map(rules.pages.map((page) => [foldName(page), 'a page of the site']));
  const files = new Set(rules.files.map(foldName));

  function wishOf({ path, permalink }: SlugRequest): { wish: Slug; isExplicit: boolean; isTag?: boolean } {
    const tag = rules.hasTagNotes && /^tags\/(?!_?index\.md$)(.+?)(?:\/_?index)?\.md$/.exec(path)?.[1];
    if (tag) return { wish: toSlug(`${mount}/${TAGS}/${usualSlugOfTag(tag)}`), isExplicit: true, isTag: true };
    const explicit = permalink && slugOfPermalink(permalink.value);
    if (explicit !== undefined) {
      return { wish: toSlug(`${mount}/${foldName(explicit) === ABOUT ? ABOUT : explicit}`), isExplicit: true };
    }
    if (permalink) {
      const message = `"${permalink.value}" is not a path within the site, so it was ignored.`;
      const hint = 'Write a path such as "trips/kyoto".';
      diagnostics.push(diagnose(path, { code: 'invalid-permalink', message, hint, at: permalink.at }));
    }
    return { wish: slugForPath(path, rules), isExplicit: false };
  }

  /** The start of a slug that is the name of a file, such as `graph.json` in `graph.json/notes`. */
  function fileIn(slug: string): string | undefined {
    return prefixesOf(slug).find((start) => files.has(foldName(start)));
  }

  const wishes = requests
    .map((request) => ({ ...request, ...wishOf(request) }))
    .sort((a, b) => +a.isDraft - +b.isDraft || +b.isExplicit - +a.isExplicit || comparePaths(a.path, b.path));
  const slugs = new Map<VaultPath, Slug>();
  function grant(path: VaultPath, slug: Slug): void {
    slugs.set(path, slug);
    owners.set(foldName(slug), `"${path}"`);
  }

  for (const { path, wish, isTag } of wishes) {
    if (!owners.has(foldName(wish)) && (isTag || !fileIn(wish))) grant(path, wish);
  }
  for (const { path, wish, permalink } of wishes) {
    if (slugs.has(path)) continue;
    const stem = fileIn(wish) ?? (wish === mount ? toSlug(`${mount}/index`) : wish);
    let suffix = shortHash(path.normalize('NFC'));
    const slugNow = () => toSlug(`${stem}-${suffix}${wish.slice(stem.length)}`);
    while (owners.has(foldName(slugNow()))) suffix = shortHash(suffix);
    const owner = owners.get(foldName(wish)) ?? 'a file of the site';
    const message = `The address "/${wish}" belongs to ${owner}, so this note is at "/${slugNow()}".`;
    const hint = 'Rename the note, or give it a "permalink" of its own.';
    diagnostics.push(diagnose(path, { code: 'url-conflict', message, hint, at: permalink?.at }));
    grant(path, slugNow());
  }
  return { slugs, diagnostics };
}
