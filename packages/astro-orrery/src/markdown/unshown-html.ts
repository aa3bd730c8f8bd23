import type { Nodes, Parents, Root } from 'mdast';
import { walk } from './commonmark.ts';

/** The sanitiser removes these with their contents. */
export const UNSHOWN_TAGS = ['script', 'style', 'template', 'textarea', 'noscript', 'title'];
const UNSHOWN_TAG = new RegExp(`^<(/?)(${UNSHOWN_TAGS.join('|')})(?:\\s[^>]*)?>$`, 'i');

function dropFrom(parent: Parents): void {
  const kept: Nodes[] = [];
  const openedAt = new Map<string, number>();
  for (const child of parent.children) {
    const [source, slash, name = ''] = (child.type === 'html' && UNSHOWN_TAG.exec(child.value)) || [];
    const tag = name.toLowerCase();
    const opener = openedAt.get(tag);
    if (source && slash && opener !== undefined && opener < kept.length) {
      kept.length = opener;
      openedAt.delete(tag);
      continue;
    }
    if (source && !slash && opener === undefined) openedAt.set(tag, kept.length);
    kept.push(source ? { type: 'text', value: source } : child);
  }
  parent.children = kept as typeof parent.children;
}

/**
 * Removes `<script>…</script>` and its like from running text, so that what they hold makes no link or excerpt.
 * A lone one, as in "use a <style> tag", becomes text: as HTML it would swallow the rest of the note.
 */
export function dropUnshownHtml(tree: Root): void {
  walk(tree, (node) => {
    const holdsBlocks = ['root', 'blockquote', 'listItem', 'footnoteDefinition'].includes(node.type);
    if (!holdsBlocks && 'children' in node && node.children.some(({ type }) => type === 'html')) dropFrom(node);
  });
}
