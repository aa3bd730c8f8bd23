import type { Element, ElementContent, Root } from 'hast';
import { SKIP, visit } from 'unist-util-visit';
import type { Urls } from '../../links/urls.ts';
import { typesetFormulas } from './formulas.ts';
import { STYLE_SHEET } from './katex-files.ts';

function classesOf({ properties: { className } }: Element): string[] {
  return Array.isArray(className) ? className.map(String) : [];
}

/** Typesets the TeX in each `.orrery-math` of one note. A bad formula keeps its source, and is marked. */
export async function typesetMath(tree: Root, urls: Urls): Promise<void> {
  const formulas: { span: Element; tex: string; isDisplay: boolean }[] = [];
  visit(tree, 'element', (span) => {
    const classes = classesOf(span);
    if (!classes.includes('orrery-math')) return undefined;
    const [text, ...markup] = span.children;
    if (text?.type === 'text' && markup.length === 0) {
      formulas.push({ span, tex: text.value, isDisplay: classes.includes('orrery-math-display') });
    }
    return SKIP;
  });
  if (formulas.length === 0) return;

  for (const [index, result] of (await typesetFormulas(formulas)).entries()) {
    const { span, isDisplay } = formulas[index]!;
    // It scrolls sideways, so a keyboard must be able to reach it.
    if (isDisplay) span.properties.tabIndex = 0;
    if ('html' in result) {
      span.children = [{ type: 'raw', value: result.html } as ElementContent];
    } else {
      Object.assign(span.properties, { className: [...classesOf(span), 'orrery-math-broken'], title: result.fault });
      span.children = [
        { type: 'element', tagName: 'code', properties: {}, children: [{ type: 'text', value: result.source }] },
      ];
    }
  }
  // First, so that no formula is painted before its styles.
  tree.children.unshift({
    type: 'element',
    tagName: 'link',
    properties: { rel: ['stylesheet'], href: urls.file(STYLE_SHEET) },
    children: [],
  });
}
