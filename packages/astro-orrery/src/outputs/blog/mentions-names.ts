import type { Note } from '../../core/index/note-index.ts';
import type { Span } from '../../core/parse/edits.ts';
import type { VaultPath } from '../../core/source/path.ts';

/** A title or an alias, as first spelt. */
export interface Name {
  text: string;
  /** The note that goes by it, unless several do. */
  owner: VaultPath | undefined;
}

/** A trie of words, so that one pass over a text finds all names. */
export interface NameTree {
  name?: Name;
  next?: Map<string, NameTree>;
}

const UNSPACED_SCRIPTS = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}ー';
export const UNSPACED = new RegExp(`[${UNSPACED_SCRIPTS}]`, 'u');
const LETTERS = `(?:[a-zA-Z\\d]|(?![\\0-\\x7f${UNSPACED_SCRIPTS}])[\\p{L}\\p{N}\\p{M}])+`;
/** A word, with what a hyphen or a dot joins to it, or else one character. */
const TOKEN = new RegExp(`${LETTERS}(?:[-_./]${LETTERS})*|\\S`, 'gu');

const tokensOf = (text: string): string[] => text.match(TOKEN) ?? [];
export const isOneWord = (text: string): boolean => tokensOf(text).length === 1;

export function indexNames(notes: readonly Note[]): NameTree {
  const root: NameTree = {};
  for (const note of notes) {
    for (const text of [note.title, ...note.aliases].map((name) => name.normalize('NFC'))) {
      let node = root;
      for (const token of tokensOf(text.toLowerCase())) {
        node.next ??= new Map();
        if (!node.next.has(token)) node.next.set(token, {});
        node = node.next.get(token)!;
      }
      node.name ??= { text, owner: note.path };
      if (node.name.owner !== note.path) node.name.owner = undefined;
    }
  }
  return root;
}

/** Reports the names within a span of text. The longest wins, and none overlap. */
export function findNames(root: NameTree, text: string, span: Span, found: (name: Name, at: Span) => void): void {
  const tokens = tokensOf(text.slice(span.start, span.end));
  let [offset, placed] = [span.start, 0];
  /** Where a token ends. Most are in no name, and need no place. */
  function endOf(token: number): number {
    for (; placed <= token; placed++) offset = text.indexOf(tokens[placed]!, offset) + tokens[placed]!.length;
    return offset;
  }
  const folded = tokens.map((token) => token.toLowerCase());
  for (let first = 0; first < tokens.length; first++) {
    let name: Name | undefined;
    let last = first;
    for (let at = first, node: NameTree | undefined = root; node && at < tokens.length; at++) {
      node = node.next?.get(folded[at]!);
      if (!node?.name) continue;
      name = node.name;
      last = at;
    }
    if (name) found(name, { start: endOf(first) - tokens[first]!.length, end: endOf(last) });
    first = last;
  }
}
