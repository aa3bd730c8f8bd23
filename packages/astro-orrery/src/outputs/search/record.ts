import type { Element, Nodes as HtmlNodes } from 'hast';
import { raw } from 'hast-util-raw';
import type { Nodes, Root } from 'mdast';
import type { Note } from '../../core/index/note-index.ts';
import { isHidden, isHiding } from '../../core/parse/hidden-html.ts';
import { readPlainText } from '../../core/parse/plain-text.ts';
import { walk } from '../../core/parse/tree.ts';
import { SWALLOWING_TAGS } from '../../core/parse/unshown-html.ts';
import { type TitledBody, withoutTitleHeading } from '../blog/title-heading.ts';
import { pairText } from './pairs.ts';
import { LITERAL_TAG, TOP_ID } from './record-wire.ts';

export type Recordable = TitledBody & Pick<Note, 'aliases' | 'description'>;

export interface Block {
  text: string;
  /** Of a heading. */
  depth?: number;
  /** The place in the page that a match from here on leads to. */
  anchor?: { element: string; id: string; text: string; title?: string };
}

/** What search knows of a note. */
export interface SearchRecord {
  title: string;
  /** The title and the aliases. */
  names: string;
  blocks: Block[];
}

/** A heading and what follows it, or the start of a note. */
interface Section {
  id: string;
  title: string;
  /** Its blocks of code, its diagrams and its addresses. */
  literals: string[];
}

/** Without the punctuation of the sentence that it ends. The group is its host. */
const ADDRESS = /\bhttps?:\/\/(?:www\.)?([\w.-]*\w)(?:[!-~]*[\w/=])?/g;

const block = (text: string): Block => ({ text: pairText(text) });

const isUnshown = ({ tagName, properties }: Element): boolean =>
  SWALLOWING_TAGS.includes(tagName) || isHiding(properties.hidden, properties.style);

function shownText(node: HtmlNodes): string {
  if (node.type === 'text') return node.value;
  if (!('children' in node) || (node.type === 'element' && isUnshown(node))) return '';
  return node.children.map(shownText).join(' ');
}

/** Undefined for a node that only holds other blocks. */
function textOf(node: Nodes): string | undefined {
  if (isHidden(node)) return '';
  if (node.type === 'html') return shownText(raw({ type: 'root', children: [{ type: 'raw', value: node.value }] }));
  if (node.type === 'code') return node.data?.plainText ?? node.value;
  const isText = ['paragraph', 'heading', 'tableCell'].includes(node.type) || 'value' in node;
  return isText ? readPlainText(node).text : undefined;
}

/** The prose comes first and the literals last, so that no excerpt of the one runs into the other. */
function blocksOf(tree: Root, title: string, description: string | undefined): Block[] {
  const prose: Block[] = [];
  const sections: Section[] = [{ id: TOP_ID, title, literals: [] }];
  function setAside(address: string, host: string): string {
    sections.at(-1)!.literals.push(address);
    return host;
  }
  if (description) prose.push(block(description.replace(ADDRESS, setAside)));
  walk(tree, (node) => {
    const text = textOf(node);
    if (!text?.trim()) return text === undefined ? undefined : 'skip';
    if (node.type === 'heading') {
      const [id, heading] = [node.data?.hProperties?.id, { ...block(text), depth: node.depth }];
      if (typeof id === 'string') sections.push({ id, title: text, literals: [] });
      prose.push(
        id ? { ...heading, anchor: { element: `h${node.depth}`, id: String(id), text: heading.text } } : heading,
      );
    } else if (node.type === 'code') sections.at(-1)!.literals.push(text);
    else prose.push(block(text.replace(ADDRESS, setAside)));
    return 'skip';
  });
  const literals = sections
    .filter(({ literals }) => literals.length > 0)
    .map(({ id, title, literals }) => ({
      ...block(literals.join('\n')),
      anchor: { element: LITERAL_TAG, id, text: '', title },
    }));
  return [...prose, ...literals];
}

/** It has a note's own words only, so a match in an embed leads to the embedded note. */
export function toRecord(note: Recordable): SearchRecord {
  const { title, aliases, description } = note;
  const blocks = blocksOf(withoutTitleHeading(note).tree, title, description);
  // A result needs some text to show.
  if (!blocks.some(({ text }) => /[\p{L}\p{N}]/u.test(text))) blocks.unshift(block(title));
  return { title, names: pairText([title, ...aliases].join(', ')), blocks };
}
