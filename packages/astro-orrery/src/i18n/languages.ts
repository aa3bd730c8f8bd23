import type { Translation } from './translation.ts';

/** A build reads only its own. */
export const LANGUAGES = new Map<string, () => Promise<{ WORDS: Translation }>>([
  ['ar', () => import('./translations/ar.ts')],
  ['de', () => import('./translations/de.ts')],
  ['ja', () => import('./translations/ja.ts')],
  ['ru', () => import('./translations/ru.ts')],
]);

/** Goes by the language and, for Chinese, the script that the tag implies. English and the unknown have none. */
export async function loadTranslation(lang: string): Promise<Translation | undefined> {
  const locale = new Intl.Locale(lang);
  const load = LANGUAGES.get(locale.language === 'zh' ? `zh-${locale.maximize().script}` : locale.language);
  return (await load?.())?.WORDS;
}
