import type { IndexFile } from 'pagefind';
import { compareText } from '../../core/source/path.ts';
import { Reader, Writer } from './cbor.ts';
import { divide } from './divide.ts';
import { META_FIELDS, nameOf, pack, unpack } from './pagefind-file.ts';

/** As Pagefind lists a page. Its text is in the fragment called `group`, or else in one called `name`. */
type Page = [name: string, wordCount: number, group: string];

/** Pagefind's index of a run of notes, taken apart for merging. It is plain data, so a cache can keep it. */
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

/** A term is a word's stem, or that and a spelling with accents, after this mark. */
export const SPELLING_MARK = '\0';
/** A page's entry is its number, the term's places in its text, and those in its fields. */
export const ENTRY_LENGTH = 3;

type Meta = [
  version: string,
  pages: Page[],
  chunks: [from: string, to: string, name: string][],
  filters: [filter: string, name: string][],
  sorts: never[],
  fields: string[],
];

function readPostings(chunks: readonly Buffer[], fields: readonly string[]): Buffer {
  const fieldNumbers = fields.map((field) => META_FIELDS.indexOf(field));
  const spans: { term: string; numbers: number[]; chunk: Buffer; start: number; end: number }[] = [];

  function readPages(input: Reader, term: string): void {
    const count = input.head();
    if (count === 0) return;
    let [first, page, start] = [0, 0, 0];
    for (let entry = 0; entry < count; entry++) {
      if (input.head() !== ENTRY_LENGTH) throw new Error('its files are in an unknown format');
      page += input.head();
      if (entry === 0) [first, start] = [page, input.at];
      for (let left = input.head(); left > 0; left--) input.head();
      for (let left = input.head(); left > 0; left--) {
        // A negative number names a field, and a shard without tags numbers them differently.
        const { isNegative } = input;
        const field = input.head();
        if (isNegative) input.bytes[input.at - 1]! += fieldNumbers[field]! - field;
      }
    }
    spans.push({ term, numbers: [count, first, page, input.at - start], chunk: input.bytes, start, end: input.at });
  }

  for (const chunk of chunks) {
    const input = new Reader(chunk);
    input.head();
    for (let words = input.head(); words > 0; words--) {
      input.head();
      // A character for each byte, so that terms sort as they do in Pagefind.
      const stem = input.text('latin1');
      readPages(input, stem);
      for (let spellings = input.head(); spellings > 0; spellings--) {
        input.head();
        readPages(input, stem + SPELLING_MARK + input.text('latin1'));
      }
    }
  }
  const output = new Writer();
  for (const { term, numbers, chunk, start, end } of spans.sort((a, b) => compareText(a.term, b.term))) {
    output.text(term, 'latin1');
    for (const number of numbers) output.number(number);
    output.copy(chunk, start, end);
  }
  return Buffer.from(output.written());
}

/** Pagefind fills its groups by counting, so one new note would change all that follow. */
function regroup(pages: readonly Page[], read: (name: string) => Buffer, maxGroup: number) {
  const texts = new Map<string, { url: string }>();
  for (const group of new Set(pages.map(([, , name]) => name).filter(Boolean))) {
    for (const [name, text] of Object.entries<{ url: string }>(JSON.parse(read(group).toString())))
      texts.set(name, text);
  }
  const members = pages.map(([ownName, wordCount]) => {
    const text: { url: string } = texts.get(ownName) ?? JSON.parse(read(ownName).toString());
    return { url: text.url, json: JSON.stringify(text), wordCount };
  });
  const grouped: Pick<Shard, 'pages' | 'fragments'> = { pages: [], fragments: [] };
  for (const run of divide(members, maxGroup)) {
    const isAlone = run.length === 1;
    const group = nameOf(run.map(({ json }) => json).join());
    // Every reader loads the list of pages, which compresses well if their names repeat their group's.
    const content = isAlone ? run[0]!.json : `{${run.map(({ json }, at) => `"${group}-${at}":${json}`).join()}}`;
    grouped.fragments.push([group, new Uint8Array(pack([Buffer.from(content)]))]);
    for (const [at, { wordCount }] of run.entries()) {
      grouped.pages.push(isAlone ? [group, wordCount, ''] : [`${group}-${at}`, wordCount, group]);
    }
  }
  return grouped;
}

/** Up to `maxGroup` pages share a fragment. */
export function readShard(files: readonly IndexFile[], maxGroup: number): Shard {
  const contents = new Map(files.map(({ path, content }) => [path.replaceAll('\\', '/'), content]));
  const read = (path: string) => unpack(contents.get(path)!);
  const metaPath = [...contents.keys()].find((path) => path.endsWith('.pf_meta'));
  // Pagefind leaves out a page that has no words.
  if (!metaPath) return { pages: [], fragments: [], tags: [], postings: readPostings([], []) };
  const [, pages, chunks, filters, , fields] = new Reader(read(metaPath)).value() as Meta;
  const tagsOf = (name: string) => (new Reader(read(`filter/${name}.pf_filter`)).value() as [string, Shard['tags']])[1];
  return {
    ...regroup(pages, (name) => read(`fragment/${name}.pf_fragment`), maxGroup),
    tags: filters.flatMap(([, name]) => tagsOf(name)),
    postings: readPostings(
      chunks.map(([, , name]) => read(`index/${name}.pf_index`)),
      fields,
    ),
  };
}
