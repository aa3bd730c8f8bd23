import type { IndexFile } from 'pagefind';
import { Reader } from './cbor.ts';
import { ENTRY_LENGTH, PROSE_WEIGHT, SPELLING_MARK, unpack } from './pagefind-file.ts';
import type { IndexText } from './pagefind-process.ts';

/** What a word is found by. */
export interface Word {
  /** Its stem and its emoji, which have its whole weight. */
  terms: readonly string[];
  /** The stems of a compound's parts, which share that weight. */
  parts: readonly string[];
}

/** Pagefind decides how each word is split and stemmed, as its engine in the browser must agree. It is asked once. */
export interface Lexicon {
  /** The word is empty until `learn` has settled. */
  wordOf(text: string): Word;
  /** In a title, a word has fewer terms, and no weight to share. */
  fieldWordOf(text: string): Word;
  learn(): Promise<void>;
}

/** Past this many, a vocabulary starts afresh. */
const MAX_WORDS = 600_000;
const NONE: readonly string[] = [];
/** Pagefind would take this for an instruction, but not in lower case. */
const INSTRUCTION = /___(?:END_)?PAGEFIND_/g;
/** Pagefind makes no index of a text without a word. */
const CLOSING_WORD = 'end';

function readPlaces(input: Reader, term: string, words: readonly Word[], wholeWeight: number): void {
  let [place, isPart] = [0, false];
  for (let left = input.head(); left > 0; left--) {
    if (input.isNegative) [place, isPart] = [0, input.head() < wholeWeight];
    else {
      place += input.head();
      const [word, kind] = [words[place], isPart ? 'parts' : 'terms'] as const;
      // A list that is pushed to keeps room for many more, which would be most of the lexicon's memory.
      if (word) word[kind] = word[kind].concat(term);
    }
  }
}

/** Tells the words of a page's text, and of its one field, the terms that its index has at their places. */
function readTerms(files: readonly IndexFile[], words: readonly Word[], fieldWords: readonly Word[]): void {
  function readEntry(input: Reader, term: string): void {
    if (input.head() === 0) return;
    if (input.head() !== ENTRY_LENGTH || input.head() !== 0) throw new Error('its files are in an unknown format');
    readPlaces(input, term, words, PROSE_WEIGHT);
    readPlaces(input, term, fieldWords, 0);
  }

  for (const { content } of files.filter(({ path }) => path.endsWith('.pf_index'))) {
    const input = new Reader(unpack(content));
    input.head();
    for (let stems = input.head(); stems > 0; stems--) {
      input.head();
      // A character for each byte, so that terms sort as they do in Pagefind.
      const stem = input.text('latin1');
      readEntry(input, stem);
      for (let spellings = input.head(); spellings > 0; spellings--) {
        input.head();
        readEntry(input, stem + SPELLING_MARK + input.text('latin1'));
      }
    }
  }
}

function createVocabulary() {
  const known = new Map<string, Word>();
  let unknown = new Map<Word, string>();
  return {
    wordOf(text: string): Word {
      let word = known.get(text);
      if (word) return word;
      if (known.size === MAX_WORDS) known.clear();
      word = { terms: NONE, parts: NONE };
      // A copy, or it would keep the whole paragraph that it was cut from.
      const own = Buffer.from(text).toString();
      known.set(own, word);
      unknown.set(word, own);
      return word;
    },
    /** The words that are new since the last call, and a text of them. */
    takeUnknown(): [words: Word[], text: string] {
      const taken = unknown;
      unknown = new Map();
      const text = [...taken.values(), CLOSING_WORD].join(' ');
      return [[...taken.keys()], text.replace(INSTRUCTION, (found) => found.toLowerCase())];
    },
  };
}

export function createLexicon(indexText: IndexText, language: string): Lexicon {
  // Pagefind has no stemmer for Thai, and would divide its words again.
  const stemmer = language === 'th' ? 'unknown' : language;
  const [ofText, ofFields] = [createVocabulary(), createVocabulary()];
  let learning = Promise.resolve();

  async function askPagefind(): Promise<void> {
    const [[words, content], [fieldWords, title]] = [ofText.takeUnknown(), ofFields.takeUnknown()];
    if (words.length + fieldWords.length === 0) return;
    const { files, wordCount } = await indexText({ content, meta: { title }, language: stemmer });
    if (wordCount !== words.length + 1) throw new Error('it divides words in an unknown way');
    readTerms(files, words, fieldWords);
  }

  return {
    wordOf: ofText.wordOf,
    fieldWordOf: ofFields.wordOf,
    learn() {
      // What comes up while Pagefind is busy goes into one question.
      learning = learning.then(askPagefind);
      return learning;
    },
  };
}
