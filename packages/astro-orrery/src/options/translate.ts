import { loadTranslation } from '../i18n/languages.ts';
import { bindForms, fillCounted } from '../i18n/plural.ts';
import type { Options } from './options.ts';

type Tables = Record<string, Record<string, string | undefined> | undefined>;

/** The texts that are shown for exactly one, each with the text that a translation makes it from. */
const SINGULARS = [
  ['search', 'countOne', 'count'],
  ['note', 'oneResult', 'results'],
  ['note', 'oneTask', 'tasks'],
] as const;

/** Lays the texts of the site's language under its own `words`, so nothing further on knows of translations. */
export async function translate(options: Options): Promise<Options> {
  const { lang } = options;
  const translated: Tables = { ...(await loadTranslation(lang)) };
  const own: Tables = options.words ?? {};
  const groups = Object.keys({ ...translated, ...own }).filter((group) => translated[group] ?? own[group]);
  if (groups.length === 0) return options;

  const words: Record<string, Record<string, string>> = {};
  for (const group of groups) {
    const texts: Record<string, string> = {};
    for (const [key, text] of [translated, own].flatMap((tables) => Object.entries(tables[group] ?? {})))
      if (text !== undefined) texts[key] = bindForms(text, lang);
    words[group] = texts;
  }
  for (const [group, singular, plural] of SINGULARS) {
    const texts = words[group];
    // The site's own text speaks for one too, but only if it has forms.
    const hasForms = texts?.[plural]?.includes(`@${lang}|`);
    const text = hasForms ? texts?.[plural] : translated[group]?.[plural];
    if (texts && text) texts[singular] ??= fillCounted(bindForms(text, lang), { count: 1 });
  }
  return { ...options, words };
}
