import Slugger, { slug } from 'github-slugger';
import type { Heading as HeadingNode, Root } from 'mdast';
import { readPlainText } from './plain-text.ts';
import { setAttributes, walk } from './tree.ts';

export interface Heading {
  id: string;
  depth: number;
  text: string;
  /** The text with each link's target before its display text, which is how Obsidian writes a link to it. */
  textWithTargets: string;
}

function spellOut(heading: HeadingNode): string {
  const parts = heading.children.map((child) => {
    const { text } = readPlainText(child);
    return child.type === 'link' ? `${child.url} ${text}` : text;
  });
  return parts.join('');
}

/** Gives each heading a unique id that is never empty, the same as Astro's wherever Astro has one. */
export function identifyHeadings(tree: Root, asSlugged = (text: string) => text): Heading[] {
  const slugger = new Slugger();
  // Taken by the heading above the footnotes.
  slugger.slug('footnote-label');
  const headings: Heading[] = [];
  walk(tree, (node) => {
    if (node.type !== 'heading') return;
    const text = readPlainText(node).text.trim();
    const id = slugger.slug(/[\p{L}\p{N}]/u.test(slug(text)) ? asSlugged(text) : 'section');
    setAttributes(node, { id });
    headings.push({ id, depth: node.depth, text, textWithTargets: spellOut(node) });
  });
  return headings;
}
