import { readFileSync } from 'node:fs';
import { createHighlighterCore } from 'shiki/core';
import { createOnigurumaEngine } from 'shiki/engine/oniguruma';
import { bundledLanguages } from 'shiki/langs';
import { expect, test } from 'vitest';
import { sharingPatterns } from './shared-patterns.ts';

const plain = await createOnigurumaEngine(import('shiki/wasm'));
const fileAt = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

async function tokensOf(engine, lang, code) {
  const themes = [import('shiki/themes/github-dark-default.mjs')];
  const shiki = await createHighlighterCore({ engine, themes, langs: [bundledLanguages[lang]], warnings: false });
  return shiki.codeToTokensBase(code, { lang, theme: 'github-dark-default', tokenizeTimeLimit: 0 });
}

test.each([
  ['ts', './shared-patterns.ts'],
  ['css', './code-theme.css'],
  ['md', '../../../../../README.md'],
  ['sh', '../../../../../.ci/run'],
])('%s has the colours that Oniguruma alone gives it', async (lang, path) => {
  const code = fileAt(path);
  expect(await tokensOf(sharingPatterns(plain), lang, code)).toEqual(await tokensOf(plain, lang, code));
});

test('a pattern is compiled once for all rules, and not before it is tried', () => {
  const compiled = [];
  const engine = sharingPatterns({
    ...plain,
    createScanner: (patterns) => compiled.push(...patterns) && plain.createScanner(patterns),
  });
  const find = (patterns) => engine.createScanner(patterns).findNextMatchSync('ab', 0, 0).index;
  expect([find(['b+', 'a+', 'c+']), find(['b+', 'a+'])]).toEqual([1, 1]);
  expect(compiled).toEqual(['b+', 'a+']);
});
