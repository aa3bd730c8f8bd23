import type { Translation } from './translation.ts';

/** A build reads only its own. */
export const LANGUAGES = new Map<string, () => Promise<{ WORDS: Translation }>>([
  ['ar', () => import('./translations/ar.ts')],
  ['de', () => import('./translations/de.ts')],
  ['es', () => import('./translations/es.ts')],
  ['fr', () => import('./translations/fr.ts')],
  ['it', () => import('./translations/it.ts')],
  ['ja', () => import('./translations/ja.ts')],
  ['ko', () => import('./translations/ko.ts')],
  ['nl', () => import('./translations/nl.ts')],
  ['pl', () => import('./translations/pl.ts')],
  ['pt', () => import('./translations/pt.ts')],
  ['ru', () => import('./translations/ru.ts')],
  ['tr', () => import('./translations/tr.ts')],
  ['uk', () => import('./translations/uk.ts')],
  ['zh-Hans', () => import('./translations/zh-hans.ts')],
  ['zh-Hant', () => import('./translations/zh-hant.ts')],
]);

/** Goes by the language and, for Chinese, the script that the tag implies. English and the unknown have none. */
export async function loadTranslation(lang: string): Promise<Translation | undefined> {
  const locale = new Intl.Locale(lang);
  const load = LANGUAGES.get(locale.language === 'zh' ? `zh-${locale.maximize().script}` : locale.language);
  return (await load?.())?.WORDS;
}
