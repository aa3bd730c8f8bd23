import { expect, test } from 'vitest';
import { LANGUAGES } from '../../packages/astro-orrery/src/i18n/languages.ts';
import { createLocale } from '../../packages/astro-orrery/src/i18n/locale.ts';
import { parseOptions } from '../../packages/astro-orrery/src/options/options.ts';
import { translate } from '../../packages/astro-orrery/src/options/translate.ts';

test('the languages that have a translation', () => {
  expect([...LANGUAGES.keys()].join(' ')).toBe('ar de es fr it ja ko nl pl pt ru tr uk zh-Hans zh-Hant');
});

test('how plural forms are written in the words option', async () => {
  const notes = '{count|one:# poznámka|few:# poznámky|other:# poznámek}';
  const { lang, words } = await translate(parseOptions({ lang: 'cs', words: { theme: { notes } } }));
  const { say } = createLocale(lang, words.theme);
  expect([1, 3, 5].map((count) => say('notes', { count }))).toEqual(['1 poznámka', '3 poznámky', '5 poznámek']);
});
