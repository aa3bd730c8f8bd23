import type { Root, RootContent } from 'mdast';
import { walk } from './tree.ts';

/** What an embed needs to know of some blocks before they are rendered. */
export interface Extent {
  /** The addresses of their own embeds, in order. */
  embedUrls: readonly string[];
  /** About how many characters of HTML they make. */
  size: number;
}

/** What every build asks of every tree. A packed body has these ready, so that its tree can stay packed. */
export interface TreeFacts extends Extent {
  words: number;
  /** The depth of the first block, if that is a heading of plain text. */
  plainHeadingDepth: number | undefined;
}

/** Stands for the tags of one node. */
const NODE_SIZE = 10;
/** Chinese and Japanese have no spaces, and about two characters to a word. */
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{1,2}|[^\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]+/gu;

export function measure(nodes: readonly RootContent[]): Extent {
  const embedUrls: string[] = [];
  let size = 0;
  for (const block of nodes) {
    walk(block, (node) => {
      size += NODE_SIZE + ('value' in node ? node.value.length : 0) + ('url' in node ? node.url.length : 0);
      if (node.type === 'image') embedUrls.push(node.url);
    });
  }
  return { embedUrls, size };
}

function readFacts(tree: Root): TreeFacts {
  let words = 0;
  walk(tree, (node) => {
    if ('value' in node && node.type !== 'html') words += node.value.match(WORD)?.length ?? 0;
  });
  const [first] = tree.children;
  const isPlain = first?.type === 'heading' && first.children.every(({ type }) => type === 'text');
  return { ...measure(tree.children), words, plainHeadingDepth: isPlain ? first.depth : undefined };
}

export const factsOf = (body: { tree: Root; facts?: TreeFacts }): TreeFacts => body.facts ?? readFacts(body.tree);
