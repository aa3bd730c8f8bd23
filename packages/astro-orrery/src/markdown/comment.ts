import { type CodeFinder, findCode, NO_CODE } from './code-spans.ts';
import { applyEdits, type Edit, type EditedText, isEscaped, type Span } from './edits.ts';

/** Each costs a parse of the note. Past this many, code no longer shields a `%%`, which hides more, not less. */
const MAX_REPARSES = 50;
const BLOCK_OPENER = /<(?:!--|pre|script|style|textarea)|```|~~~/i;

/**
 * Finds the `%%` that closes a comment. One that seems to be in code may be just that, or the comment
 * may hold a stray backtick or fence. It is code if the marks outside code then pair up.
 */
function findClosingMark(text: string, from: number, codeAt: CodeFinder): number {
  const next = text.indexOf('%%', from);
  if (next < 0 || !codeAt(next)) return next;
  const outside = [...text.slice(next).matchAll(/%%/g)].map(({ index }) => next + index).filter((at) => !codeAt(at));
  return outside.length % 2 === 1 ? (outside[0] ?? next) : next;
}

/** The start of the line, if only indentation and quote marks come before `offset`. */
function bareLineStart(text: string, offset: number): number | undefined {
  let start = offset;
  while (start > 0 && ' \t>'.includes(text.charAt(start - 1))) start--;
  return start === 0 || text[start - 1] === '\n' ? start : undefined;
}

/** The text with comments overwritten in place, so that what is in them cannot open code or HTML. */
function blankOut(text: string, comments: readonly Span[]): string {
  const blanks = comments.map(({ start, end }) => ({ start, end, text: 'x'.repeat(end - start) }));
  return applyEdits(text, blanks).text;
}

function findComments(text: string): { comments: Span[]; unclosedAt?: number } {
  const comments: Span[] = [];
  const opener = /%%|<!--/g;
  const lastHtmlCloser = text.lastIndexOf('-->');
  let codeAt: CodeFinder | undefined;
  let reparses = 0;

  for (let match = opener.exec(text); match; match = opener.exec(text)) {
    const start = match.index;
    codeAt ??= findCode(text);
    if (codeAt(start) || isEscaped(text, start)) continue;
    const isHtml = match[0] === '<!--';
    if (isHtml && lastHtmlCloser < start && bareLineStart(text, start) === undefined) continue;
    const closer = isHtml ? text.indexOf('-->', start + 2) : findClosingMark(text, start + 2, codeAt);
    if (closer < 0) return { comments: [...comments, { start, end: text.length }], unclosedAt: start };
    const end = closer + (isHtml ? 3 : 2);
    comments.push({ start, end });
    opener.lastIndex = end;
    // What opens within a comment has misled the parser about everything after it.
    const firstMark = isHtml ? closer : text.indexOf('%%', start + 2);
    if (codeAt(firstMark) || (!isHtml && BLOCK_OPENER.test(text.slice(start, end)))) {
      codeAt = ++reparses > MAX_REPARSES ? NO_CODE : findCode(blankOut(text, comments));
    }
  }
  return { comments };
}

/** Widens a comment so that the blocks around it parse as they would had it never been typed. */
function toRemoval(text: string, { start, end }: Span): Edit {
  const lineStart = bareLineStart(text, start);
  if (lineStart === undefined) return { start, end, text: '' };
  // Spaces left at the start of a line would make code of it, and an empty line would cut a table or list in two.
  const following = /[ \t]*(\n(?=[ \t>]*(?:\||[-*+] |\d+[.)] )))?/y;
  following.lastIndex = end;
  const [gap = '', lineEnd] = following.exec(text) ?? [];
  return { start: lineEnd ? lineStart : start, end: end + gap.length, text: '' };
}

/**
 * Removes `%%…%%` and `<!-- … -->` outside code, before anything else reads the note. This works on
 * the text, because a comment may start in one block and end in another. An unclosed one hides the rest.
 */
export function removeComments(text: string): EditedText & { unclosedAt: number | undefined } {
  const { comments, unclosedAt } = findComments(text);
  const removals = comments.map((comment) => toRemoval(text, comment));
  return { ...applyEdits(text, removals), unclosedAt };
}
