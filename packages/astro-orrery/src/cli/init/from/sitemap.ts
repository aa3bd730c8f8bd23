import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DOMParser } from '@xmldom/xmldom';
import { appendTo } from '../../../core/collections.ts';
import { type OldRules, oldAddressOfPath } from '../../../core/index/old-addresses.ts';
import { toSlug } from '../../../core/index/slug.ts';
import { decodeLeniently } from '../../../core/index/target.ts';
import { setupError } from '../../../options/setup-error.ts';
import { type OldNote, textOf, type Vault } from './old-site.ts';

const FILE = 'sitemap.xml';

export const SAVE_SITEMAP = `Save your old site's /${FILE} in the vault's top folder`;

/** The addresses in the old site's sitemap, if its owner has saved one in the vault. */
export function readSitemap({ root }: Vault): URL[] | undefined {
  const file = join(root, FILE);
  if (!existsSync(file)) return undefined;
  const addresses = (() => {
    try {
      const document = new DOMParser({ onError: () => {} }).parseFromString(readFileSync(file, 'utf8'), 'text/xml');
      return [...document.getElementsByTagName('url')].map((url) => url.getElementsByTagName('loc')[0]?.textContent);
    } catch {
      return [];
    }
  })().flatMap((address) => (address && URL.canParse(address.trim()) ? new URL(address.trim()) : []));
  if (addresses.length > 0) return addresses;
  throw setupError(`"${file}" lists no page.`, `${SAVE_SITEMAP} again, as XML, or delete the file.`);
}

/** The notes that a sitemap names. An address that could mean two notes names neither. */
export function notesInSitemap(
  addresses: readonly URL[],
  base: string,
  { notes }: Vault,
  rules: OldRules,
): Set<OldNote> {
  const claims = new Map<string, OldNote[]>();
  for (const note of notes) {
    const permalink = rules.movedFrom === 'publish' ? textOf(note.data.permalink) : undefined;
    const own = [oldAddressOfPath({ path: note.path, aliases: [] }, rules), ...(permalink ? [toSlug(permalink)] : [])];
    for (const address of new Set(own)) appendTo(claims, address, note);
  }
  return new Set(
    addresses.flatMap(({ pathname }) => {
      const path = decodeLeniently(pathname).normalize('NFC');
      const named = claims.get(toSlug(path.startsWith(base) ? path.slice(base.length) : path)) ?? [];
      return named.length === 1 ? named : [];
    }),
  );
}
