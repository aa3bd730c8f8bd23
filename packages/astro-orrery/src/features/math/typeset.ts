import type { Element, ElementContent, Parents, Root } from 'hast';
import { hasClass } from '../../core/render/elements.ts';
import type { PageFacts } from '../../core/render/scope.ts';
import { FORMULAS } from './find-formulas.ts';
import { DEFINES, type Source, type Typeset, typesetFormulas } from './formulas.ts';
import { styleSheet } from './katex-files.ts';

interface Span extends Source {
  span: Element;
}

/** The formulas of the page's own note, and apart from them those of each embed. */
function findSpans(tree: Root, embedded: PageFacts['embedded']): Map<Parents, Span[]> {
  const byNote = new Map<Parents, Span[]>();
  function search(parent: Parents, note: Parents): void {
    for (const span of parent.children) {
      if (span.type !== 'element') continue;
      const [text, ...markup] = span.children;
      if (hasClass(span, 'orrery-math') && text?.type === 'text' && markup.length === 0) {
        if (!byNote.has(note)) byNote.set(note, []);
        byNote.get(note)!.push({ span, tex: text.value, isDisplay: hasClass(span, 'orrery-math-display') });
      } else search(span, embedded.has(span) ? span : note);
    }
  }
  search(tree, tree);
  return byNote;
}

function definitionsBefore(spans: Span[], formulas: readonly Source[]): Source[] {
  const start = formulas.findIndex((_, at) => spans.every(({ tex }, offset) => formulas[at + offset]?.tex === tex));
  return formulas
    .slice(0, start < 0 ? undefined : start)
    .filter(({ tex }) => DEFINES.test(tex) || tex.includes('\\label'));
}

function show({ span, isDisplay }: Span, result: Typeset): void {
  // It scrolls sideways, so a keyboard must be able to reach it.
  if (isDisplay) span.properties.tabIndex = 0;
  if ('html' in result) {
    span.children = [{ type: 'raw', value: result.html } as ElementContent];
    return;
  }
  span.properties.className = [...(span.properties.className as string[]), 'orrery-math-broken'];
  span.children = [
    { type: 'element', tagName: 'code', properties: {}, children: [{ type: 'text', value: result.source }] },
  ];
}

/** Typesets the TeX in each `.orrery-math` of a page. A bad formula keeps its source, and is marked. */
export async function typesetMath(tree: Root, { urls, embedded }: PageFacts): Promise<void> {
  const byNote = findSpans(tree, embedded);
  if (byNote.size === 0) return;
  for (const [note, spans] of byNote) {
    // An embedded section may use the macros that its note defines above it.
    const body = embedded.get(note);
    const definitions = body ? definitionsBefore(spans, FORMULAS.of(body)) : [];
    const results = await typesetFormulas([...definitions, ...spans]);
    for (const [index, span] of spans.entries()) show(span, results[definitions.length + index]!);
  }
  // First, so that no formula is painted before its styles.
  tree.children.unshift({
    type: 'element',
    tagName: 'link',
    properties: { rel: ['stylesheet'], href: urls.file(styleSheet()) },
    children: [],
  });
}
