/**
 * A date as its author wrote it: `2021-03-04` or `2021-03-04T09:30`.
 * It has no zone, so it is the same day on every machine, and it sorts as text.
 */
export type NoteDate = string & { readonly brand: 'NoteDate' };

export type DateReading = { kind: 'date'; date: NoteDate } | { kind: 'ambiguous' } | { kind: 'invalid' };

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const INVALID: DateReading = { kind: 'invalid' };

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
  const words = text.toLowerCase().match(/[a-z]{3,}/g) ?? [];
  const month = MONTHS.findIndex((name) => words.some((word) => name.startsWith(word))) + 1;
  const year = /\b\d{4}\b/.exec(text)?.[0];
  const day = /(?<![\d:])(\d{1,2})(?:st|nd|rd|th)?\b(?!:)/i.exec(text)?.[1];
  return month && year && day ? fromParts(Number(year), month, Number(day), text) : INVALID;
}

/** Reads the usual spellings of a date. One such as 03/04/2021 is `ambiguous`: it is never guessed. */
export function readDate(text: string): DateReading {
  const yearFirst = /^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})(?!\d)/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)/.exec(text);
  if (yearFirst) return fromParts(Number(yearFirst[1]), Number(yearFirst[2]), Number(yearFirst[3]), text);

  const yearLast = /^(\d{1,2})[-/.](\d{1,2})[-/.](\d{4})(?!\d)/.exec(text);
  if (!yearLast) return readSpelledOut(text);
  const [first, second, year] = [Number(yearLast[1]), Number(yearLast[2]), Number(yearLast[3])];
  if (first !== second && first <= 12 && second <= 12) return { kind: 'ambiguous' };
  return fromParts(year, Math.min(first, second), Math.max(first, second), text);
}
