import type { NoteDate } from '../src/vault/dates.ts';

const DAY = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });

/** The day that the author wrote, whatever the zone of the machine that builds. */
export function formatDay(date: NoteDate): string {
  return DAY.format(new Date(date.slice(0, 10)));
}
