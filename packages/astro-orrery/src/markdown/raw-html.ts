import type { Element, Nodes } from 'hast';
import { htmlToHast } from 'satteri';
import { SWALLOWING_TAGS } from './unshown-html.ts';

/** Every attribute that may hold an address once a note's HTML is sanitised. */
export const URL_ATTRIBUTES: ReadonlyMap<string, readonly string[]> = new Map([
  ['a', ['href']],
  ['img', ['src']],
  ['audio', ['src']],
  ['video', ['src', 'poster']],
  ['source', ['src']],
  ['track', ['src']],
  ['iframe', ['src']],
]);

export interface Address {
  url: string;
  kind: 'link' | 'embed';
}

function elementsIn(node: Nodes): Element[] {
  if (node.type === 'element' && SWALLOWING_TAGS.includes(node.tagName)) return [];
  const within = 'children' in node ? node.children.flatMap(elementsIn) : [];
  return node.type === 'element' ? [node, ...within] : within;
}

/** The addresses that a piece of HTML in a note uses, and the ids that it offers to links. */
export function readRawHtml(html: string): { addresses: Address[]; ids: string[] } {
  if (!/\b(?:href|src|poster|id|name)\s*=/i.test(html)) return { addresses: [], ids: [] };
  const elements = elementsIn(htmlToHast(html, { fragment: true }) as Nodes);
  const textsOf = (element: Element, names: readonly string[]) =>
    names.map((name) => element.properties[name]).filter((value) => typeof value === 'string');
  return {
    addresses: elements.flatMap((element) =>
      textsOf(element, URL_ATTRIBUTES.get(element.tagName) ?? []).map(
        (url): Address => ({ url, kind: element.tagName === 'a' ? 'link' : 'embed' }),
      ),
    ),
    ids: elements.flatMap((element) => textsOf(element, element.tagName === 'a' ? ['id', 'name'] : ['id'])),
  };
}
