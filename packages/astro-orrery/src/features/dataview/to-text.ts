import type { DateTime } from 'luxon';
import { assertSize } from '../../query/limits.ts';
import type { Context } from './context.ts';
import { durationText, isMidnight } from './time.ts';
import { is, isList, type Link, type Value } from './value.ts';

export type Style = Pick<Context, 'settings' | 'time' | 'spend'>;

export const titleOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1).replace(/\.md$/, '');

/** What a link reads as: its display text, else its file's name and the part of it. */
export const labelOf = ({ path, postName, subpath, display }: Link): string =>
  display || [postName ?? titleOf(path), subpath.replace(/^\^/, '')].filter(Boolean).join(' > ');

const linkMarkdown = (link: Link): string =>
  `${link.isEmbed ? '!' : ''}[[${link.path}${link.subpath && `#${link.subpath}`}|${labelOf(link)}]]`;

export function dateText(date: DateTime, { settings, time }: Style): string {
  const format = isMidnight(date) ? settings.defaultDateFormat : settings.defaultDateTimeFormat;
  return date.toFormat(format, { locale: time.locale });
}

/** A value as Markdown, which is what `string()`, `join()` and `+` make of it. */
export function toText(value: Value, context: Style, isNested = false): string {
  context.spend(1);
  if (value === null) return context.settings.renderNullAs;
  if (typeof value !== 'object') return String(value);
  if (is('date', value)) return dateText(value, context);
  if (is('duration', value)) return durationText(value, context.time.locale);
  if (isList(value)) {
    const items = joinAll(value, ', ', (item) => toText(item, context, true));
    return isNested ? `[${items}]` : items;
  }
  switch (value.type) {
    case 'link':
      return linkMarkdown(value);
    case 'widget':
      return `[${value.display}](${value.url})`;
    case 'function':
      return '<function>';
    case 'object':
      return `{ ${joinAll(value.names(), ', ', (name) => `${name}: ${toText(value.get(name), context, true)}`)} }`;
  }
}

/** Stops as soon as the text is too long, before it has taken the memory. */
export function joinAll<Item>(items: readonly Item[], separator: string, write: (item: Item) => string): string {
  let text = '';
  for (const [place, item] of items.entries()) {
    text += (place > 0 ? separator : '') + write(item);
    assertSize(text.length);
  }
  return text;
}
