import type { DateTime } from 'luxon';
import { appendTo, once } from '../../../core/collections.ts';
import type { Note } from '../../../core/index/note-index.ts';
import type { QueryIndex } from '../../../core/index/query-hooks.ts';
import { folderOf, prefixesOf } from '../../../core/source/path.ts';
import { type ListItem, listItemsOf } from '../../../query/list-items.ts';
import { withoutQueries } from '../find-queries.ts';
import type { Settings } from '../settings.ts';
import { findDay, type Time } from '../time.ts';
import { titleOf } from '../to-text.ts';
import { Fields, FileFields, is, type Link, type Value } from '../value.ts';
import { fieldsOfLine, simplifyKey } from './inline-fields.ts';
import { createNoteLinks } from './links.ts';
import { type Item, oneOrAll, readItems } from './list-items.ts';
import { outlinksOf } from './outlinks.ts';
import { readRawProperties, withTypes } from './properties.ts';
import { readInlineValue } from './read-value.ts';

export interface Page {
  link: Link;
  fields: Fields;
  /** Each has the page's fields where it lacks its own. */
  tasks(): readonly Fields[];
  tags(): readonly string[];
  outlinks(): readonly Link[];
  /** These also have the links that are not listed, which a source may still ask for. */
  targets(): readonly Link[];
}

interface World {
  index: QueryIndex;
  time: Time;
  settings: Settings;
  inlinksOf(page: Page): Link[];
}

/** Each key also answers to its simple spelling, unless that is a key of its own. */
function withSimpleKeys(typed: ReadonlyMap<string, Value[]>): [string, Value][] {
  const simple = new Map<string, Value[]>();
  for (const [key, values] of typed) {
    const name = simplifyKey(key);
    if (name && !typed.has(name)) for (const value of values) appendTo(simple, name, value);
  }
  return [...typed, ...simple].map(([key, values]) => [key, oneOrAll(values)]);
}

function dayOf(name: string, typed: ReadonlyMap<string, Value[]>, time: Time): DateTime | null {
  for (const [key, [value = null]] of typed) if (/^da(?:te|y)$/i.test(key) && is('date', value)) return value;
  return findDay(name, time) ?? null;
}

/** The lines outside lists that may hold a field. */
function linesWithFields(note: Note, index: QueryIndex): string[] {
  const inItems = new Set(
    listItemsOf(note, index).flatMap(({ line, lineCount }) =>
      Array.from({ length: lineCount }, (_, at) => line - 1 + at),
    ),
  );
  return index.linesOf(note.path).filter((line, at) => line.includes('::') && !inItems.has(at));
}

/** Nothing of a note is read until a query asks for it. */
export function createPage(note: Note, { index, time, settings, inlinksOf }: World): Page {
  const { path } = note;
  const links = createNoteLinks(path, index);
  const name = index.postNameOf(path) ?? titleOf(path);
  const reader = { ...links, time };
  const raw = once(() =>
    readRawProperties(index.frontmatterOf(path), (text) => links.conceal(withoutQueries(text, settings))),
  );
  const items = once((): Item[] => readItems(listItemsOf(note, index), path, reader));
  /** Most lists are only text, and reading their items takes long. */
  const itemsIfAny = (isWanted: (item: ListItem) => boolean) =>
    listItemsOf(note, index).some(isWanted) ? items() : [];
  const tasks = () => itemsIfAny(({ status }) => status !== undefined).filter(({ isTask }) => isTask);
  const followed = once(() => outlinksOf(note, index));
  const exactTags = () => note.tags.map((tag) => `#${tag}`);

  const typed = once(() => {
    const fields = new Map(
      raw()
        .entries()
        .map(([key, value]) => [key, [withTypes(value, reader)]]),
    );
    for (const { own } of itemsIfAny(({ text }) => text.includes('::')).filter(({ isTask }) => !isTask))
      for (const [key, values] of own) for (const value of values) appendTo(fields, key, value);
    for (const { key, value } of linesWithFields(note, index).flatMap((line) => fieldsOfLine(links.conceal(line))))
      appendTo(fields, key, readInlineValue(value, reader));
    return fields;
  });

  const timeOf = (date: string | undefined) => (date && time.parseDate(date)?.setZone(time.zone)) || null;
  const created = () => timeOf(note.date ?? note.updated);
  const changed = () => timeOf(note.updated ?? note.date);
  const file = () =>
    new FileFields(path, [
      ['path', path],
      ['folder', folderOf(path)],
      ['name', name.normalize()],
      ['link', page.link],
      ['outlinks', page.outlinks],
      ['inlinks', () => inlinksOf(page)],
      ['etags', exactTags],
      ['tags', page.tags],
      ['aliases', note.aliases],
      ['lists', () => items().map(({ fields }) => fields)],
      ['tasks', () => tasks().map(({ fields }) => fields)],
      ['ctime', created],
      ['cday', () => created()?.startOf('day') ?? null],
      ['mtime', changed],
      ['mday', () => changed()?.startOf('day') ?? null],
      ['size', () => index.sizeOf(path)],
      ['starred', () => index.isBookmarked(path)],
      ['frontmatter', raw],
      ['ext', 'md'],
      ['day', () => dayOf(name, typed(), time)],
    ]);

  const page: Page = {
    link: links.toOwn(),
    fields: new Fields([['file', file]], () => new Fields(withSimpleKeys(typed()))),
    tasks: once(() => tasks().map(({ fields }) => fields.over(page.fields))),
    tags: once(() => [...new Set(exactTags().flatMap((tag) => prefixesOf(tag).reverse()))]),
    outlinks: once(() => followed().flatMap(({ link, isListed }) => (isListed ? link : []))),
    targets: () => followed().map(({ link }) => link),
  };
  return page;
}
