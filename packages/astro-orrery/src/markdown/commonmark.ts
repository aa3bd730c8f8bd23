// Apart from the tree's helpers, which pages import: a bundle cannot hold the parser's native code.
import type { Root } from 'mdast';
import { markdownToMdast } from 'satteri';

/**
 * Parses CommonMark and GFM, and nothing of Obsidian's own. Sätteri's wiki-links stay off:
 * they span lines, keep the backslash of `\|`, and repeat the rest of a paragraph after `[[a|]]`.
 */
export function parseCommonMark(text: string): Root {
  return markdownToMdast(text, { features: { gfm: true, frontmatter: false } });
}
