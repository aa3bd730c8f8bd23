import type { Root as HtmlTree } from 'hast';
import { toHtml } from 'hast-util-to-html';
import type { Root } from 'mdast';
import { toHast } from 'mdast-util-to-hast';
import type { Destinations } from '../links/destination.ts';
import { walk } from '../markdown/commonmark.ts';
import { highlightCode } from './highlight.ts';
import { handleImage } from './image.ts';
import { rewriteUrls } from './rewrite-urls.ts';
import { sanitizeRawHtml } from './sanitize.ts';

function hasRawHtml(tree: Root): boolean {
  let isFound = false;
  walk(tree, ({ type }) => {
    isFound ||= type === 'html';
  });
  return isFound;
}

async function toSafeHtml(tree: Root, destinations: Destinations, rawHtml: 'parsed' | 'as text'): Promise<string> {
  const converted = toHast(tree, { allowDangerousHtml: true, handlers: { image: handleImage } }) as HtmlTree;
  const html = rawHtml === 'parsed' && hasRawHtml(tree) ? sanitizeRawHtml(converted) : converted;
  rewriteUrls(html, destinations);
  await highlightCode(html);
  return toHtml(html);
}

/** Turns a note's tree into HTML that is safe to put in a page. The tree is left as it was. */
export async function renderNote(tree: Root, destinations: Destinations): Promise<string> {
  try {
    return await toSafeHtml(tree, destinations, 'parsed');
  } catch (error) {
    // Thousands of unclosed tags overflow the stack, and one note must not stop the build.
    if (error instanceof RangeError) return toSafeHtml(tree, destinations, 'as text');
    throw error;
  }
}
