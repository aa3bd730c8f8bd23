import { describe, expect, test } from 'vitest';
import { BACKLINKS_WORDS } from '../i18n/en/backlinks.ts';
import { CANVAS_WORDS } from '../i18n/en/canvas.ts';
import { EXPLORER_WORDS } from '../i18n/en/explorer.ts';
import { LIVE_VIEW_WORDS } from '../i18n/en/live-view.ts';
import { LOCAL_GRAPH_WORDS } from '../i18n/en/local-graph.ts';
import { NOTE_WORDS } from '../i18n/en/note.ts';
import { SEARCH_WORDS } from '../i18n/en/search.ts';
import { SKY_WORDS } from '../i18n/en/sky.ts';
import { TAG_CLOUD_WORDS } from '../i18n/en/tag-cloud.ts';
import { THEME_WORDS } from '../i18n/en/theme.ts';
import { LANGUAGES, loadTranslation } from '../i18n/languages.ts';
import { createLocale } from '../i18n/locale.ts';
import { fillCounted } from '../i18n/plural.ts';
import { parseOptions } from './options.ts';
import { translate } from './translate.ts';

const ENGLISH = {
  backlinks: BACKLINKS_WORDS,
  canvas: CANVAS_WORDS,
  explorer: EXPLORER_WORDS,
  liveView: LIVE_VIEW_WORDS,
  localGraph: LOCAL_GRAPH_WORDS,
  note: NOTE_WORDS,
  search: SEARCH_WORDS,
  sky: SKY_WORDS,
  tagCloud: TAG_CLOUD_WORDS,
  theme: THEME_WORDS,
};
/** Other texts are filled in by scripts that cannot choose a form. */
const COUNTED = /^(?:theme\.(?:notes|minutes)|note\.(?:results|tasks)|search\.count|explorer\.count\w*)$/;

const flatten = (tables) =>
  Object.entries(tables).flatMap(([group, texts]) =>
    Object.entries(texts).map(([key, text]) => [`${group}.${key}`, text]),
  );
const blanksOf = (texts) =>
  Object.fromEntries(texts.map(([key, text]) => [key, [...new Set(text.match(/(?<=\{)\w+/g))].sort()]));
const wordsFor = async (lang, words) => (await translate(parseOptions({ vault: 'notes', lang, words }))).words;

describe.each([...LANGUAGES.keys()])('%s', (lang) => {
  test('has every text, with the blanks of the English one', async () => {
    const english = flatten(ENGLISH).filter(([key]) => !/One$|\.one[A-Z]/.test(key));
    expect(blanksOf(flatten(await loadTranslation(lang)))).toEqual(blanksOf(english));
  });

  test('has a form for each kind of count, and only where one is chosen', async () => {
    const rules = new Intl.PluralRules(lang);
    const needed = [...new Set(Array.from({ length: 1001 }, (_, count) => rules.select(count)))].sort();
    const withForms = flatten(await loadTranslation(lang)).filter(([, text]) => text.includes('|'));
    for (const [key, text] of withForms) {
      expect(key).toMatch(COUNTED);
      expect(text.match(/(?<=\|)\w+(?=:)/g).sort(), key).toEqual(needed);
    }
    // A Turkish noun stays singular after a number.
    const nouns =
      needed.length > 1 && lang !== 'tr' ? ['theme.notes', 'note.results', 'search.count', 'explorer.count'] : [];
    expect(withForms.map(([key]) => key)).toEqual(expect.arrayContaining(nouns));
  });
});

test.each([
  ['de-AT', 'Archiv'],
  ['RU', 'Архив'],
  ['ar-EG', 'الأرشيف'],
  ['pt-BR', 'Arquivo'],
  ['zh', '归档'],
  ['zh-CN', '归档'],
  ['zh-Hans-HK', '归档'],
  ['zh-TW', '彙整'],
  ['zh-HK', '彙整'],
  ['en-GB', undefined],
  ['sw', undefined],
])('the language %s is chosen by its tag', async (lang, archive) => {
  expect((await wordsFor(lang))?.theme.archive).toBe(archive);
});

test('an existing site is translated only if it asks', async () => {
  const plain = parseOptions({});
  expect(await translate(plain)).toEqual(plain);
  expect((await translate(parseOptions({ lang: 'de' }))).words.backlinks.title).toBe('Rückverweise');
});

test.each([
  ['ru', [1, 2, 5, 11, 21], ['1 заметка', '2 заметки', '5 заметок', '11 заметок', '21 заметка']],
  ['pl', [1, 22, 21], ['1 notatka', '22 notatki', '21 notatek']],
  ['uk', [1, 22, 25], ['1 нотатка', '22 нотатки', '25 нотаток']],
  ['ar', [1, 2, 3, 11], ['ملاحظة واحدة', 'ملاحظتان', '3 ملاحظات', '11 ملاحظة']],
])('%s counts by its own rules', async (lang, counts, expected) => {
  const { search, theme } = await wordsFor(lang);
  expect(counts.map((count) => fillCounted(search.count, { count }))).toEqual(expected);
  expect(counts.map((count) => createLocale(`${lang}-u-nu-latn`, theme).say('notes', { count }))).toEqual(expected);
  expect(search.countOne).toBe(expected[0]);
});

test('the site’s own words win, for the singular too', async () => {
  const words = await wordsFor('de', { theme: { notes: '{count} Zettel' }, search: { countOne: 'Ein Treffer' } });
  const { say } = createLocale('de', words.theme);
  expect([say('notes', { count: 1 }), say('notes', { count: 1200 })]).toEqual(['1 Zettel', '1.200 Zettel']);
  expect([words.search.countOne, words.theme.archive]).toEqual(['Ein Treffer', 'Archiv']);
});

test('a language without a translation can have plurals in the site’s own words', async () => {
  const { search } = await wordsFor('cs', { search: { count: '{count|one:# nález|few:# nálezy|other:# nálezů}' } });
  const said = [3, 5].map((count) => fillCounted(search.count, { count }));
  expect([search.countOne, ...said]).toEqual(['1 nález', '3 nálezy', '5 nálezů']);
});

test('translated options can be read again, as the command line has Astro do', async () => {
  const words = await wordsFor('ru');
  expect(await wordsFor('ru', words)).toEqual(words);
});
