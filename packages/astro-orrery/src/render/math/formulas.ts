import type { KatexOptions } from 'katex';
import { reasonOf } from '../../diagnostics/diagnostic.ts';
import { DEFINITIONS } from './definitions.ts';
import { environmentMacros } from './environments.ts';
import { accept, type Expander, type Macros, readArgument } from './expander.ts';
import { MATHJAX_COMMANDS } from './mathjax-commands.ts';
import { referenceMacros } from './references.ts';
import { cleanSource } from './source.ts';

export interface Source {
  tex: string;
  isDisplay: boolean;
}

export type Typeset = { html: string } | { fault: string; source: string };

const MAX_LENGTH = 20_000;
const MAX_EXPANSIONS = 10_000;
const MAX_SIZE_EM = 50;
/** A note's macros may hold this many tokens in reserve, and each character of a formula earns a few more. */
const MAX_TOKENS = 100_000;
const TOKENS_PER_CHARACTER = 100;
/** Opens each formula, because only a macro is handed KaTeX's expander. */
const METER = '\\orrery@meter{}';

const INLINE_TAG: Macros = {
  '\\tag': (expander) => {
    accept(expander, '*');
    readArgument(expander);
    return '';
  },
};

function describe(error: unknown): string {
  if (error instanceof RangeError) return 'It nests or expands too deeply';
  const { rawMessage = reasonOf(error) } = error as { rawMessage?: string };
  return rawMessage.startsWith('Too many expansions') ? 'Its macros expand too far' : rawMessage;
}

/** Typesets the formulas of one note, in order. A macro that one defines holds for those after it. */
export async function typesetFormulas(formulas: readonly Source[]): Promise<Typeset[]> {
  const [{ default: katex }] = await Promise.all([import('katex'), import('katex/contrib/mhchem')]);
  const sources = formulas.map(({ tex }) => (tex.length > MAX_LENGTH ? tex : cleanSource(tex)));
  let tokensLeft = MAX_TOKENS;

  const macros: Macros = {
    ...MATHJAX_COMMANDS,
    ...DEFINITIONS,
    ...referenceMacros(sources),
  };
  // KaTeX counts expansions but not their size, so a short formula could otherwise fill the memory.
  function meter(expander: Expander) {
    const push = expander.pushTokens.bind(expander);
    expander.pushTokens = (tokens) => {
      tokensLeft -= tokens.length;
      if (tokensLeft < 0) throw new Error('Its macros expand too far');
      push(tokens);
    };
    return { tokens: [], numArgs: 1 };
  }

  return formulas.map(({ isDisplay }, index) => {
    const source = sources[index]!;
    if (source.length > MAX_LENGTH) return { fault: `It is longer than ${MAX_LENGTH} characters`, source };
    tokensLeft = Math.min(MAX_TOKENS, Math.max(tokensLeft, 0) + source.length * TOKENS_PER_CHARACTER);
    delete macros['\\tag'];
    Object.assign(macros, environmentMacros(isDisplay), isDisplay ? {} : INLINE_TAG, { '\\orrery@meter': meter });
    try {
      const html = katex.renderToString(METER + source, {
        displayMode: isDisplay,
        macros: macros as KatexOptions['macros'],
        globalGroup: true,
        maxExpand: MAX_EXPANSIONS,
        maxSize: MAX_SIZE_EM,
        strict: 'ignore',
        trust: false,
      });
      return { html: html.replace(METER, '') };
    } catch (error) {
      return { fault: describe(error), source };
    }
  });
}
