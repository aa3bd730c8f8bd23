import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { matchesRoute, type Routes } from '../../build/survey-routes.ts';
import { type Diagnostic, diagnose } from '../../core/diagnostics/diagnostic.ts';
import type { Slug } from '../../core/index/slug.ts';
import { decodeLeniently } from '../../core/index/target.ts';
import { type BuiltPages, createPageFinder } from '../../host/shown-posts.ts';
import { type Post, placeEntries, type Survey, setUrlHint } from '../../host/survey.ts';
import type { Model } from '../../outputs/model.ts';

/** Moves each post to the page that a trial build gave it, and holds back those that got none. */
export function placePosts(expected: Survey, pages: BuiltPages, routes: Routes): Survey {
  // Routes come in order of priority. Astro's own answer for no post.
  const ownPages = routes.filter(({ type, origin }) => type === 'page' && origin !== 'internal');
  const isOnDemand = (slug: Slug) => ownPages.find((route) => matchesRoute(route, slug))?.isPrerendered === false;
  const findPage = createPageFinder(expected.posts, pages, isOnDemand);
  const moved = expected.posts.map((post) => {
    const slug = findPage(post);
    return slug === undefined ? { ...post, hasNoPage: true } : { ...post, slug };
  });
  // A fixed page that shows an entry, as a home page shows an introduction, is not that entry's own.
  const isDynamic = (slug: Slug) => Boolean(ownPages.find((route) => matchesRoute(route, slug))?.params.length);
  const free = new Map([...pages].filter(([slug]) => isDynamic(slug)));
  for (const { slug, hasNoPage } of moved) if (!hasNoPage) free.delete(slug);
  const survey = placeEntries({ ...expected, posts: moved }, (entries) => {
    const slugs = entries.map(createPageFinder(entries, free, isOnDemand));
    for (const slug of slugs) if (slug !== undefined) free.delete(slug);
    return slugs;
  });
  const { posts } = survey;
  // One post without a page is the site's choice. When all are, they are more likely somewhere that cannot be seen.
  const [first] = posts;
  if (!first || !posts.every(({ hasNoPage }) => hasNoPage)) return survey;
  const warning = diagnose(first.filePath, {
    code: 'missing-page',
    message: 'The site has no page for this post or any other, so all are left out of links and the graph.',
    hint: setUrlHint(first.collection),
  });
  return { ...survey, diagnostics: [...survey.diagnostics, warning] };
}

/** Says, for each collection, which guess no build can check, because the page is rendered on demand. */
export function unseenAddresses(posts: readonly Post[], routes: Routes): string[] {
  const pages = routes.filter(({ type, origin }) => type === 'page' && origin !== 'internal');
  const unseen = posts.filter(
    ({ slug, isGiven, hasNoPage }) =>
      !isGiven && !hasNoPage && pages.find((route) => matchesRoute(route, slug))?.isPrerendered === false,
  );
  return [...new Map(unseen.map((post) => [post.collection, post])).values()].map(
    ({ collection, filePath, slug }) =>
      `The pages of "${collection}" are rendered on demand, so Orrery cannot check that ${filePath} is at "/${slug}". If it is not: ${setUrlHint(collection)}`,
  );
}

/** Finds the posts that have a star but no page. One that is rendered on demand is taken to have it. */
export function findMissingPages({ notes }: Model, outDir: string, routes: Routes): Diagnostic[] {
  const onDemand = routes.filter(
    ({ isPrerendered, type, origin }) => !isPrerendered && type === 'page' && origin !== 'internal',
  );
  return [...notes.values()].flatMap(({ path, slug, url, folder }) => {
    const isBuilt = [`${slug}/index.html`, `${slug}.html`].some((file) => existsSync(join(outDir, file)));
    const isRouted = onDemand.some((route) => matchesRoute(route, slug));
    if (isBuilt || isRouted) return [];
    return diagnose(path, {
      code: 'missing-page',
      message: `Links and the graph lead to "${decodeLeniently(url)}", but the site has no such page.`,
      hint: `If the post is hidden, give it "draft: true". If these posts are elsewhere: ${setUrlHint(folder.split('/')[0]!)}`,
    });
  });
}
