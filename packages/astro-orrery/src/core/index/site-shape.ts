import type { VaultPath } from '../source/path.ts';
import type { ListRules } from './list-slugs.ts';
import type { LinkWorld } from './resolve-link.ts';
import type { Slug } from './slug.ts';
import type { Target } from './target.ts';
import type { Urls } from './urls.ts';

/** In a site, the site decides where each post is, and what else it is called. */
export type HostedNotes = ReadonlyMap<
  VaultPath,
  { slug: Slug; ids: readonly string[]; folder: string; name?: string; entryPath?: VaultPath }
>;

/** In a collection, the site decides where each note is, and there is no theme. All else is as in a vault. */
export type Entries = ReadonlyMap<VaultPath, { slug: Slug; id: string }>;

/** What the model must know of the site around the vault. */
export interface SiteShape extends ListRules, Pick<LinkWorld, 'urls' | 'siteHas'> {
  /** The author's picture, unless it is on another site. It resolves like an embed in a note at the root. */
  avatar?: Target | undefined;
  title?: string;
  hosted?: HostedNotes;
  entries?: Entries;
  /** For the project's own pages, which may be stored in another format than the notes. */
  projectUrls?: Urls;
}

export const hasTheme = ({ hosted, entries }: SiteShape): boolean => !hosted && !entries;

/** URLs for any page of the site, whether a note or the project has it. */
export function urlsAround(notes: { has(slug: Slug): boolean }, { urls, projectUrls = urls }: SiteShape): Urls {
  return { ...urls, page: (slug) => (notes.has(slug) ? urls : projectUrls).page(slug) };
}
