import type { VaultPath } from '../../core/source/path.ts';
import type { NoteWords } from '../../i18n/en/note.ts';
import { fill } from '../../i18n/fill.ts';
import { isRealDay, momentOfDay } from './days.ts';
import { DATE_FIELDS, type DateField, PRIORITIES } from './fields.ts';
import { STATUS_TYPES } from './settings.ts';
import { compareKeys, keyOfDay } from './sorting.ts';
import { dayOf, isDone, type Task } from './task.ts';

export const PRIORITY_WORDS = {
  highest: 'highestPriority',
  high: 'highPriority',
  medium: 'mediumPriority',
  none: 'normalPriority',
  low: 'lowPriority',
  lowest: 'lowestPriority',
} as const;

export interface GroupName {
  label: string;
  /** What orders the groups, and tells them apart. */
  key: number | string | undefined;
  /** Where the heading leads, if it names a note. */
  link?: { path: VaultPath; id?: string | undefined };
}

export interface Grouper {
  /** A task joins a group for each name. */
  namesOf(task: Task, words: NoteWords): GroupName[];
  isReversed: boolean;
}

const named = (label: string, key: GroupName['key'] = label): GroupName[] => [{ label, key }];

/** The note's name, and the heading unless it only repeats that. */
export function backlinkOf({ file: { filenameWithoutExtension: name }, heading }: Task): string {
  return heading && heading !== name ? `${name} > ${heading}` : name;
}

function byDate(field: DateField | 'happens'): Grouper['namesOf'] {
  return (task, words) => {
    const day = dayOf(task, field);
    const lack = day ? words.invalidDate : words.noDate;
    const name = lack.startsWith('{name}') ? words[`${field}Date`] : words[`${field}Date`].toLowerCase();
    const label = day && isRealDay(day) ? momentOfDay(day).format('YYYY-MM-DD dddd') : undefined;
    return [{ label: label ?? fill(lack, { name }), key: keyOfDay(day) }];
  };
}

export const GROUP_NAMES = new Map<string, Grouper['namesOf']>([
  ...[...DATE_FIELDS, 'happens' as const].map((field) => [field, byDate(field)] as const),
  ['status', (task, words) => named(isDone(task) ? words.done : words.todoStatus, Number(!isDone(task)))],
  ['status.name', ({ status }) => named(status.name)],
  ['status.type', ({ status }) => named(status.type, STATUS_TYPES.indexOf(status.type))],
  ['priority', ({ priority }, words) => named(words[PRIORITY_WORDS[priority]], PRIORITIES.indexOf(priority))],
  ['urgency', ({ urgency }) => named(urgency.toFixed(2), -urgency.toFixed(2))],
  ['recurring', ({ recurrence }, words) => named(recurrence ? words.recurring : words.notRecurring)],
  ['recurrence', ({ recurrence }, words) => named(recurrence || words.noRecurrence)],
  [
    'tags',
    ({ tags }, words) => (tags.length > 0 ? [...new Set(tags)].flatMap((tag) => named(tag)) : named(words.noTags, 0)),
  ],
  ['id', ({ id }) => named(id)],
  ['path', ({ file }) => named(file.pathWithoutExtension)],
  ['root', ({ file }) => named(file.root)],
  ['folder', ({ file }) => named(file.folder)],
  ['heading', ({ heading }, words) => named(heading || words.noHeading, heading)],
  ['filename', ({ file: { path, filenameWithoutExtension: label } }) => [{ label, key: label, link: { path } }]],
  [
    'backlink',
    (task) => [{ label: backlinkOf(task), key: backlinkOf(task), link: { path: task.file.path, id: task.headingId } }],
  ],
]);

/** Reads what follows `group by`. */
export function readGrouper(text: string): Grouper | undefined {
  const [, name = '', reverse] = /^(\S+)( reverse)?$/.exec(text.toLowerCase()) ?? [];
  const namesOf = GROUP_NAMES.get(name);
  return namesOf && { namesOf, isReversed: reverse !== undefined };
}

/** The groups in their order, each with its tasks in the order that they were given. */
export function groupTasks(tasks: readonly Task[], { namesOf, isReversed }: Grouper, words: NoteWords) {
  const groups = new Map<GroupName['key'], { name: GroupName; tasks: Task[] }>();
  for (const task of tasks) {
    for (const name of namesOf(task, words)) {
      if (!groups.has(name.key)) groups.set(name.key, { name, tasks: [] });
      groups.get(name.key)!.tasks.push(task);
    }
  }
  return [...groups.values()].sort((a, b) => compareKeys(a.name.key, b.name.key) * (isReversed ? -1 : 1));
}
