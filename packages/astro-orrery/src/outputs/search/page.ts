import { once } from '../../core/collections.ts';
import type { Lexicon, Word } from './lexicon.ts';
import { META_FIELDS, PROSE_WEIGHT } from './pagefind-file.ts';
import { pairText } from './pairs.ts';
import type { Block, SearchRecord } from './record.ts';

/** A record as Pagefind would have read it from a page's HTML. */
export interface IndexedPage {
  url: string;
  tags: readonly string[];
  /** What a browser loads to show it as a result. */
  json: string;
  wording: Wording;
}

export interface Wording {
  words: Word[];
  /** Of each of its words. */
  weights: Uint8Array;
  /** The words of each of `META_FIELDS`. */
  fields: Word[][];
}

const WORD = /\P{White_Space}+/gu;
/** A block that ends so gets a full stop, or it would run into the next in an excerpt. */
const OPEN_END = /[\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}'")$*]$/u;
/** In a text that has any, the browser counts words by these and not by spaces. */
const WORD_MARK = '\u200b';

const thaiWords = once(() => new Intl.Segmenter('th', { granularity: 'word' }));

/** The browser divides a query in Thai like this. */
const divideThai = (text: string): string[] =>
  /\p{sc=Thai}/u.test(text) ? Array.from(thaiWords().segment(text), ({ segment }) => segment) : [text];

const splitAtSpaces = (text: string): string[] => text.match(WORD) ?? [];

const tidy = (text: string): string => text.trim().replace(/\s{2,}|\n/g, ' ');

const weightOf = ({ depth }: Block): number => PROSE_WEIGHT * (depth ? 8 - depth : 1);

/** Tags come apart from the record, as the whole vault decides their spelling. */
export function readPage(
  { title, names, blocks }: SearchRecord,
  { url, tags }: Pick<IndexedPage, 'url' | 'tags'>,
  { wordOf, fieldWordOf }: Lexicon,
  language: string,
): IndexedPage {
  const isThai = language === 'th';
  const [words, weights]: [Word[], number[]] = [[], []];
  const [shown, anchors]: [string[], object[]] = [[], []];
  for (const block of blocks) {
    const { text, anchor } = block;
    if (anchor)
      anchors.push({
        ...anchor,
        text: tidy(anchor.text),
        title: anchor.title && tidy(anchor.title),
        location: words.length,
      });
    const spaced = splitAtSpaces(text.replaceAll(WORD_MARK, '') + (OPEN_END.test(text.slice(-2)) ? '.' : ''));
    const weight = weightOf(block);
    const divided = isThai ? spaced.map(divideThai) : undefined;
    for (const each of divided?.flat() ?? spaced) {
      words.push(wordOf(each));
      weights.push(weight);
    }
    for (const each of divided?.map((pieces) => pieces.join(WORD_MARK)) ?? spaced) shown.push(each);
  }
  const meta = { names: tidy(names), tags: tidy(pairText(tags.join(', '))) || undefined, title: tidy(title) };
  const fragment = {
    url,
    content: shown.join(isThai ? ` ${WORD_MARK}` : ' '),
    word_count: words.length,
    filters: tags.length > 0 ? { tag: tags } : {},
    meta,
    anchors,
  };
  const fields = META_FIELDS.map((field) => {
    const spaced = splitAtSpaces(meta[field] ?? '');
    return (isThai ? spaced.flatMap(divideThai) : spaced).map(fieldWordOf);
  });
  return { url, tags, json: JSON.stringify(fragment), wording: { words, weights: Uint8Array.from(weights), fields } };
}
