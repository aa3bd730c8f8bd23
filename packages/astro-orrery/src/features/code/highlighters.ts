import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createHighlighterCoreSync, guessEmbeddedLanguages, type HighlighterCore } from 'shiki/core';
import { createOnigurumaEngine } from 'shiki/engine/oniguruma';
import { bundledLanguagesInfo } from 'shiki/langs';
import { once } from '../../core/collections.ts';
import { sharingPatterns } from './shared-patterns.ts';

/** Node has it, but its types come only with a browser's. */
declare const WebAssembly: { instantiate(bytes: Uint8Array, imports: unknown): Promise<never> };

/** Markdown needs one for each mix of languages in its own fences. */
const MAX_HIGHLIGHTERS = 48;

const LANGUAGES = new Map(
  bundledLanguagesInfo.flatMap((info) => [info.id, ...(info.aliases ?? [])].map((name) => [name, info] as const)),
);

/** From its own file, since Shiki's loader would decode it from text, and make Node load its HTTP client. */
const engine = once(() => {
  const wasm = readFileSync(createRequire(import.meta.url).resolve('shiki/onig.wasm'));
  return createOnigurumaEngine({ instantiator: (imports) => WebAssembly.instantiate(wasm, imports) }).then(
    sharingPatterns,
  );
});

/** Oldest first. */
const highlighters = new Map<string, HighlighterCore>();

async function grammarsFor(language: string, code: string) {
  const own = (await LANGUAGES.get(language)?.import())?.default ?? [];
  const optional = new Set(own.flatMap(({ embeddedLangsLazy = [] }) => embeddedLangsLazy));
  const named = optional.size > 0 ? guessEmbeddedLanguages(code, language) : [];
  const inner = named.flatMap((name) => LANGUAGES.get(name) ?? []).filter(({ id }) => optional.has(id));
  const all = [...(await Promise.all(inner.map((info) => info.import()))).flatMap((each) => each.default), ...own];
  return [...new Set(all)];
}

export const isKnownLanguage = (language: string): boolean => LANGUAGES.has(language);

/**
 * A highlighter with only the grammars that this code needs. In a shared one, a block's colours would depend on
 * which languages had come before it, and each new language would have Markdown's grammar compiled again.
 */
export async function highlighterFor(language: string, code: string): Promise<HighlighterCore> {
  const [langs, ready] = await Promise.all([grammarsFor(language, code), engine()]);
  const key = langs.map(({ name }) => name).join();
  if (!highlighters.has(key)) {
    const [oldest] = highlighters;
    if (oldest && highlighters.size === MAX_HIGHLIGHTERS) {
      oldest[1].dispose();
      highlighters.delete(oldest[0]);
    }
    highlighters.set(key, createHighlighterCoreSync({ engine: ready, langs, themes: [], warnings: false }));
  }
  return highlighters.get(key)!;
}
