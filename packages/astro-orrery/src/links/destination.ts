import type { VaultPath } from '../vault/path.ts';

/** Where a reference leads. One to a withheld note says nothing about that note. */
export type Destination =
  | { kind: 'note'; href: string; path: VaultPath }
  | { kind: 'attachment'; href: string; path: VaultPath }
  /** One of the site's own pages or public files. */
  | { kind: 'site'; href: string }
  | { kind: 'withheld' }
  | { kind: 'missing' };

/** A note's destinations, by the `targetKey` of what was typed. */
export type Destinations = ReadonlyMap<string, Destination>;
