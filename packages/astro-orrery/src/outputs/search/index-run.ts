import type { IndexPages } from './pagefind-process.ts';
import { type Recordable, toPage, toRecord } from './record.ts';
import { readShard, type Shard } from './shard.ts';

/** While Pagefind works on one shard, another is prepared or taken apart. */
export const MAX_SHARDS_UNDER_WAY = 3;

/** A note as Pagefind is to know it. Its URL is without the base. */
export interface Member {
  url: string;
  note: Recordable;
  tags: readonly string[];
}

/** Up to `maxGroup` pages share a fragment. */
export async function indexRun(run: readonly Member[], maxGroup: number, indexPages: IndexPages): Promise<Shard> {
  const pages = run.map(({ url, note, tags }) => ({ url, content: toPage(toRecord(note), tags) }));
  return readShard(await indexPages(pages), maxGroup);
}
