import type { Element, Root as HtmlTree } from 'hast';
import type { Image, Link, Root, RootContent } from 'mdast';
import { defaultHandlers, type Handler, type Options, type State, toHast } from 'mdast-util-to-hast';
import { walk } from '../parse/tree.ts';
import { splitSize } from './image.ts';

/** What the library would encode. It goes through an address letter by letter, even if there is none. */
const UNENCODED = /[^!#-;=?-Z_a-z~]|%(?![\dA-Za-z]{2})/;

function withAddress<Node extends Link | Image>(
  node: Node,
  attribute: string,
  handle: (node: Node) => Element,
): Element {
  if (UNENCODED.test(node.url)) return handle(node);
  const element = handle({ ...node, url: '' });
  element.properties[attribute] ||= node.url;
  return element;
}

const link: Handler = (state, node: Link) => withAddress(node, 'href', (each) => defaultHandlers.link(state, each));

const image: Handler = (state, node: Image) => {
  const element = withAddress(node, 'src', (each) => defaultHandlers.image(state, each));
  Object.assign(element.properties, splitSize(node.alt ?? ''));
  return element;
};

/** The library copies a node's attributes with `structuredClone`, which is slow. They hold nothing deeper than a list. */
function copyingFlatly(applyData: State['applyData']): State['applyData'] {
  return (from, to) => {
    const { hProperties, hName, hChildren } = from.data ?? {};
    if (!hProperties) return applyData(from, to);
    const result = applyData({ ...from, data: { hName, hChildren } } as typeof from, to);
    if (result.type === 'element')
      for (const [name, value] of Object.entries(hProperties))
        result.properties[name] = Array.isArray(value) ? [...value] : value;
    return result;
  };
}

/** As the library converts a tree, but sooner, and with pictures' sizes. */
export function convert(tree: Root, options: Options): HtmlTree {
  // The library looks for these with a visitor that takes as long as the conversion, so it is shown only them.
  const definitions: RootContent[] = [];
  walk(tree, (node) => (node.type === 'definition' || node.type === 'footnoteDefinition') && definitions.push(node));
  const outline: Root = { type: 'root', children: definitions };
  const root: Handler = (state, node: Root) => {
    if (node === outline) state.applyData = copyingFlatly(state.applyData);
    return defaultHandlers.root(state, node === outline ? tree : node) as Element;
  };
  return toHast(outline, { ...options, handlers: { root, link, image, ...options.handlers } }) as HtmlTree;
}
