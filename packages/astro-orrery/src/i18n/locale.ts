import { memoize } from '../core/collections.ts';
import type { NoteDate } from '../core/source/dates.ts';
import { THEME_WORDS, type ThemeWords } from './en/theme.ts';
import { chooseForms } from './plural.ts';

const RIGHT_TO_LEFT_SCRIPTS = new Set(['Adlm', 'Arab', 'Hebr', 'Nkoo', 'Rohg', 'Syrc', 'Thaa']);

/** Returns nothing for text that is no language tag. */
export function directionOf(lang: string): 'ltr' | 'rtl' | undefined {
  try {
    return RIGHT_TO_LEFT_SCRIPTS.has(new Intl.Locale(lang).maximize().script ?? '') ? 'rtl' : 'ltr';
  } catch {
    return undefined;
  }
}

export interface Locale {
  lang: string;
  dir: 'ltr' | 'rtl' | undefined;
  say(word: keyof ThemeWords, values?: Record<string, string | number>): string;
  /** The day that the author wrote, whatever the zone of the machine that builds. */
  day(date: NoteDate, style?: 'long' | 'short'): string;
  number(value: number): string;
  /** For titles: `2` before `10`. */
  compare(a: string, b: string): number;
}

export function createLocale(lang: string, own: Readonly<Record<string, string>> = {}): Locale {
  function dayWriter(style: Intl.DateTimeFormatOptions): (day: string) => string {
    const { format } = new Intl.DateTimeFormat(lang, { ...style, timeZone: 'UTC' });
    return memoize((day: string) => format(new Date(day)));
  }
  const days = {
    long: dayWriter({ dateStyle: 'long' }),
    short: dayWriter({ day: 'numeric', month: 'short' }),
  };
  const numbers = new Intl.NumberFormat(lang);
  const plurals = new Intl.PluralRules(lang);
  const theme: typeof own = THEME_WORDS;
  const textOf = (word: string) => own[word] ?? theme[word]!;
  const textForOne = (word: string) => own[`${word}One`] ?? own[word] ?? theme[`${word}One`] ?? theme[word]!;
  const isOne = memoize((count: number) => plurals.select(count) === 'one');
  const number = memoize<number, string>(numbers.format);
  return {
    lang,
    dir: directionOf(lang),
    say(word, values = {}) {
      const text = typeof values.count === 'number' && isOne(values.count) ? textForOne(word) : textOf(word);
      if (!text.includes('{')) return text;
      return chooseForms(text, values).replace(/\{(\w+)\}/g, (blank, name) => {
        const value = values[name] ?? blank;
        return typeof value === 'number' ? number(value) : value;
      });
    },
    day: (date, style = 'long') => days[style](date.slice(0, 10)),
    number,
    compare: new Intl.Collator(lang, { numeric: true }).compare,
  };
}
