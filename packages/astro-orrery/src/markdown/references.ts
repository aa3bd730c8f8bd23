import type { Nodes, Root } from 'mdast';
import type { Place } from '../diagnostics/diagnostic.ts';
import { walk } from './commonmark.ts';
import type { Span } from './edits.ts';
import { readPlainText } from './plain-text.ts';
import { type Address, readRawHtml } from './raw-html.ts';

/** A link's span within the plain text of its paragraph, heading or table cell. */
export interface LinkContext extends Span {
  text: string;
}

/** A link or an embed, in whichever syntax it was written. */
export interface Reference extends Address {
  at: Place;
  context?: LinkContext | undefined;
}

/** Collects a note's references in document order, and the ids in its raw HTML. */
export function collectReferences(
  tree: Root,
  placeOf: (node: Nodes) => Place,
): { references: Reference[]; htmlIds: string[] } {
  const references: Reference[] = [];
  const htmlIds: string[] = [];
  let block: Nodes = tree;
  let plain: ReturnType<typeof readPlainText> | undefined;

  walk(tree, (node) => {
    if (node.type === 'paragraph' || node.type === 'heading' || node.type === 'tableCell') {
      block = node;
      plain = undefined;
    } else if (node.type === 'link') {
      plain ??= readPlainText(block);
      const span = plain.links.get(node);
      references.push({
        kind: 'link',
        url: node.url,
        at: placeOf(node),
        context: span && { text: plain.text, ...span },
      });
    } else if (node.type === 'image') {
      references.push({ kind: 'embed', url: node.url, at: placeOf(node) });
    } else if (node.type === 'html') {
      const { addresses, ids } = readRawHtml(node.value);
      for (const address of addresses) references.push({ ...address, at: placeOf(node) });
      for (const id of ids) htmlIds.push(id);
    }
  });
  return { references, htmlIds };
}
