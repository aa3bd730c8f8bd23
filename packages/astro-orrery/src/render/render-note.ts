import type { ElementContent, Root as HtmlTree } from 'hast';
import { raw } from 'hast-util-raw';
import { toHtml } from 'hast-util-to-html';
import type { Nodes, Root } from 'mdast';
import { toHast } from 'mdast-util-to-hast';
import { visit } from 'unist-util-visit';
import type { Destinations } from '../links/destination.ts';
import type { Embeds } from '../links/plan-embeds.ts';
import type { RenderContext } from './context.ts';
import { markDiagrams } from './diagram/mark-diagrams.ts';
import { highlightCode } from './highlight.ts';
import { handleImage } from './image.ts';
import { inheritMacros, typesetMath } from './math/typeset.ts';
import { frameEmbed, scopeIds } from './note-embed.ts';
import { rewriteUrls } from './rewrite-urls.ts';
import { sanitizeRawHtml } from './sanitize.ts';

/** A note, or the part of one that is embedded. */
export interface Passage {
  path: string;
  tree: Root;
  destinations: Destinations;
  embeds: Embeds;
}

interface Page {
  context: RenderContext;
  rawHtml: 'parsed' | 'as text';
  embedCount: number;
}

const hasRawHtml = (node: Nodes): boolean =>
  node.type === 'html' || ('children' in node && node.children.some(hasRawHtml));

function toSafeTree(tree: Root, { context: { words, trustHtml }, rawHtml }: Page): HtmlTree {
  const converted = toHast(tree, {
    allowDangerousHtml: true,
    handlers: { image: handleImage },
    footnoteLabel: words.footnotes,
    footnoteBackLabel: words.backToText,
  }) as HtmlTree;
  if (!hasRawHtml(tree)) return converted;
  if (rawHtml === 'parsed') return trustHtml ? (raw(converted) as HtmlTree) : sanitizeRawHtml(converted);
  visit(converted, 'raw', (node) => void Object.assign(node, { type: 'text' }));
  return converted;
}

/** Each passage is parsed and sanitised by itself, so that its unclosed tags end with it. */
async function renderPassage(
  { path, tree, destinations, embeds }: Passage,
  page: Page,
  idPrefix = '',
): Promise<HtmlTree> {
  const html = toSafeTree((await page.context.remark?.(structuredClone(tree), path)) ?? tree, page);
  if (idPrefix) scopeIds(html, idPrefix);
  const deferred: (() => Promise<void>)[] = [];
  const waiting = new Map([...embeds].map(([key, list]) => [key, list.values()]));

  function embedNote(key: string, href: string) {
    const embed = waiting.get(key)?.next().value;
    if (!embed) return undefined;
    const { frame, content } = frameEmbed(embed, href);
    inheritMacros(content, embed.note.body.formulas);
    const prefix = `embed-${++page.embedCount}:`;
    const inner: Passage = {
      ...embed.note,
      embeds: embed.embeds,
      tree: { type: 'root', children: [...embed.part.nodes] },
    };
    deferred.push(async () => {
      content.children = (await renderPassage(inner, page, prefix)).children as ElementContent[];
    });
    return frame;
  }

  rewriteUrls(html, { context: page.context, destinations, embedNote, defer: (work) => deferred.push(work) });
  markDiagrams(html, page.context.urls, destinations);
  // One at a time, so that the embeds are numbered alike in every build.
  for (const work of deferred) await work();
  return html;
}

async function renderPage(passage: Passage, context: RenderContext, rawHtml: Page['rawHtml']): Promise<string> {
  const html = await renderPassage(passage, { context, rawHtml, embedCount: 0 });
  await highlightCode(html);
  await typesetMath(html, context.urls);
  // The only raw nodes left are typeset formulas, and what the site's own plugins add.
  return toHtml((await context.rehype?.(html, passage.path)) ?? html, { allowDangerousHtml: true });
}

/** Turns a note into HTML that is safe to put in a page. Its tree is left as it was. */
export async function renderNote(passage: Passage, context: RenderContext): Promise<string> {
  try {
    return await renderPage(passage, context, 'parsed');
  } catch (error) {
    // Nesting within nested embeds can overflow the stack, and one note must not stop the build.
    if (error instanceof RangeError) return renderPage({ ...passage, embeds: new Map() }, context, 'as text');
    throw error;
  }
}
