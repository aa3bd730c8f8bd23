import { appendTo } from '../../../core/collections.ts';
import type { VaultPath } from '../../../core/source/path.ts';
import type { ListItem } from '../../../query/list-items.ts';
import { TAG } from '../language/scanner.ts';
import { Fields, type Lazy, type Value } from '../value.ts';
import { fieldsOfItem } from './inline-fields.ts';
import type { NoteLinks } from './links.ts';
import { type Reader, readInlineValue } from './read-value.ts';

export interface Item {
  isTask: boolean;
  /** The values of its own inline fields, by their keys. */
  own: ReadonlyMap<string, Value[]>;
  fields: Fields;
}

/** A key that is used once has its value, and one that is repeated has a list. */
export const oneOrAll = (values: Value[]): Value => (values.length === 1 ? values[0]! : values);

/** The keys that each of a task's dates may be written under. */
const DATE_KEYS = Object.entries({
  created: ['created', 'ctime', 'cday'],
  due: ['due', 'duetime', 'dueday'],
  completion: ['completed', 'completion', 'comptime', 'compday'],
  start: ['start'],
  scheduled: ['scheduled'],
});

const TAGS = new RegExp(`${TAG.slice(0, -1)}+`, 'gu');
const isDone = (status: string): boolean => status === 'x' || status === 'X';

function taskMembers(status: string, own: Item['own'], isFullyDone: boolean): [string, Value][] {
  const dates = DATE_KEYS.flatMap(([name, keys]): [string, Value][] => {
    const value = keys.map((key) => own.get(key)).find(Boolean)?.[0];
    return value ? [[name, value]] : [];
  });
  return [
    ['status', status],
    ['checked', status !== ' '],
    ['completed', isDone(status)],
    ['fullyCompleted', isFullyDone],
    ...dates,
  ];
}

/** The line where each item's outermost list starts. */
function startsOfLists(items: readonly ListItem[]): Map<ListItem, number> {
  const starts = new Map<ListItem, number>();
  for (const [at, item] of items.entries()) {
    const previous = items[at - 1];
    const goesOn = previous && (item.parent || item.line <= previous.line + previous.lineCount + 1);
    starts.set(item, goesOn && previous.section === item.section ? starts.get(previous)! : item.line);
  }
  return starts;
}

/** Every list item of a note, in order, with the fields that Dataview gives it. */
export function readItems(typed: readonly ListItem[], path: VaultPath, reader: Reader & NoteLinks): Item[] {
  const children = new Map<number | undefined, Fields[]>();
  const withOpenTasks = new Set<number | undefined>();

  const lists = startsOfLists(typed);

  // From the end, so that an item's children are known before it.
  const items = typed.toReversed().map((item): Item => {
    const { status, blockId } = item;
    // Dataview counts lines from 0.
    const [line, parent] = [item.line - 1, item.parent && item.parent.line - 1];
    const text = reader.conceal(item.text);
    const isTask = status !== undefined;
    const own = new Map<string, Value[]>();
    for (const { key, value } of fieldsOfItem(text.replaceAll('\n', ' '), isTask))
      appendTo(own, key, readInlineValue(value, reader));
    const isFullyDone = !withOpenTasks.has(line) && (!isTask || isDone(status));
    if (!isFullyDone) withOpenTasks.add(parent);

    const section = reader.toOwn(item.section?.text, item.section?.id);
    const under = children.get(line)?.reverse() ?? [];
    const members: [string, Lazy][] = [
      ['symbol', item.marker],
      ['link', blockId ? reader.toOwn(`^${blockId}`) : section],
      ['section', section],
      ['text', text],
      ['tags', () => [...new Set(text.match(TAGS))]],
      ['line', line],
      ['lineCount', item.lineCount],
      ['list', lists.get(item)! - 1],
      ['outlinks', () => reader.linksIn(text)],
      ['path', path],
      ['children', under],
      ['task', isTask],
      ['annotated', own.size > 0],
      ['subtasks', under],
      ['real', isTask],
      ['header', section],
    ];
    if (parent !== undefined) members.push(['parent', parent]);
    if (blockId) members.push(['blockId', blockId]);
    const taken = new Set(members.map(([name]) => name));
    for (const [key, values] of own) if (!taken.has(key)) members.push([key, oneOrAll(values)]);
    const fields = new Fields(isTask ? [...members, ...taskMembers(status, own, isFullyDone)] : members);
    appendTo(children, parent, fields);
    return { isTask, own, fields };
  });
  return items.reverse();
}
