import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { InjectedRoute, IntegrationResolvedRoute } from 'astro';
import { HOME } from '../links/assign-slugs.ts';
import { OWN_FOLDER } from '../links/attachment.ts';
import { type Slug, toSlug } from '../links/slug.ts';
import type { SiteShape } from '../model/build-model.ts';
import { isWithin } from './folders.ts';

export const GRAPH_FILE = 'graph.json';

const THEME_PAGES = [
  { pattern: '/', page: 'home' },
  { pattern: '/graph', page: 'graph' },
  { pattern: '/404', page: 'not-found' },
  { pattern: '/[...slug]', page: 'note' },
];
const PAGE_EXTENSIONS = ['astro', 'md', 'mdx', 'html'];

/** The theme's routes, less those that the project has a page of its own for. */
export function themeRoutes(srcDir: string): InjectedRoute[] {
  const hasOwn = (pattern: string) =>
    [pattern, `${pattern}/index`].some((stem) =>
      PAGE_EXTENSIONS.some((extension) => existsSync(join(srcDir, 'pages', `${stem}.${extension}`))),
    );
  return THEME_PAGES.filter(({ pattern }) => pattern.includes('[') || !hasOwn(pattern)).map(({ pattern, page }) => ({
    pattern,
    entrypoint: new URL(`../../theme/pages/${page}.astro`, import.meta.url),
    prerender: true,
  }));
}

/** Which addresses are taken, and which a link may lead to, before any note has one. */
export function surveySite(
  routes: readonly IntegrationResolvedRoute[],
  { publicDir, assetsFolder }: { publicDir: string; assetsFolder: string },
): Pick<SiteShape, 'pages' | 'files' | 'siteHas'> {
  const fixed = routes.filter(({ params, origin }) => params.length === 0 && origin !== 'internal');
  const slugsOf = (list: typeof fixed) => list.map(({ pattern }) => toSlug(pattern));
  const pages = slugsOf(fixed.filter(({ type }) => type !== 'endpoint'));
  const files: string[] = [GRAPH_FILE, ...slugsOf(fixed.filter(({ type }) => type === 'endpoint'))];
  const ownDynamicPages = routes.filter(({ params, origin }) => params.length > 0 && origin === 'project');
  const hasOwnHome = fixed.some(({ pattern, origin }) => pattern === '/' && origin === 'project');

  function isPublicFile(path: string): boolean {
    const file = join(publicDir, path);
    return isWithin(publicDir, file) && existsSync(file) && statSync(file).isFile();
  }

  function siteHas(path: Slug): 'page' | 'file' | undefined {
    if (files.includes(path) || isPublicFile(path)) return 'file';
    if (pages.includes(path) || isPublicFile(`${path}/index.html`)) return 'page';
    const matches = ({ patternRegex }: IntegrationResolvedRoute) =>
      patternRegex.test(`/${path}`) || patternRegex.test(`/${path}/`);
    return ownDynamicPages.some(matches) ? 'page' : undefined;
  }

  return {
    // A note at the root fills the theme's home page. Astro writes `/500` where no link to `/500/` finds it.
    pages: [...pages.filter((slug) => slug !== HOME || hasOwnHome), '500'],
    files: [...files, OWN_FOLDER, assetsFolder],
    siteHas,
  };
}
