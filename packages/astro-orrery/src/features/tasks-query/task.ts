import type { VaultPath } from '../../core/source/path.ts';
import { type Day, daysBetween, isRealDay } from './days.ts';
import type { DateField, Priority } from './fields.ts';
import type { Status } from './settings.ts';

/** A note's path, in the pieces that queries name. Folders end in a slash, and the vault's own is `/`. */
export interface FileNames {
  path: VaultPath;
  pathWithoutExtension: string;
  root: string;
  folder: string;
  filename: string;
  filenameWithoutExtension: string;
}

export function namesOf(path: VaultPath, postName?: string): FileNames {
  const filename = path.slice(path.lastIndexOf('/') + 1);
  return {
    path,
    pathWithoutExtension: path.replace(/\.md$/i, ''),
    root: path.slice(0, path.indexOf('/') + 1) || '/',
    folder: path.slice(0, -filename.length) || '/',
    filename,
    filenameWithoutExtension: postName ?? filename.replace(/\.md$/i, ''),
  };
}

/** An item of a list. One that is no task is shown only under a task, by `show tree`. */
export interface Item {
  file: FileNames;
  /** The first line as Markdown. A task's is without its fields. */
  markdown: string;
  /** The character between the brackets, if it has any. */
  symbol: string | undefined;
  parent: Item | undefined;
  children: Item[];
}

export interface Task extends Item {
  /** What filters read: the Markdown without the global filter. */
  description: string;
  /** The heading above it, or empty. */
  heading: string;
  headingId: string | undefined;
  status: Status;
  priority: Priority;
  dates: Partial<Record<DateField, Day | undefined>>;
  /** Whether the scheduled date comes from the note's name. Such a date is not shown. */
  isScheduledByName: boolean;
  /** Each with its `#`. */
  tags: string[];
  recurrence: string;
  onCompletion: string;
  id: string;
  dependsOn: string[];
  isBlocked: boolean;
  isBlocking: boolean;
  urgency: number;
}

export const isTask = (item: Item): item is Task => 'status' in item;

export const isDone = ({ status: { type } }: Task): boolean =>
  type === 'DONE' || type === 'CANCELLED' || type === 'NON_TASK';

const real = (day: Day | undefined): Day | undefined => (day && isRealDay(day) ? day : undefined);

/** Under `happens`, the earliest of the start, scheduled and due dates. */
export function dayOf({ dates }: Task, field: DateField | 'happens'): Day | undefined {
  return field === 'happens' ? [dates.start, dates.scheduled, dates.due].filter(real).sort()[0] : dates[field];
}

const URGENCY_OF_PRIORITY = { highest: 9, high: 6, medium: 3.9, none: 1.95, low: 0, lowest: -1.8 };

/** The plugin's score. A due date adds from 2.4, when it is two weeks off, to 12, when it is a week past. */
export function urgencyOf(dates: Task['dates'], priority: Priority, today: Day): number {
  const [due, scheduled, start] = [dates.due, dates.scheduled, dates.start].map(real);
  const daysIntoRamp = due ? Math.min(21, Math.max(0, daysBetween(due, today) + 14)) : 0;
  return (
    (due ? 2.4 + (9.6 * daysIntoRamp) / 21 : 0) +
    (scheduled && scheduled <= today ? 5 : 0) +
    (start && start > today ? -3 : 0) +
    URGENCY_OF_PRIORITY[priority]
  );
}

/** Only tasks that are not done can wait, or be waited for. */
export function markDependencies(tasks: readonly Task[]): void {
  const open = tasks.filter((task) => !isDone(task));
  const ids = new Set(open.map(({ id }) => id));
  const awaited = new Set(open.flatMap(({ dependsOn }) => dependsOn));
  for (const task of open) {
    task.isBlocked = task.dependsOn.some((id) => ids.has(id));
    task.isBlocking = awaited.has(task.id);
  }
}
