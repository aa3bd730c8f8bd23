import { matchesRoute, type Routes } from '../../build/survey-routes.ts';
import { type Diagnostic, diagnose } from '../../core/diagnostics/diagnostic.ts';
import { assignSlugs, HOME } from '../../core/index/assign-slugs.ts';
import { type Slug, slugOfPageFile } from '../../core/index/slug.ts';
import { decodeLeniently } from '../../core/index/target.ts';
import type { PublishedSource } from '../../core/source/note-source.ts';
import type { VaultPath } from '../../core/source/path.ts';
import type { Post } from '../../host/survey.ts';
import { patternsOf } from '../host/verify-addresses.ts';

const NOTHING_TAKEN = { prefix: HOME, pages: [], files: [] };

const dynamicPages = (routes: Routes): Routes =>
  routes.filter(({ type, origin, params }) => type === 'page' && origin !== 'internal' && params.length > 0);

const hasRoute = (routes: Routes, slug: Slug): boolean =>
  dynamicPages(routes).some((route) => matchesRoute(route, slug));

export const slugOfUrl = (url: string): Slug => slugOfPageFile(decodeLeniently(url).normalize('NFC'));

/** Whether an entry's page is a `[slug].astro`, which fails the build on an id with a slash. */
export function takesOneSegment(addressFor: (id: string) => string | undefined, routes: Routes): boolean {
  const [flat, nested] = [addressFor('a'), addressFor('a/b')];
  if (typeof flat !== 'string' || typeof nested !== 'string') return false;
  const route = dynamicPages(routes).find((each) => matchesRoute(each, slugOfUrl(flat)));
  return route !== undefined && !matchesRoute(route, slugOfUrl(nested));
}

/** The slugs that a vault's own site would have. An id cannot be empty, so the home page's is `index`. */
export function assignIds(
  sources: ReadonlyMap<VaultPath, PublishedSource>,
  isFlat: boolean,
): { ids: Map<VaultPath, string>; diagnostics: Diagnostic[] } {
  const requests = [...sources].map(([path, { isDraft, properties }]) => ({ path, isDraft, ...properties }));
  const nested = assignSlugs(requests, NOTHING_TAKEN);
  const flattened = requests.map((request) => ({
    ...request,
    permalink: { value: nested.slugs.get(request.path)!.replaceAll('/', '-'), at: { line: 1, column: 1 } },
  }));
  const flat = isFlat ? assignSlugs(flattened, NOTHING_TAKEN) : undefined;
  return {
    ids: new Map([...(flat ?? nested).slugs].map(([path, slug]) => [path, slug || 'index'])),
    diagnostics: [...nested.diagnostics, ...(flat?.diagnostics ?? [])],
  };
}

const toPaste = (pattern: string): string => `url: '${pattern}'`;

/** Names the patterns that the site's routes leave. */
export function urlHint(routes: Routes): string {
  const patterns = patternsOf(routes).map(toPaste);
  return patterns.length > 0
    ? `Tell vault() where the site puts its entries: ${patterns.join(' or ')}`
    : `Add a page such as src/pages/notes/[...slug].astro that renders them, and give vault() ${toPaste('/notes/[slug]/')}`;
}

/**
 * One warning, if the entries are not where the options say. `found` is where a trial build put them.
 * Without one, as in dev, only the routes can tell.
 */
export function checkAddresses(
  file: string,
  expected: readonly Post[],
  found: readonly Post[] | undefined,
  routes: Routes,
): Diagnostic[] {
  const warn = (message: string, hint: string) => [diagnose(file, { code: 'missing-page', message, hint })];
  const at = found?.findIndex(({ slug }, index) => slug !== expected[index]!.slug) ?? -1;
  const moved = found?.[at];
  if (moved) {
    const { slug, id, filePath } = moved;
    return warn(
      `The site has "${filePath}" at "/${slug}/", not at "/${expected[at]!.slug}/". This build links there, but dev cannot.`,
      `/${slug}`.endsWith(`/${id}`)
        ? `Give vault() ${toPaste(`/${slug.slice(0, -id.length)}[slug]/`)}`
        : 'Give vault() a function that returns the address: url: ({ id, data }) => …',
    );
  }
  const [first] = expected;
  if (first && found?.every(({ hasNoPage }) => hasNoPage))
    return warn(
      `The site has no page at "/${first.slug}/", nor for any other note, so all are left out.`,
      urlHint(routes),
    );
  if (first && !found && !expected.some(({ slug }) => hasRoute(routes, slug)))
    return warn(`Links and the graph lead to "/${first.slug}/" and the like, but no route is there.`, urlHint(routes));
  return [];
}
