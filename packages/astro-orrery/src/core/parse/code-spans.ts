import { lastAtMost, once } from '../collections.ts';
import { parseMarkdown } from './dialect/parse.ts';
import type { Span } from './edits.ts';
import { walk } from './tree.ts';

/** Returns the code block or inline code that covers an offset. */
export type CodeFinder = (offset: number) => Span | undefined;

export const NO_CODE: CodeFinder = () => undefined;

/** The spans are in order and do not overlap. */
export function findSpans(spans: readonly Span[]): CodeFinder {
  const starts = spans.map(({ start }) => start);
  return (offset) => {
    const span = spans[lastAtMost(starts, offset)];
    return span && offset < span.end ? span : undefined;
  };
}

/** Asks the parser where the code is, because only it knows what a fence within a list within a quote is. */
export function parseForCode(
  text: string,
  isBlockMeant: (source: string, isLast: boolean) => boolean = () => true,
): CodeFinder {
  const spans: Span[] = [];
  const lastOffset = text.trimEnd().length;
  const { tree, originOf } = parseMarkdown(text, { readsEmphasis: false });
  walk(tree, ({ type, position }) => {
    if (type !== 'code' && type !== 'inlineCode') return;
    const [start, end] = [originOf(position?.start.offset ?? 0), originOf(position?.end.offset ?? 0)];
    if (type === 'inlineCode' || isBlockMeant(text.slice(start, end), end >= lastOffset)) spans.push({ start, end });
  });
  return findSpans(spans);
}

/** Past this many, a parse is cheaper than looking around each offset. */
const MAX_GLANCES = 250;

const INDENTED = /\t| {4}/;

/** False only where no code can be: before any fence, with no indented line to be in, and not between backticks. */
function mayBeCode(text: string, offset: number, firstFence: number): boolean {
  if (firstFence >= 0 && firstFence <= offset) return true;
  const endOf = (mark: string) => (text.includes(mark, offset) ? text.indexOf(mark, offset) : text.length);
  // An empty line goes with the one before it.
  let start = offset;
  while (start > 0 && /[\s>]/.test(text.charAt(start))) start--;
  if (INDENTED.test(text.slice(text.lastIndexOf('\n', start) + 1, endOf('\n')))) return true;
  const blockStart = Math.max(0, text.lastIndexOf('\n\n', offset));
  return text.slice(blockStart, offset + 1).includes('`') && text.slice(offset, endOf('\n\n')).includes('`');
}

/** The same, but it parses only if it has to, which for most notes would double their cost. */
export function findCode(text: string, isBlockMeant?: Parameters<typeof parseForCode>[1]): CodeFinder {
  if (!/[`\t]|~~~| {4}/.test(text)) return NO_CODE;
  const parsed = once(() => parseForCode(text, isBlockMeant));
  const firstFence = text.search(/```|~~~/);
  let glances = 0;
  return (offset) => (++glances > MAX_GLANCES || mayBeCode(text, offset, firstFence) ? parsed()(offset) : undefined);
}
