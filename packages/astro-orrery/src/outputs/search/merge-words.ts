import { Reader, Writer } from './cbor.ts';
import { ENTRY_LENGTH, SPELLING_MARK } from './pagefind-file.ts';

/** One file of the index. A search loads the one whose range holds its word. */
interface Chunk {
  from: string;
  to: string;
  /** Its content, in pieces. */
  pieces: Buffer[];
}

/** A shard's postings, and the number that its first page has in the whole index. */
export interface Part {
  postings: Buffer;
  firstPage: number;
}

interface Cursor {
  input: Reader;
  firstPage: number;
}

/** About 25 kB once it is compressed, as in Pagefind's own indexes. */
const MIN_CHUNK_BYTES = 64_000;

/** Gives the terms of all parts in order, each with the parts that hold it, which the caller has to read past it. */
function* termsOf(parts: readonly Part[]): Generator<[term: string, holders: Cursor[]]> {
  const waiting = new Map<string, Cursor[]>();
  /** The keys of `waiting`, from the last to the first. */
  const queue: string[] = [];
  function advance(cursor: Cursor): void {
    if (cursor.input.at === cursor.input.bytes.length) return;
    const term = cursor.input.text('latin1');
    const others = waiting.get(term);
    if (others) return void others.push(cursor);
    waiting.set(term, [cursor]);
    queue.splice(queue.findLastIndex((other) => other > term) + 1, 0, term);
  }
  for (const { postings, firstPage } of parts) advance({ input: new Reader(postings), firstPage });
  for (let term = queue.pop(); term !== undefined; term = queue.pop()) {
    const holders = waiting.get(term)!.sort((a, b) => a.firstPage - b.firstPage);
    waiting.delete(term);
    yield [term, holders];
    holders.forEach(advance);
  }
}

function writePages(holders: readonly Cursor[], output: Writer): void {
  output.list(holders.reduce((count, { input }) => count + input.head(), 0));
  let lastPage = 0;
  for (const { input, firstPage } of holders) {
    output.list(ENTRY_LENGTH).number(firstPage + input.head() - lastPage);
    lastPage = firstPage + input.head();
    const length = input.head();
    output.copy(input.bytes, input.at, input.at + length);
    input.at += length;
  }
}

/** Writes each word as its stem, its pages and its other spellings, and notes where it ends. */
function writeWords(parts: readonly Part[]): { stems: string[]; ends: number[]; bytes: Buffer } {
  // The parts repeat their terms, so this is room enough. What is not used takes no memory.
  const output = new Writer(parts.reduce((sum, { postings }) => sum + postings.length, 0));
  const [stems, ends]: [string[], number[]] = [[], []];
  const spellings = new Writer();
  let spellingCount = 0;
  function endWord(): void {
    ends.push(output.list(spellingCount).copy(spellings.written(), 0, spellings.length).length);
    spellings.length = spellingCount = 0;
  }
  for (const [term, holders] of termsOf(parts)) {
    const [stem = '', spelling] = term.split(SPELLING_MARK);
    if (stem !== stems.at(-1)) {
      if (stems.length > 0) endWord();
      stems.push(stem);
      writePages(spelling === undefined ? holders : [], output.list(3).text(stem, 'latin1'));
    }
    if (spelling === undefined) continue;
    writePages(holders, spellings.list(2).text(spelling, 'latin1'));
    spellingCount++;
  }
  if (stems.length > 0) endWord();
  return { stems, ends, bytes: output.written() };
}

const decode = (term: string) => Buffer.from(term, 'latin1').toString();

/** The word index that Pagefind would make of all the parts' pages at once, in at most `maxChunks` files. */
export function mergeWords(parts: readonly Part[], maxChunks: number): Chunk[] {
  const { stems, ends, bytes } = writeWords(parts);
  const chunkBytes = Math.max(MIN_CHUNK_BYTES, bytes.length / maxChunks);
  const chunks: Chunk[] = [];
  let first = 0;
  for (const [at, stem] of stems.entries()) {
    const start = ends[first - 1] ?? 0;
    const next = stems[at + 1];
    // A search finds a word's longer forms only within the word's own chunk.
    const isNextAlike = next?.slice(0, 3) === stem.slice(0, 3);
    if (next !== undefined && ends[at]! - start < chunkBytes * (isNextAlike ? 1.5 : 1)) continue;
    const head = new Writer(16).list(1).list(at + 1 - first);
    chunks.push({
      from: decode(stems[first]!),
      to: decode(stem),
      pieces: [head.written(), bytes.subarray(start, ends[at])],
    });
    first = at + 1;
  }
  return chunks;
}
