import { slugOfPermalink } from '../index/slug.ts';
import { factsOf } from '../parse/tree-facts.ts';
import type { PublishedSource } from './note-source.ts';
import { fileNameOf, folderOf, type VaultPath, withoutExtension } from './path.ts';

const isIndex = (path: VaultPath): boolean => /^_?index\.mdx?$/i.test(fileNameOf(path));

/** The name of a folder's page or the home page says where it goes, so there an opening heading is the title. */
export function headingAsTitle(path: VaultPath, { properties, body }: PublishedSource): string | undefined {
  const isHome = properties.permalink !== undefined && slugOfPermalink(properties.permalink.value) === '';
  return ((isHome || isIndex(path)) && factsOf(body).plainHeadingDepth === 1 && body.headings[0]?.text) || undefined;
}

export function titleFromPath(path: VaultPath, siteTitle: string | undefined): string {
  const name = withoutExtension(fileNameOf(path));
  return (isIndex(path) ? fileNameOf(folderOf(path)) || siteTitle || name : name).normalize('NFC');
}
