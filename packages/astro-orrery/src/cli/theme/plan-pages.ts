import type { Publication } from '../../build/publication.ts';
import type { Routes } from '../../build/survey-routes.ts';
import { type Slug, toSlug } from '../../core/index/slug.ts';
import type { Urls } from '../../core/index/urls.ts';
import type { CompiledTheme, Params } from './compiled-theme.ts';
import { createInputDigester } from './page-inputs.ts';

export const NOT_FOUND = toSlug('404');

export interface PlannedPage {
  /** Its place in the output folder. */
  file: string;
  /** `head` is HTML to add at the end of the head. */
  render(head?: string): Promise<string>;
  /** A digest of all that it is made from, where that can be told. */
  inputs(): Promise<string | undefined>;
}

export interface PageRules {
  routes: Routes;
  urls: Urls;
  origin: string | undefined;
  /** HTML for the end of every page's head. */
  links: string;
}

/** The theme's pages for one state of the vault. Where two routes give one address, the earlier has it. */
export function planPages(
  theme: CompiledTheme,
  publication: Publication,
  { routes, urls, origin, links }: PageRules,
): Map<Slug, PlannedPage> {
  theme.use(publication);
  const site = origin === undefined ? undefined : new URL(origin);
  const inputsAt = createInputDigester(publication, [origin, links]);
  const pages = new Map<Slug, PlannedPage>();
  for (const { pattern } of routes) {
    const page = theme.pages[pattern]!;
    for (const { params } of page.paths?.() ?? [{ params: {} as Params }]) {
      const slug = toSlug(pattern.replace(/\[\.{3}(\w+)\]/, (_, name) => params[name] ?? ''));
      if (pages.has(slug)) continue;
      pages.set(slug, {
        file: pattern === `/${NOT_FOUND}` ? `${NOT_FOUND}.html` : urls.fileOfPage(slug),
        render: (head = '') => page.render({ params, url: { pathname: urls.page(slug) }, site }, links + head),
        inputs: () => inputsAt(slug),
      });
    }
  }
  return pages;
}
