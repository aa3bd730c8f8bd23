import type { ElementContent, Nodes as HtmlNodes, Root as HtmlTree, Parents } from 'hast';
import { raw } from 'hast-util-raw';
import type { Blockquote, Root } from 'mdast';
import { defaultHandlers, type Handler } from 'mdast-util-to-hast';
import { visit } from 'unist-util-visit';
import type { NoteWords } from '../../i18n/en/note.ts';
import { element } from './elements.ts';
import { createInlineHtmlReader } from './inline-html.ts';
import { sanitizeRawHtml } from './sanitize.ts';
import { convert } from './to-hast.ts';

/** What becomes of the HTML that an author typed. */
export type RawHtml = 'sanitised' | 'trusted' | 'as text';

const readInlineHtml = createInlineHtmlReader(sanitizeRawHtml);

const hasRawHtml = (node: HtmlNodes): boolean =>
  node.type === 'raw' || ('children' in node && node.children.some(hasRawHtml));

/** Links lead to the source note, so of an embed's ids only its footnotes need one, which must be its own. */
export function scopeIds(parent: Parents, prefix: string): void {
  for (const child of parent.children) {
    if (child.type !== 'element' || child.tagName === 'svg') continue;
    const { properties } = child;
    const { id, href } = properties;
    properties.id = /(?:^|:)(?:user-content-fn|footnote-label$)/.test(String(id)) ? prefix + id : undefined;
    if (child.tagName === 'a') properties.name = undefined;
    if ((properties.dataFootnoteRef ?? properties.dataFootnoteBackref) !== undefined && String(href).startsWith('#'))
      properties.href = `#${prefix}${String(href).slice(1)}`;
    if (properties.dataFootnoteRef !== undefined) properties.ariaDescribedBy = [prefix + properties.ariaDescribedBy];
    scopeIds(child, prefix);
  }
}

/** mdast to hast, with its addresses as they were typed. */
export function toSafeTree(tree: Root, words: NoteWords, rawHtml: RawHtml): HtmlTree {
  const blockquote: Handler = (state, node: Blockquote) => {
    const prefix = node.data?.sealedAs;
    if (!prefix) return defaultHandlers.blockquote(state, node);
    const content = toSafeTree({ type: 'root', children: node.children }, words, rawHtml);
    scopeIds(content, prefix);
    return state.applyData(node, element('div', {}, content.children as ElementContent[]));
  };
  const converted = convert(tree, {
    allowDangerousHtml: true,
    handlers: { blockquote },
    footnoteLabel: words.footnotes,
    footnoteBackLabel: words.backToText,
  });
  const first = converted.children.findIndex(hasRawHtml);
  if (first < 0) return converted;
  if (rawHtml === 'as text') {
    visit(converted, 'raw', (node) => void Object.assign(node, { type: 'text' }));
    return converted;
  }
  // HTML can reach into the blocks after it, but not into those before, and parsing it is slow.
  const rest: HtmlTree = { type: 'root', children: converted.children.splice(first) };
  const parsed = rawHtml === 'trusted' ? (raw(rest) as HtmlTree) : (readInlineHtml(rest) ?? sanitizeRawHtml(rest));
  return { type: 'root', children: converted.children.concat(parsed.children) };
}
