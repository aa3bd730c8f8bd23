import type { Root } from 'mdast';
import { toText } from './marks.ts';
import { replaceChildren, walk } from './tree.ts';

/** GitHub strikes out `~text~` too. Obsidian takes two tildes, so `H~2~O` stays as it is. */
export function keepSingleTildes(tree: Root, source: string): void {
  walk(tree, (parent) => {
    if (!('children' in parent)) return;
    replaceChildren(parent, (node) => {
      const isSingle = node.type === 'delete' && !source.startsWith('~~', node.position?.start.offset);
      return isSingle ? [toText('~'), ...node.children, toText('~')] : node;
    });
  });
}
