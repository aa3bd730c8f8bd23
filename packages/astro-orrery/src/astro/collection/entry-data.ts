import { parseDocument, visit } from 'yaml';
import { flattenLinks } from '../../core/parse/link-syntax.ts';
import { instantOf, type NoteDate, readDate } from '../../core/source/dates.ts';
import type { PublishedSource } from '../../core/source/note-source.ts';
import { showProperty } from '../../core/source/read-note.ts';
import { asYaml } from '../../core/source/toml.ts';

export type Data = Record<string, unknown>;

const ISO_DATE = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d[\d:.]* ?(?:Z|[+-][\d:]+)?)?$/;

/** A day starts at midnight in UTC, as in Astro's own front matter. */
const toDate = (date: NoteDate): Date => (date.includes('T') ? instantOf(date) : new Date(date));

const onlyItem = (value: unknown): unknown => (Array.isArray(value) && value.length === 1 ? value[0] : undefined);

export const withoutEmpty = (entries: [string, unknown][]): Data =>
  Object.fromEntries(entries.filter(([key, value]) => value !== undefined && value !== null && key !== '__proto__'));

/** Without comments, or the targets that links hide. An alias can make YAML hold itself, so `within` is not entered. */
function shown(value: unknown, within: readonly unknown[] = []): unknown {
  if (typeof value === 'string') return showProperty(value);
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  if (within.includes(value)) return undefined;
  // An unquoted `[[Note]]` is a list within a list to YAML.
  const link = onlyItem(onlyItem(value));
  if (typeof link === 'string') return flattenLinks(`[[${showProperty(link)}]]`);
  const inner = (item: unknown) => shown(item, [...within, value]);
  if (Array.isArray(value)) return value.map(inner).filter((item) => item !== undefined && item !== null);
  return withoutEmpty(Object.entries(value).map(([key, item]) => [showProperty(key), inner(item)]));
}

/** A note's properties under the names that were typed. One that is empty is absent, which is what a schema expects. */
export function typedProperties({ file }: PublishedSource): Data {
  const block = asYaml(file?.text.slice(0, file.bodyOffset) ?? '').replace(/^---.*\n|---\s*$/g, '');
  const document = parseDocument(block, { logLevel: 'silent' });
  // It holds a template's placeholder. The properties that Orrery knows have been read around that.
  if (document.errors.length > 0) return {};
  visit(document, {
    Scalar(key, node) {
      if (key === 'key' || node.type !== 'PLAIN' || !ISO_DATE.test(node.source ?? '')) return;
      const reading = readDate(node.source!);
      if (reading.kind === 'date') node.value = toDate(reading.date);
    },
  });
  return (shown(document.toJS({ maxAliasCount: -1 })) ?? {}) as Data;
}

/** What Orrery's own rules make of a note, under the names that themes commonly ask for. */
export function derivedProperties({ properties, isDraft }: PublishedSource, own: Data): Data {
  const { description, tags, aliases, category } = properties;
  const [date, updated] = [properties.date, properties.updated].map((each) => each && toDate(each));
  const dated = (names: string[], value: Date | undefined): [string, unknown][] =>
    names.map((name) => [name, own[name] instanceof Date ? own[name] : value]);
  return withoutEmpty([
    ...Object.entries({ description, tags, aliases, category, draft: isDraft }),
    ...dated(['date', 'published', 'pubDate', 'pubDatetime', 'publishDate'], date),
    ...dated(['updated', 'updatedDate'], updated),
  ]);
}
