import { appendTo } from '../../core/collections.ts';
import { divide } from './divide.ts';
import type { Lexicon } from './lexicon.ts';
import { type IndexedPage, readPage } from './page.ts';
import { nameOf, pack } from './pagefind-file.ts';
import { writePostings } from './postings.ts';
import { type Recordable, toRecord } from './record.ts';

/** As Pagefind lists a page. Its text is in the fragment called `group`, or else in one called `name`. */
type Page = [name: string, wordCount: number, group: string];

/** The index of a run of notes, ready for merging. It is plain data, so a cache can keep it. */
export interface Shard {
  pages: Page[];
  /** The files with the pages' texts, as they are published. */
  fragments: [name: string, file: Uint8Array][];
  /** Each tag's pages. */
  tags: [tag: string, pages: number[]][];
  /**
   * For each term in the order of its bytes: the term, how many pages hold it, the first and the last of them, and the
   * length and bytes of Pagefind's entries from after the first page's number. It numbers the others from the one before.
   */
  postings: Buffer;
}

/** A note as search is to know it. Its URL is without the base. */
export interface Member {
  url: string;
  note: Recordable;
  tags: readonly string[];
}

export interface ShardRules {
  language: string;
  /** Up to this many pages share a fragment. */
  maxGroup: number;
}

/** Their new words go to Pagefind together, since each question has a fixed cost. */
export const MAX_SHARDS_UNDER_WAY = 12;

/** Not by counting, or one new note would change all groups that follow. */
function group(pages: readonly IndexedPage[], maxGroup: number): Pick<Shard, 'pages' | 'fragments'> {
  const grouped: Pick<Shard, 'pages' | 'fragments'> = { pages: [], fragments: [] };
  for (const run of divide(pages, maxGroup)) {
    const isAlone = run.length === 1;
    const name = nameOf(run.map(({ json }) => json).join());
    // Every reader loads the list of pages, which compresses well if their names repeat their group's.
    const content = isAlone ? run[0]!.json : `{${run.map(({ json }, at) => `"${name}-${at}":${json}`).join()}}`;
    grouped.fragments.push([name, new Uint8Array(pack([Buffer.from(content)]))]);
    for (const [at, { wording }] of run.entries())
      grouped.pages.push(isAlone ? [name, wording.words.length, ''] : [`${name}-${at}`, wording.words.length, name]);
  }
  return grouped;
}

export function makeShard(run: readonly Member[], rules: ShardRules, lexicon: Lexicon): Promise<Shard> {
  const pages = run.map((member) => readPage(toRecord(member.note), member, lexicon, rules.language));
  const grouped = group(pages, rules.maxGroup);
  const tags = new Map<string, number[]>();
  for (const [at, page] of pages.entries()) for (const tag of page.tags) appendTo(tags, tag, at);
  // Only this waits, so that the rest is gone before the collector has to move it.
  const wordings = pages.map(({ wording }) => wording);
  return lexicon.learn().then(() => ({ ...grouped, tags: [...tags], postings: writePostings(wordings) }));
}
