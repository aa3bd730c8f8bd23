/**
 * A date as its author wrote it: `2021-03-04` or `2021-03-04T09:30`.
 * It has no zone, so it is the same day on every machine, and it sorts as text.
 */
export type NoteDate = string & { readonly brand: 'NoteDate' };

export type DateReading = { kind: 'date'; date: NoteDate } | { kind: 'ambiguous' } | { kind: 'invalid' };

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?[.,\s]+/i;
const INVALID: DateReading = { kind: 'invalid' };
const AMBIGUOUS: DateReading = { kind: 'ambiguous' };

const pad = (value: number): string => String(value).padStart(2, '0');

function timeIn(text: string): string {
  const [, hours, minutes, half] = /(?<!\d)(\d{1,2}):([0-5]\d)(?::\d\d)?\s*([ap]m)?/i.exec(text) ?? [];
  if (hours === undefined || Number(hours) > 23) return '';
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : Number(hours);
  return `T${pad(hour)}:${minutes}`;
}

function fromParts(year: number, month: number, day: number, text: string): DateReading {
  const date = new Date(Date.UTC(year, month - 1, day));
  if (date.getUTCFullYear() !== year || date.getUTCMonth() !== month - 1) return INVALID;
  return {
    kind: 'date',
    date: `${String(year).padStart(4, '0')}-${pad(month)}-${pad(day)}${timeIn(text)}` as NoteDate,
  };
}

function readSpelledOut(text: string): DateReading {
  const year = /\b\d{4}\b/.exec(text);
  const day = /(?<![\d:])(\d{1,2})(?:st|nd|rd|th)?\b(?!:)/i.exec(text)?.[1];
  const wordsOf = (part: string) => part.toLowerCase().match(/\p{L}{3,}/gu) ?? [];
  const monthOf = (word: string) => MONTHS.findIndex((name) => name.startsWith(word)) + 1;
  const [month, another] = wordsOf(text).map(monthOf).filter(Boolean);
  // In "mar. 4 juin 2021", "mar" is a Tuesday.
  const isForeign = wordsOf(text.slice(0, year?.index)).some((word) => word !== 'the' && !monthOf(word));
  if (!month || another || isForeign || !year || !day) return INVALID;
  return fromParts(Number(year[0]), month, Number(day), text);
}

/** Reads the usual spellings of a date. One such as 03/04/2021 is `ambiguous`: it is never guessed. */
export function readDate(typed: string): DateReading {
  const text = typed
    .normalize('NFKC')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(WEEKDAY, '')
    // Not ten or thirteen digits, which count the time since 1970.
    .replace(/^(\d{4})(\d\d)(\d\d)(?:[T _-]?([01]\d|2[0-3])([0-5]\d)(?:\d\d)?)?(?!\d)/, (_, y, m, d, hours, minutes) =>
      hours ? `${y}-${m}-${d} ${hours}:${minutes}` : `${y}-${m}-${d}`,
    );
  const yearFirst = /^(\d{4})(?:[-/._年년] ?| )(\d{1,2})(?:[-/._月월] ?| )(\d{1,2})(?!\d)/.exec(text);
  if (yearFirst) return fromParts(Number(yearFirst[1]), Number(yearFirst[2]), Number(yearFirst[3]), text);

  const yearLast = /^(\d{1,2})[-/.] ?(\d{1,2})[-/.] ?(\d{4})(?!\d)/.exec(text);
  if (!yearLast) return /^\d{1,2}[-/.]\d{1,2}[-/.]\d\d(?!\d)/.test(text) ? AMBIGUOUS : readSpelledOut(text);
  const [first, second, year] = [Number(yearLast[1]), Number(yearLast[2]), Number(yearLast[3])];
  if (first !== second && first <= 12 && second <= 12) return AMBIGUOUS;
  return fromParts(year, Math.min(first, second), Math.max(first, second), text);
}
