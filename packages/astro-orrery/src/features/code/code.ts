import type { Element, Parents, Root } from 'hast';
import type { Nodes } from 'mdast';
import type { Feature } from '../../core/feature.ts';
import { walk } from '../../core/parse/tree.ts';
import type { PageFacts } from '../../core/render/scope.ts';
import { colour, DEFAULT_THEMES } from './colour.ts';

/** A longer block is data rather than code to read, and colouring it could take minutes. */
const MAX_CODE_LENGTH = 50_000;
const REHEARSED_LENGTH = 2000;

interface CodeBlock {
  pre: Element;
  language: string;
  code: string;
}

/** Each outermost `<pre>`, in order. The general tree visitors are several times slower, and this runs on every page. */
function findPreBlocks(parent: Parents, found: Element[] = []): Element[] {
  for (const child of parent.children) {
    if (child.type !== 'element') continue;
    if (child.tagName === 'pre') found.push(child);
    else findPreBlocks(child, found);
  }
  return found;
}

function readCode(pre: Element): CodeBlock | [] {
  const [code, ...others] = pre.children;
  if (code?.type !== 'element' || others.length > 0) return [];
  const [text, ...markup] = code.children;
  const language = /^language-([^,]+)/.exec(String(code.properties.className))?.[1]?.toLowerCase();
  if (!language || text?.type !== 'text' || markup.length > 0 || text.value.length > MAX_CODE_LENGTH) return [];
  return { pre, language, code: text.value.replace(/\n$/, '') };
}

/** A block in an unknown language stays plain. A theme that the site chose brings its own ground, for every block. */
async function highlightCode(tree: Root, { codeTheme }: PageFacts): Promise<void> {
  const themes = typeof codeTheme === 'string' ? { light: codeTheme, dark: codeTheme } : (codeTheme ?? DEFAULT_THEMES);
  const pres = findPreBlocks(tree);
  // It scrolls sideways, so a keyboard must be able to reach it.
  for (const pre of pres) pre.properties.tabIndex = 0;
  const blocks = pres.flatMap(readCode);
  const answers = await Promise.all(blocks.map(({ language, code }) => colour({ language, code, themes })));
  for (const [at, { pre, language }] of blocks.entries()) {
    const coloured = answers[at];
    if (!coloured) continue;
    // A block's id is on the code element, which is replaced.
    pre.properties.id ??= (pre.children[0] as Element).properties.id;
    pre.children = coloured.children;
    Object.assign(pre.properties, { className: ['orrery-code'], dataLanguage: language });
  }
  if (!codeTheme || pres.length === 0) return;
  const { ground } = (await colour({ language: '', code: '', themes }))!;
  for (const { properties } of pres)
    Object.assign(properties, { dataCodeTheme: '', style: [ground, properties.style ?? []].flat().join(';') });
}

/** How much of each language has been coloured to no end but to have its grammar compiled. */
const rehearsed = new Map<string, number>();

function rehearse(tree: Nodes): void {
  walk(tree, (node) => {
    const language = node.type === 'code' && /^[^,]+/.exec(node.lang ?? '')?.[0].toLowerCase();
    if (!language) return;
    const length = rehearsed.get(language) ?? 0;
    if (length >= REHEARSED_LENGTH) return;
    rehearsed.set(language, length + node.value.length);
    colour({ language, code: node.value.slice(0, REHEARSED_LENGTH), themes: DEFAULT_THEMES }).catch(() => {});
  });
}

export const code: Feature = { name: 'code', prepare: rehearse, finish: highlightCode };
