import { memoize } from '../../core/collections.ts';
import type { Note } from '../../core/index/note-index.ts';
import type { QueryIndex } from '../../core/index/query-hooks.ts';
import { type ListItem, listItemsOf } from '../../query/list-items.ts';
import { type Day, dayInName } from './days.ts';
import { DATE_FIELDS, type Priority, splitFields, tagsIn } from './fields.ts';
import { readRecurrence } from './recurrence.ts';
import { type Settings, UNKNOWN_STATUS } from './settings.ts';
import { toSearchable, withoutReferences } from './shown-line.ts';
import { type FileNames, type Item, isTask, markDependencies, namesOf, type Task, urgencyOf } from './task.ts';

function scheduleOf({ path, filenameWithoutExtension }: FileNames, { datedNames }: Settings): Day | undefined {
  if (!datedNames) return undefined;
  const { folders, format } = datedNames;
  const isChosen = folders.length === 0 || folders.some((folder) => path.startsWith(`${folder}/`));
  return isChosen ? dayInName(filenameWithoutExtension, format) : undefined;
}

const withoutWord = (line: string, word: string): string => ` ${line} `.replaceAll(` ${word} `, ' ').trim();

/** Every task of every published note, each note's in its own order. */
export function readTasks(index: QueryIndex, settings: Settings, today: Day): Task[] {
  const { globalFilter, hidesGlobalFilter, formats, statuses } = settings;
  const recurrenceOf = memoize(readRecurrence);

  function toTask(item: Item, { status = ' ', section }: ListItem, dayOfNote: Day | undefined): Task {
    const { description: markdown, fields } = splitFields(item.markdown, formats);
    const description = toSearchable(markdown, item.file.path, index);
    const dates: Task['dates'] = Object.fromEntries(DATE_FIELDS.map((field) => [field, fields[field]]));
    const isScheduledByName = dayOfNote !== undefined && !dates.start && !dates.scheduled && !dates.due;
    if (isScheduledByName) dates.scheduled = dayOfNote;
    const priority = (fields.priority ?? 'none') as Priority;
    return {
      ...item,
      markdown: hidesGlobalFilter && globalFilter ? withoutWord(markdown, globalFilter) : markdown,
      description: description.replace(globalFilter, '').trim(),
      heading: section?.text ?? '',
      headingId: section?.id,
      status: statuses.get(status) ?? UNKNOWN_STATUS,
      priority,
      dates,
      isScheduledByName,
      tags: tagsIn(description).filter((tag) => tag !== globalFilter),
      recurrence: (fields.recurrence && recurrenceOf(fields.recurrence)) || '',
      onCompletion: /^(?:keep|delete)$/.exec(fields.onCompletion?.toLowerCase() ?? '')?.[0] ?? '',
      id: fields.id ?? '',
      dependsOn: fields.dependsOn?.split(/ *, */) ?? [],
      isBlocked: false,
      isBlocking: false,
      urgency: urgencyOf(dates, priority, today),
    };
  }

  function readNote(note: Note): Task[] {
    const listed = listItemsOf(note, index);
    if (listed.every(({ status }) => status === undefined)) return [];
    const file = namesOf(note.path, index.postNameOf(note.path));
    const dayOfNote = scheduleOf(file, settings);
    const items = new Map<ListItem | undefined, Item>();
    for (const each of listed) {
      // The plugin reads only an item's first line. An inline query has left its empty backticks.
      const line = each.text.split('\n', 1)[0]!.replace(/ \^[a-z\d-]+\s*$|(?<!\S)``(?!\S)/gi, '');
      const markdown = withoutReferences(line, () => index.linesOf(note.path));
      const item = { file, markdown, symbol: each.status, parent: items.get(each.parent), children: [] };
      const isChosen = !globalFilter || toSearchable(markdown, note.path, index).includes(globalFilter);
      items.set(each, each.status !== undefined && isChosen ? toTask(item, each, dayOfNote) : item);
      item.parent?.children.push(items.get(each)!);
    }
    return [...items.values()].filter(isTask);
  }

  const tasks = [...index.notes.values()].flatMap(readNote);
  markDependencies(tasks);
  return tasks;
}
