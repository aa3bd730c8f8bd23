import { digestOf } from '../../core/cache.ts';
import type { OutputFile } from '../../core/output-file.ts';
import { compareText } from '../../core/source/path.ts';
import { Writer } from './cbor.ts';
import { mergeWords, type Part } from './merge-words.ts';
import { META_FIELDS, nameOf, packAside } from './pagefind-file.ts';
import type { Shard } from './shard.ts';

/** `pagefind-entry.json`, which a browser always loads afresh. */
export interface Entry {
  version: string;
  languages: Record<string, { hash: string; page_count: number }>;
}

/** A new note renumbers the pages, which changes every chunk. So they are few beside the site's other files. */
const MAX_CHUNKS = 50;
const PAGES_PER_CHUNK = 130;

export const fileOf = (bytes: Uint8Array, key = digestOf(bytes)): OutputFile => ({ key, make: async () => bytes });

/** One Pagefind index of all the shards' pages, in their order, by the files' places in its folder. */
export function mergeShards(shards: readonly Shard[], entry: Entry): Map<string, OutputFile> {
  const files = new Map<string, OutputFile>();
  function add(pathOf: (name: string) => string, ...pieces: Buffer[]): string {
    const name = nameOf(pieces.map(digestOf).join());
    files.set(pathOf(name), { key: name, make: () => packAside(pieces) });
    return name;
  }

  const parts: Part[] = [];
  const tags = new Map<string, number[]>();
  let pageCount = 0;
  for (const shard of shards) {
    for (const [name, bytes] of shard.fragments) {
      // A copy, since what comes from the cache shares its memory with the whole shard.
      files.set(`fragment/${name}.pf_fragment`, fileOf(new Uint8Array(bytes), name));
    }
    for (const [tag, pages] of shard.tags) {
      if (!tags.has(tag)) tags.set(tag, []);
      tags.get(tag)!.push(...pages.map((page) => pageCount + page));
    }
    parts.push({ postings: shard.postings, firstPage: pageCount });
    pageCount += shard.pages.length;
  }

  const chunks = mergeWords(parts, Math.max(MAX_CHUNKS, pageCount / PAGES_PER_CHUNK)).map(({ from, to, pieces }) => [
    from,
    to,
    add((name) => `index/${name}.pf_index`, ...pieces),
  ]);
  const filter = new Writer().value(['tag', [...tags].sort(([a], [b]) => compareText(a, b))]).written();
  const filters = tags.size > 0 ? [['tag', add((name) => `filter/${name}.pf_filter`, filter)]] : [];
  const meta = [entry.version, shards.flatMap(({ pages }) => pages), chunks, filters, [], META_FIELDS];
  const hash = add((name) => `pagefind.${name}.pf_meta`, new Writer().value(meta).written());
  const languages = Object.fromEntries(
    Object.entries(entry.languages).map(([language, facts]) => [language, { ...facts, hash, page_count: pageCount }]),
  );
  return files.set('pagefind-entry.json', fileOf(Buffer.from(JSON.stringify({ ...entry, languages }))));
}
