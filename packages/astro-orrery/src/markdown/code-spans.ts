import { lastAtMost } from '../collections.ts';
import { parseCommonMark, walk } from './commonmark.ts';
import type { Span } from './edits.ts';

/** Returns the code block or inline code that covers an offset. */
export type CodeFinder = (offset: number) => Span | undefined;

export const NO_CODE: CodeFinder = () => undefined;

/** Asks the parser where the code is, because only it knows what a fence within a list within a quote is. */
export function findCode(text: string): CodeFinder {
  if (!/[`\t]|~~~| {4}/.test(text)) return NO_CODE;
  const spans: Span[] = [];
  walk(parseCommonMark(text), ({ type, position }) => {
    if (type !== 'code' && type !== 'inlineCode') return;
    spans.push({ start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 });
  });
  const starts = spans.map(({ start }) => start);
  return (offset) => {
    const span = spans[lastAtMost(starts, offset)];
    return span && offset < span.end ? span : undefined;
  };
}
