import type { IndexFile } from 'pagefind';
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
  postings: Postings;
}

/** For each term, the pages that hold it and its places in them. */
export interface Postings {
  /**
   * Separated by line breaks. A term is a word's stem, or that and a spelling with accents, after `SPELLING_MARK`.
   * Each character is a byte of UTF-8, so that terms sort as they do in Pagefind.
   */
  terms: string;
  /** `SPAN_LENGTH` numbers a term: how many pages it has, the first, the last, and where its bytes end. */
  spans: Uint32Array;
  /** Pagefind's own CBOR, from after the first page's number. The other pages are counted from the one before. */
  bytes: Uint8Array;
}

export const SPELLING_MARK = '\0';
export const SPAN_LENGTH = 4;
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

function readPostings(chunks: readonly Buffer[], fields: readonly string[]): Postings {
  const fieldNumbers = fields.map((field) => META_FIELDS.indexOf(field));
  const [terms, spans, output]: [string[], number[], Writer] = [[], [], new Writer()];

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
    terms.push(term);
    spans.push(count, first, page, output.copy(input.bytes, start, input.at).length);
  }

  for (const chunk of chunks) {
    const input = new Reader(chunk);
    input.head();
    for (let words = input.head(); words > 0; words--) {
      input.head();
      const stem = input.text('latin1');
      readPages(input, stem);
      for (let spellings = input.head(); spellings > 0; spellings--) {
        input.head();
        readPages(input, stem + SPELLING_MARK + input.text('latin1'));
      }
    }
  }
  return { terms: terms.join('\n'), spans: Uint32Array.from(spans), bytes: output.toBuffer() };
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
    const json = JSON.stringify(text);
    return { url: text.url, json, name: nameOf(json), wordCount };
  });
  const grouped: Pick<Shard, 'pages' | 'fragments'> = { pages: [], fragments: [] };
  for (const run of divide(members, maxGroup)) {
    const isAlone = run.length === 1;
    const content = isAlone ? run[0]!.json : `{${run.map(({ name, json }) => `"${name}":${json}`).join()}}`;
    const group = nameOf(content);
    grouped.fragments.push([group, Uint8Array.from(pack(Buffer.from(content)))]);
    grouped.pages.push(...run.map(({ name, wordCount }): Page => [name, wordCount, isAlone ? '' : group]));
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
