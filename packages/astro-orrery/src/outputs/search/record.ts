import type { Element, Nodes as HtmlNodes } from 'hast';
import { raw } from 'hast-util-raw';
import { toHtml } from 'hast-util-to-html';
import type { Nodes, Root } from 'mdast';
import type { Note } from '../../core/index/note-index.ts';
import { isHidden, isHiding } from '../../core/parse/hidden-html.ts';
import { readPlainText } from '../../core/parse/plain-text.ts';
import { walk } from '../../core/parse/tree.ts';
import { SWALLOWING_TAGS } from '../../core/parse/unshown-html.ts';
import { element } from '../../core/render/elements.ts';
import { type TitledBody, withoutTitleHeading } from '../blog/title-heading.ts';
import { pairText } from './pairs.ts';
import { LITERAL_TAG, TOP_ID } from './record-wire.ts';

export type Recordable = TitledBody & Pick<Note, 'aliases' | 'description'>;

/** A heading and what follows it, or the start of a note. */
interface Section {
  id: string;
  title: string;
  /** Its blocks of code, its diagrams and its addresses. */
  literals: string[];
}

/** Without the punctuation of the sentence that it ends. The group is its host. */
const ADDRESS = /\bhttps?:\/\/(?:www\.)?([\w.-]*\w)(?:[!-~]*[\w/=])?/g;

const block = (tagName: string, text: string, properties: Element['properties'] = {}): Element =>
  element(tagName, properties, [{ type: 'text', value: pairText(text) }]);

const fact = (kind: 'meta' | 'filter', name: string, content: string): Element =>
  element('meta', { [`data-pagefind-${kind}`]: `${name}[content]`, content });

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
function blocksOf(tree: Root, title: string, description: string | undefined): Element[] {
  const prose: Element[] = [];
  const sections: Section[] = [{ id: TOP_ID, title, literals: [] }];
  function setAside(address: string, host: string): string {
    sections.at(-1)!.literals.push(address);
    return host;
  }
  if (description) prose.push(block('p', description.replace(ADDRESS, setAside)));
  walk(tree, (node) => {
    const text = textOf(node);
    if (!text?.trim()) return text === undefined ? undefined : 'skip';
    if (node.type === 'heading') {
      const id = node.data?.hProperties?.id;
      prose.push(block(`h${node.depth}`, text, { id }));
      if (typeof id === 'string') sections.push({ id, title: text, literals: [] });
    } else if (node.type === 'code') sections.at(-1)!.literals.push(text);
    else prose.push(block('p', text.replace(ADDRESS, setAside)));
    return 'skip';
  });
  const literals = sections.flatMap(({ id, title, literals }) =>
    literals.length > 0
      ? [element(LITERAL_TAG, { id, dataPagefindTitle: title }), block('p', literals.join('\n'))]
      : [],
  );
  return [...prose, ...literals];
}

/**
 * What search knows of a note: its own words only, so a match in an embed leads to the embedded note. It depends on
 * nothing but its argument. It is HTML because Pagefind's plain records cannot give headings more weight.
 */
export function toRecord(note: Recordable): string {
  const names = [
    fact('meta', 'title', note.title),
    fact('meta', 'names', pairText([note.title, ...note.aliases].join(', '))),
  ];
  const body = blocksOf(withoutTitleHeading(note).tree, note.title, note.description);
  // Pagefind leaves out a page that has no words.
  if (!body.some((part) => /[\p{L}\p{N}]/u.test(shownText(part)))) body.unshift(block('p', note.title));
  return toHtml([...names, element('body', {}, body)]);
}

/** A record as Pagefind gets it. Tags come apart from the record, as the whole vault decides their spelling. */
export function toPage(record: string, tags: readonly string[]): string {
  const facts = tags.map((tag) => fact('filter', 'tag', tag));
  if (tags.length > 0) facts.push(fact('meta', 'tags', pairText(tags.join(', '))));
  return `<html>${toHtml(facts)}${record}</html>`;
}
