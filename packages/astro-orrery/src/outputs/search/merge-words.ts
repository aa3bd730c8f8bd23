import { Writer } from './cbor.ts';
import { ENTRY_LENGTH, type Postings, SPAN_LENGTH, SPELLING_MARK } from './shard.ts';

/** One file of the index. A search loads the one whose range holds its word. */
export interface Chunk {
  from: string;
  to: string;
  content: Buffer;
}

/** A shard's postings, and the number that its first page has in the whole index. */
export interface Part extends Postings {
  firstPage: number;
}

/** About 25 kB once it is compressed, as in Pagefind's own indexes. */
const MIN_CHUNK_BYTES = 64_000;
const NONE = -1;

/** Chains the spans of each term through the parts, in typed arrays, since a large vault has millions. */
function chainSpans(parts: readonly Part[]) {
  const count = parts.reduce((sum, { spans }) => sum + spans.length / SPAN_LENGTH, 0);
  const [partOf, placeOf, next] = [new Uint32Array(count), new Uint32Array(count), new Int32Array(count)];
  const firsts = new Map<string, number>();
  let link = 0;
  for (let part = parts.length - 1; part >= 0; part--) {
    const { terms, spans } = parts[part]!;
    if (spans.length === 0) continue;
    for (const [index, term] of terms.split('\n').entries()) {
      partOf[link] = part;
      placeOf[link] = index * SPAN_LENGTH;
      next[link] = firsts.get(term) ?? NONE;
      firsts.set(term, link++);
    }
  }

  function writePages(term: string, output: Writer): void {
    const first = firsts.get(term) ?? NONE;
    let pageCount = 0;
    for (let at = first; at !== NONE; at = next[at]!) pageCount += parts[partOf[at]!]!.spans[placeOf[at]!]!;
    output.list(pageCount);
    for (let at = first, lastPage = 0; at !== NONE; at = next[at]!) {
      const { spans, bytes, firstPage } = parts[partOf[at]!]!;
      const place = placeOf[at]!;
      output.list(ENTRY_LENGTH).number(firstPage + spans[place + 1]! - lastPage);
      output.copy(bytes, place > 0 ? spans[place - 1]! : 0, spans[place + 3]!);
      lastPage = firstPage + spans[place + 2]!;
    }
  }
  return { terms: [...firsts.keys()].sort(), spanCount: count, writePages };
}

/** Each stem with the terms of its other spellings, which sort right after it. */
function* wordsOf(terms: readonly string[]): Generator<[stem: string, spellings: string[]]> {
  for (let at = 0; at < terms.length; ) {
    const stem = terms[at]!.split(SPELLING_MARK, 1)[0]!;
    if (terms[at] === stem) at++;
    const start = at;
    while (terms[at]?.startsWith(stem + SPELLING_MARK)) at++;
    yield [stem, terms.slice(start, at)];
  }
}

const decode = (term: string) => Buffer.from(term, 'latin1').toString();

/** The word index that Pagefind would make of all the parts' pages at once, in about `maxChunks` files or fewer. */
export function mergeWords(parts: readonly Part[], maxChunks: number): Chunk[] {
  const { terms, spanCount, writePages } = chainSpans(parts);
  // A span gains the head of its first entry, and a term its letters and three heads.
  const spanBytes = parts.reduce((sum, { bytes }) => sum + bytes.length, 4 * spanCount);
  const totalBytes = terms.reduce((sum, term) => sum + term.length + 4, spanBytes);
  const chunkBytes = Math.max(MIN_CHUNK_BYTES, totalBytes / maxChunks);
  const chunks: Chunk[] = [];
  const output = new Writer();
  let stems: string[] = [];

  function endChunk(): void {
    const head = new Writer().list(1).list(stems.length).toBuffer();
    chunks.push({
      from: decode(stems[0]!),
      to: decode(stems.at(-1)!),
      content: Buffer.concat([head, output.toBuffer()]),
    });
    stems = [];
    output.length = 0;
  }

  for (const [stem, spellings] of wordsOf(terms)) {
    // A search finds a word's longer forms only within the word's own chunk.
    const isLongerForm = stems.at(-1)?.slice(0, 3) === stem.slice(0, 3);
    if (output.length >= chunkBytes * (isLongerForm ? 1.5 : 1)) endChunk();
    stems.push(stem);
    writePages(stem, output.list(3).text(stem, 'latin1'));
    output.list(spellings.length);
    for (const term of spellings) writePages(term, output.list(2).text(term.slice(stem.length + 1), 'latin1'));
  }
  if (stems.length > 0) endChunk();
  return chunks;
}
