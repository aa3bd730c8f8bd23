import {
  type Expander,
  type Expansion,
  grouped,
  type Macros,
  readArgument,
  readOptional,
  type Token,
  textOf,
  tokensOf,
} from './expander.ts';

/** KaTeX's nearest environment in display and in inline maths. They are starred, as Obsidian numbers nothing itself. */
const NEAREST = new Map([
  ['align', ['align*', 'aligned']],
  ['alignat', ['alignat*', 'alignedat']],
  ['eqnarray', ['darray', 'darray']],
  ['equation', ['equation*', 'gathered']],
  ['flalign', ['align*', 'aligned']],
  ['gather', ['gather*', 'gathered']],
  ['multline', ['gather*', 'gathered']],
  ['multlined', ['gathered', 'gathered']],
  ['split', ['aligned', 'aligned']],
]);

/** What KaTeX needs after `\begin{name}`. */
function readColumns(name: string, expander: Expander): Token[] {
  if (name === 'eqnarray') return grouped(tokensOf(...'rcl'));
  if (name === 'array') {
    readOptional(expander);
    // MathJax passes over whatever else is in the list, such as `@{}`.
    const columns = textOf(readArgument(expander)).replace(/\{[^{}]*\}|[^lcr|:]/g, '');
    return grouped(tokensOf(...columns));
  }
  if (name === 'alignat' || name === 'alignedat') {
    const count = textOf(readArgument(expander));
    // KaTeX would set aside memory for any number.
    if (!/^\d\d?$/.test(count)) throw new Error(`{${name}} takes up to 99 pairs of columns, not "${count}"`);
    return grouped(tokensOf(...count));
  }
  return [];
}

/** Takes over `\begin` and `\end`, for the author's own environments and those that KaTeX lacks. */
export function environmentMacros(isDisplay: boolean): Macros {
  const translate =
    (command: string) =>
    (expander: Expander): Expansion => {
      const name = textOf(readArgument(expander));
      const own = `${command}{${name}}`;
      if (expander.macros.get(own)) return { tokens: tokensOf(own), numArgs: 0 };
      const unstarred = name.replace(/\*$/, '');
      const nearest = NEAREST.get(unstarred)?.[isDisplay ? 0 : 1] ?? name;
      const columns = command === '\\begin' ? readColumns(unstarred, expander) : [];
      return { tokens: [...columns, ...grouped(tokensOf(...nearest)), { text: command, noexpand: true }], numArgs: 0 };
    };
  return { '\\begin': translate('\\begin'), '\\end': translate('\\end') };
}
