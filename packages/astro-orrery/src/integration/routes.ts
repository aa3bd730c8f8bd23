import { existsSync, readdirSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import type { InjectedRoute, IntegrationResolvedRoute } from 'astro';
import { HOME } from '../links/assign-slugs.ts';
import { OWN_FOLDER } from '../links/attachment.ts';
import { type Slug, slugOfPageFile, toSlug } from '../links/slug.ts';
import type { SiteShape } from '../model/build-model.ts';
import { setupError } from './errors.ts';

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

function listPublicFiles(publicDir: string): string[] {
  if (!existsSync(publicDir)) return [];
  return readdirSync(publicDir, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map(({ parentPath, name }) => relative(publicDir, join(parentPath, name)).split(sep).join('/'));
}

/** Which addresses are taken, and which a link may lead to, before any note has one. */
export function surveySite(
  routes: readonly IntegrationResolvedRoute[],
  { publicDir, assetsFolder }: { publicDir: string; assetsFolder: string },
): Pick<SiteShape, 'pages' | 'files' | 'siteHas'> {
  // The theme's home page is left out, because a note at the root fills it.
  const fixed = routes.filter(
    ({ params, origin, pattern }) =>
      params.length === 0 && origin !== 'internal' && (pattern !== '/' || origin === 'project'),
  );
  const slugsOf = (list: typeof fixed) => list.map(({ pattern }) => toSlug(pattern));
  const ownFiles = [...listPublicFiles(publicDir), ...slugsOf(fixed.filter(({ type }) => type === 'endpoint'))];
  if (ownFiles.includes(GRAPH_FILE)) {
    throw setupError(`The project has a "${GRAPH_FILE}" of its own, which Orrery's would replace.`, 'Rename it.');
  }
  const files = new Set([GRAPH_FILE, ...ownFiles]);
  const pages = new Set<string>([
    ...slugsOf(fixed.filter(({ type }) => type !== 'endpoint')),
    ...ownFiles.filter((path) => path.endsWith('.html')).map(slugOfPageFile),
  ]);
  const ownDynamicPages = routes.filter(({ params, origin }) => params.length > 0 && origin === 'project');

  function siteHas(path: Slug): 'page' | 'file' | undefined {
    if (files.has(path)) return 'file';
    const matches = ({ patternRegex }: IntegrationResolvedRoute) =>
      patternRegex.test(`/${path}`) || patternRegex.test(`/${path}/`);
    return path === HOME || pages.has(path) || ownDynamicPages.some(matches) ? 'page' : undefined;
  }

  // Astro writes `/500` where no link to `/500/` finds it, and answers for `/_image` and `/_server-islands` itself.
  return {
    pages: [...pages, '500'],
    files: [...files, OWN_FOLDER, assetsFolder, '_image', '_server-islands'],
    siteHas,
  };
}
