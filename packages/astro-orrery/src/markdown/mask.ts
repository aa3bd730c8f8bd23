import { once } from '../collections.ts';
import { type CodeFinder, findCode } from './code-spans.ts';
import { applyEdits, type Edit, type EditedText, isEscaped } from './edits.ts';
import { findFormulaEnd, withoutQuoteMarks } from './math.ts';
import { WIKI_LINK } from './wiki-link.ts';

/** A wiki-link or a formula. */
export interface Masked {
  source: string;
  /** Where its placeholder starts in the masked text. */
  offset: number;
}

export interface MaskedText extends EditedText {
  masked: Masked[];
}

// Unicode keeps these code points for a program's own use, so no real text holds them.
const RESERVED = /[\ufdd0-\ufdd2]/g;
export const PLACEHOLDER = /\ufdd0(\d+)\ufdd1/g;
/** Goes before an escaped mark. The parser drops the backslash, and the mark would then be taken for syntax. */
export const GUARD = '\ufdd2';

const TOKEN = new RegExp(
  [
    `(?<link>${WIKI_LINK})`,
    String.raw`(?<escape>\\[\\#=^[!$]|&#(?:35|61|91|94);|&num;)`,
    String.raw`(?<dollar>\$+)`,
    // A dollar in an address or a tag opens no formula.
    String.raw`(?:\]\(|https?://)[^\s()[\]<>]{1,2000}|<[a-z][a-z\d]* [^<>[\n$]{0,500}=["'][^<>[\n]{0,2000}>`,
  ].join('|'),
  'g',
);

/**
 * Swaps each wiki-link and formula for a placeholder, so that the Markdown parser cannot read its `*`, `_`
 * or `|` as formatting. Those that turn out to be in code get their text back in `unmask`.
 */
export function mask(unsafeText: string): MaskedText {
  const text = unsafeText.replace(RESERVED, '\ufffd');
  const masked: Masked[] = [];
  const edits: Edit[] = [];
  let shift = 0;
  const code = once(() => findCode(text));
  const codeAt: CodeFinder = (offset) => code()(offset);
  const tokens = new RegExp(TOKEN);

  function edit(start: number, end: number, replacement: string): void {
    edits.push({ start, end, text: replacement });
    shift += replacement.length - (end - start);
  }
  function hide(start: number, end: number, source = text.slice(start, end)): void {
    masked.push({ source, offset: start + shift });
    edit(start, end, `\ufdd0${masked.length - 1}\ufdd1`);
    tokens.lastIndex = end;
  }

  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const { link, escape: escaped, dollar } = match.groups ?? {};
    const { index } = match;
    if (escaped && !/[\\$]$/.test(escaped)) edit(index, index, GUARD);
    const formulaEnd = dollar && dollar.length <= 2 && findFormulaEnd(text, index, codeAt);
    if (formulaEnd) hide(index, formulaEnd, withoutQuoteMarks(text, index, formulaEnd));
    if (!link || link.slice(2, -2).trim() === '') continue;
    const end = index + link.length;
    // Masking a backtick that opens or closes inline code would change what is code.
    if (link.includes('`') && (codeAt(index) || codeAt(end - 1))) continue;
    hide(text[index - 1] === '!' && !isEscaped(text, index - 1) ? index - 1 : index, end);
  }
  return { ...applyEdits(text, edits), masked };
}
