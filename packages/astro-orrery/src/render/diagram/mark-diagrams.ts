import type { Root } from 'hast';
import { SKIP, visit } from 'unist-util-visit';
import type { Urls } from '../../links/urls.ts';
import { ENTRY } from './mermaid-files.ts';
import { withoutComments } from './source.ts';

/** Wraps each Mermaid block in the element that draws it. Until it does, the block is shown as code. */
export function markDiagrams(tree: Root, urls: Urls): void {
  visit(tree, 'element', (pre, index, parent) => {
    if (pre.tagName !== 'pre' || !parent || index === undefined) return undefined;
    const [code] = pre.children;
    if (code?.type !== 'element' || !/^language-mermaid(,|$)/i.test(String(code.properties.className))) return SKIP;
    for (const text of code.children) {
      if (text.type === 'text') text.value = withoutComments(text.value);
    }
    parent.children[index] = {
      type: 'element',
      tagName: 'orrery-diagram',
      properties: { dataMermaid: urls.file(ENTRY) },
      children: [pre],
    };
    return SKIP;
  });
}
