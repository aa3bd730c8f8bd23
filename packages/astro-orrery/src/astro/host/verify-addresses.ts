import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { matchesRoute, type Routes } from '../../build/survey-routes.ts';
import { count, printable } from '../../core/diagnostics/format.ts';
import { type Slug, toSlug } from '../../core/index/slug.ts';
import type { Post } from '../../host/survey.ts';
import { setupError } from '../../options/setup-error.ts';
import type { Model } from '../../outputs/model.ts';
import { readBuiltPages } from './trial-build.ts';

const MAX_NAMED = 10;

/** Spells the option that gives each collection its value, which is source code. */
export type OptionSpeller = (values: readonly (readonly [collection: string, value: string])[]) => string;

type Named = Pick<Post, 'collection' | 'id'>;

/** The entries that were given an address, and those for which a function in the options returned none. */
export interface Addressed {
  posts: readonly Post[];
  declined?: readonly Named[];
}

const quoted = (text: string): string => JSON.stringify(text);
const slugAt = (pattern: string, { id }: Named): Slug => toSlug(pattern.replace('[slug]', () => id));

/** The site's routes that may take an entry's id, as the options spell them. */
export const patternsOf = (routes: Routes): string[] =>
  routes
    .filter(({ type, origin, params }) => type === 'page' && origin !== 'internal' && params.length === 1)
    .filter(({ params }) => !params[0]!.endsWith('page'))
    .map(({ pattern }) => `/${toSlug(pattern).replace(/\[.+\]/, '[slug]')}/`);

/** The value that gives these posts the pages that were built, if a route has any of them by its id. */
function valueFor(posts: readonly Named[], hasPage: (slug: Slug) => boolean, routes: Routes): string | undefined {
  const missingAt = (pattern: string) => posts.filter((post) => !hasPage(slugAt(pattern, post)));
  const [pattern] = patternsOf(routes).sort((a, b) => missingAt(a).length - missingAt(b).length);
  if (pattern === undefined || missingAt(pattern).length === posts.length) return undefined;
  const ids = missingAt(pattern).map(({ id }) => quoted(id));
  if (ids.length === 0) return quoted(pattern);
  const [before = '', after = ''] = pattern.split('[slug]').map(quoted);
  return `({ id }) => ([${ids.join(', ')}].includes(id) ? undefined : ${before} + id + ${after})`;
}

/** A deploy that ignores the failure must not publish the link, or the text that an embed or a backlink shows with it. */
function removeFilesThatLink(urls: readonly string[], outDir: string): void {
  // The scripts that rendered the pages are still there.
  for (const file of globSync('**/*.{html,xml,json,mjs}', { cwd: outDir, dot: true, ignore: '.git' })) {
    const text = readFileSync(join(outDir, file), 'utf8');
    if (urls.some((url) => ['"', '#', '\\', '&'].some((end) => text.includes(url + end)))) rmSync(join(outDir, file));
  }
}

/**
 * For a build that had no trial: stops it if a post in the graph has no page where it was taken to be. Addresses from
 * the options of which none has a page are only warned of, since the server may rewrite them.
 */
export function verifyAddresses(
  { posts, declined = [] }: Addressed,
  { model, outDir, routes }: { model: Model; outDir: string; routes: Routes },
  spell: OptionSpeller,
): void {
  const pages = new Map(readBuiltPages(outDir));
  const onDemand = routes.filter(
    ({ type, origin, isPrerendered }) => type === 'page' && origin !== 'internal' && !isPrerendered,
  );
  const hasPage = (slug: Slug) => pages.has(slug) || onDemand.some((route) => matchesRoute(route, slug));
  const shown = posts.filter(({ filePath }) => model.notes.has(filePath));
  const collections = [...new Set(shown.map(({ collection }) => collection))]
    .map((name) => ({ name, all: shown.filter(({ collection }) => collection === name) }))
    .map((each) => ({ ...each, lost: each.all.filter(({ slug }) => !hasPage(slug)) }))
    .filter(({ all, lost }) => lost.length > 0 && !(lost.length === all.length && all[0]!.isGiven));
  const lost = collections.flatMap((each) => each.lost);
  if (lost.length === 0) return;

  const urlOf = ({ filePath }: Post) => model.notes.get(filePath)!.url;
  removeFilesThatLink(lost.map(urlOf), outDir);
  const named = lost.slice(0, MAX_NAMED).map((post) => printable(`${post.filePath} is not at ${urlOf(post)}`));
  // The option replaces the one that was pasted before, so it names what that left out too.
  const declinedIn = (name: string) => declined.filter(({ collection }) => collection === name);
  const values = collections.map(
    ({ name, all }) => [name, valueFor([...all, ...declinedIn(name)], hasPage, routes)] as const,
  );
  const option = spell(values.map(([name, value]) => [name, value ?? '() => undefined']));
  throw setupError(
    [`Orrery's trial build failed, and ${count(lost.length, 'link')} would lead to no page:`, ...named].join('\n  '),
    `Mend the trial, whose failure is in the log above, or paste this:\n${option}` +
      (values.some(([, value]) => value === undefined)
        ? '\n"() => undefined" leaves the entries out. To link them, return the address from ({ id, data }).'
        : ''),
  );
}
