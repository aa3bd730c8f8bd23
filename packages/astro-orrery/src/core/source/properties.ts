import type { Position, Problem } from '../diagnostics/diagnostic.ts';
import { type NoteDate, readDate } from './dates.ts';
import { HIDDEN_IN_TREE, OLD_PATH } from './moved-from.ts';
import { foldName } from './path.ts';
import type { RawProperty } from './raw-property.ts';

/** The properties that the site uses. All others are dropped here, so they cannot reach an output. */
export interface NoteProperties {
  title: string | undefined;
  description: string | undefined;
  category: string | undefined;
  date: NoteDate | undefined;
  updated: NoteDate | undefined;
  lang: string | undefined;
  tags: string[];
  aliases: string[];
  cssClasses: string[];
  permalink: { value: string; at: Position } | undefined;
  /** The path that the note had on an earlier site. */
  oldPath?: string | undefined;
  page?: PageProperties | undefined;
}

/** What a note asks of the theme. Few ask anything. */
export interface PageProperties {
  socialDescription?: string;
  hidesContents?: true;
  hidesComments?: true;
  isHiddenInTree?: true;
}

/** Turns a value into the text that readers may see of it. */
type Show = (value: string) => string;

function listOf(value: unknown, separator: RegExp): string[] {
  const items: unknown[] = typeof value === 'string' ? value.split(separator) : [value].flat();
  return items.filter((item) => typeof item === 'string');
}

function dateProblem(kind: 'ambiguous' | 'invalid', text: string, at: Position): Problem {
  const hint = 'Write it as year-month-day, such as 2021-03-04.';
  return kind === 'ambiguous'
    ? { code: 'ambiguous-date', message: `"${text}" could be day first or month first, so it was ignored.`, hint, at }
    : { code: 'invalid-date', message: `"${text}" is not a date, so it was ignored.`, hint, at };
}

/** Letter case does not count, and the first spelling stays. */
export function distinctTags(typed: readonly string[]): string[] {
  const tags = new Map<string, string>();
  for (const tag of typed) if (tag && !tags.has(foldName(tag))) tags.set(foldName(tag), tag.normalize('NFC'));
  return [...tags.values()];
}

/** None of the properties is required, and a value of the wrong type counts as absent. */
export function readProperties(
  raw: readonly RawProperty[],
  show: Show,
): { properties: NoteProperties; problems: Problem[] } {
  const problems: Problem[] = [];
  const named = (...keys: string[]) => keys.flatMap((key) => raw.filter((property) => property.key === key));
  const clean = (value: unknown) => (typeof value === 'string' ? show(value).replace(/\s+/g, ' ').trim() : '');
  const textOf = (key: string) =>
    named(key)
      .map(({ value }) => clean(value))
      .find(Boolean);
  const itemsOf = (separator: RegExp, ...keys: string[]) =>
    named(...keys)
      .flatMap(({ value }) => listOf(typeof value === 'string' ? clean(value) : value, separator))
      .map(clean)
      .filter(Boolean);

  function findDate(...keys: string[]): NoteDate | undefined {
    for (const { value, at } of named(...keys)) {
      // An unquoted `[[2021-03-04]]` is a list within a list to YAML.
      const text = clean([value].flat(2)[0]);
      if (!text) continue;
      const reading = readDate(text);
      if (reading.kind === 'date') return reading.date;
      problems.push(dateProblem(reading.kind, text, at));
    }
    return undefined;
  }

  const says = (key: string, word: RegExp) => named(key).some(({ value }) => word.test(String(value)));
  const socialDescription = textOf('socialdescription');
  const page: PageProperties = {
    ...(socialDescription && { socialDescription }),
    ...(says('enabletoc', /^(?:false|no)$/i) && { hidesContents: true }),
    ...(says('comments', /^(?:false|no)$/i) && { hidesComments: true }),
    ...(says(HIDDEN_IN_TREE, /^true$/i) && { isHiddenInTree: true }),
  };
  const tags = itemsOf(/[,\s]/, 'tags', 'tag').map((tag) => tag.replace(/^#/, '').split('/').filter(Boolean).join('/'));
  const properties: NoteProperties = {
    title: textOf('title'),
    description: textOf('description'),
    category: itemsOf(/\n/, 'category')[0],
    date: findDate('published', 'date', 'pubdate', 'publishdate', 'created'),
    updated: findDate('updated', 'modified', 'lastmod', 'updateddate', 'last-modified'),
    lang: textOf('lang')?.replace('_', '-'),
    tags: distinctTags(tags),
    aliases: itemsOf(/,/, 'aliases', 'alias'),
    cssClasses: itemsOf(/,/, 'cssclasses', 'cssclass').flatMap((item) => item.split(' ')),
    permalink: named('permalink', 'slug')
      .map(({ value, at }) => ({ value: clean(value), at }))
      .find(({ value }) => value !== ''),
    oldPath: textOf(OLD_PATH),
    page: Object.keys(page).length > 0 ? page : undefined,
  };
  return { properties, problems };
}
