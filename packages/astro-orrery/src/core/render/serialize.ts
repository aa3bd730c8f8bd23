import type { Element, Nodes, Properties } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { memoize } from '../collections.ts';
import { element } from './elements.ts';

// The library asks so much of each node that it takes as long as making the tree. So it is asked only once about each
// name, and gets whatever is not plain. A test holds that the HTML is the same.

const withLibrary = (node: Nodes): string => toHtml(node, { allowDangerousHtml: true });

/** Their content has rules of its own. */
const SPECIAL = new Set(['svg', 'script', 'style', 'template']);
const IN_TEXT = /[<&]/g;
const IN_ATTRIBUTE = /[\0"&'`]/g;

const toReference = (mark: string): string => `&#x${mark.charCodeAt(0).toString(16).toUpperCase()};`;

const attributeOf = (name: string, value: Properties[string]): string =>
  withLibrary(element('br', { [name]: value })).slice('<br'.length, -1);

/** What comes before the value, if the attribute takes any text as it is. */
const openingOf = memoize((name: string) => {
  const opening = attributeOf(name, '').slice(0, -1);
  return attributeOf(name, name) === `${opening}${name}"` && opening.endsWith('="') ? opening : undefined;
});

const isVoid = memoize((tagName: string) => withLibrary(element(tagName, {})) === `<${tagName}>`);

function writeElement({ tagName, properties, children }: Element): string {
  let html = `<${tagName}`;
  for (const name in properties) {
    const given = properties[name];
    if (given === undefined) continue;
    const value = name === 'className' && Array.isArray(given) ? given.join(' ').trim() : given;
    const opening = typeof value === 'string' && openingOf(name);
    html += opening ? `${opening}${value.replace(IN_ATTRIBUTE, toReference)}"` : attributeOf(name, given);
  }
  const content = writeAll(children);
  return !content && isVoid(tagName) ? `${html}>` : `${html}>${content}</${tagName}>`;
}

function writeAll(nodes: readonly Nodes[]): string {
  let html = '';
  for (const node of nodes) html += serialize(node);
  return html;
}

/** Raw nodes are written as they are. */
export function serialize(node: Nodes): string {
  if (node.type === 'text') return node.value.replace(IN_TEXT, toReference);
  if (node.type === 'root') return writeAll(node.children);
  return node.type === 'element' && !SPECIAL.has(node.tagName) ? writeElement(node) : withLibrary(node);
}
