import type { Properties } from 'hast';
import type { Link, Nodes, Parents, Text } from 'mdast';
import type {} from 'mdast-util-to-hast';

declare module 'mdast' {
  interface Data {
    /** Where a heading or a list item starts in its file. */
    line?: number;
    /** What stands for the node in summaries and search, if not its value. */
    plainText?: string;
    /** What stands for it in a link to a heading, if not that. */
    typedText?: string;
    /** Its text is a label, such as a tag, and no part of a sentence. */
    isLabel?: boolean;
    /** It is inline to Markdown, but is shown on a line of its own. */
    isBlock?: boolean;
    /** It is in a hidden element that trusted HTML has kept. */
    isHidden?: boolean;
    isWikiLink?: boolean;
    /** On a quote: it is rendered by itself, with this before its ids, so that its footnotes and open tags stay within. */
    sealedAs?: string;
  }
}

/** Calls `enter` for each node in document order. Returning `'skip'` leaves out a node's children. */
export function walk(node: Nodes, enter: (node: Nodes) => unknown): void {
  if (enter(node) === 'skip') return;
  const { children } = node as Partial<Parents>;
  if (children) for (let at = 0; at < children.length; at++) walk(children[at]!, enter);
}

/** Replaces each child of `parent` by what `replace` returns for it, in time linear in their number. */
export function replaceChildren(
  parent: Parents,
  replace: (child: Nodes, previous: Nodes | undefined) => Nodes | Nodes[],
): void {
  const children: Nodes[] = parent.children;
  // Most lists come out as they were, and then none is made.
  let replaced: Nodes[] | undefined;
  for (let index = 0; index < children.length; index++) {
    const result = replace(children[index]!, children[index - 1]);
    if (result === children[index] && !replaced) continue;
    replaced ??= children.slice(0, index);
    if (Array.isArray(result)) for (const node of result) replaced.push(node);
    else replaced.push(result);
  }
  if (replaced) parent.children = replaced as typeof parent.children;
}

/** Adds to the attributes that a node's element will get. */
export function setAttributes(node: Nodes, attributes: Properties): void {
  node.data = { ...node.data, hProperties: { ...node.data?.hProperties, ...attributes } };
}

export function classesOf(node: Nodes | undefined): readonly unknown[] {
  const classes = node?.data?.hProperties?.className;
  return Array.isArray(classes) ? classes : [];
}

/** A web address that is its own text, which holds no syntax. */
export function isAutolink(node: Nodes): node is Link & { children: [Text] } {
  if (node.type !== 'link' || node.children.length !== 1) return false;
  const [text] = node.children;
  return text?.type === 'text' && /^(?:https?:|mailto:)/i.test(node.url) && node.url.endsWith(text.value);
}

export const isBreakTag = (node: Nodes | undefined): boolean => node?.type === 'html' && /^<br\b/i.test(node.value);
