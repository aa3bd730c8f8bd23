import type { Nodes, Root } from 'mdast';
import { replaceChildren, walk } from './commonmark.ts';

function splitLines(node: Nodes): Nodes | Nodes[] {
  if (node.type !== 'text' || !node.value.includes('\n')) return node;
  return node.value.split('\n').flatMap((value, line): Nodes[] => {
    const text: Nodes[] = value ? [{ type: 'text', value }] : [];
    return line === 0 ? text : [{ type: 'break' }, ...text];
  });
}

/** In Obsidian a single newline breaks the line, unless the vault has Strict line breaks on. */
export function breakLines(tree: Root): void {
  walk(tree, (node) => 'children' in node && replaceChildren(node, splitLines));
}
