import type { Element, ElementContent } from 'hast';
import { element, text } from '../../core/render/elements.ts';
import { fill } from '../../i18n/fill.ts';
import { fillCounted } from '../../i18n/plural.ts';
import { drawItem, type Pen, styled } from './draw-task.ts';
import { type Grouper, groupTasks } from './grouping.ts';
import type { TasksQuery } from './parse-query.ts';
import type { Item, Task } from './task.ts';

function drawCount(shown: number, total: number, { words }: Pen): string {
  const count = fillCounted(total === 1 ? words.oneTask : words.tasks, { count: total });
  return shown === total ? count : fill(words.someOf, { shown, all: count });
}

/** With `show tree`, a task brings all that is under it, and is not repeated if it came with another. */
function drawList(tasks: readonly Task[], pen: Pen, countRow: () => void): Element {
  const isTree = !pen.layout.hidden.has('tree');
  const listed = new Set<Item>(tasks);
  const isBrought = ({ parent }: Item): boolean => parent !== undefined && (listed.has(parent) || isBrought(parent));
  function draw(item: Item, isNested: boolean): Element {
    countRow();
    const children = isTree ? item.children.map((child) => draw(child, true)) : [];
    return drawItem(item, children.length > 0 ? [element('ul', {}, children)] : [], isNested, pen);
  }
  const tops = isTree ? tasks.filter((task) => !isBrought(task)) : tasks;
  return element(
    'ul',
    {},
    tops.map((task) => draw(task, false)),
  );
}

/** `matches` are sorted. The limit is applied to them before they are grouped. */
export function drawResults(matches: readonly Task[], query: TasksQuery, isCountOnTop: boolean, pen: Pen): Element {
  const { hidden } = pen.layout;
  const shown = new Set<Task>();
  let rows = 0;
  const countRow = () => pen.assertRows(++rows);

  function drawGroups(tasks: readonly Task[], [grouper, ...inner]: Grouper[]): ElementContent[] {
    if (!grouper) {
      for (const task of tasks) shown.add(task);
      return tasks.length > 0 ? [drawList(tasks, pen, countRow)] : [];
    }
    pen.spend(tasks.length);
    return groupTasks(tasks, grouper, pen.words).map(({ name: { label, link }, tasks: members }) => {
      countRow();
      const isLast = inner.length === 0;
      const kept = isLast ? members.slice(0, query.limitPerGroup) : members;
      const title: ElementContent[] = [link ? element('a', { href: pen.addressOf(link) }, [text(label)]) : text(label)];
      if (isLast && !hidden.has('group count'))
        title.push(text(' '), styled('span', 'count', [text(`(${drawCount(kept.length, members.length, pen)})`)]));
      return styled('div', 'group', [...(label ? [styled('p', 'name', title)] : []), ...drawGroups(kept, inner)]);
    });
  }

  const { columns, groupers, limit } = query;
  const groups = drawGroups(matches.slice(0, limit), columns ? [columns, ...groupers] : groupers);
  const parts = columns ? [styled('div', 'columns', groups)] : groups;
  const count = styled('p', 'count', [text(drawCount(shown.size, matches.length, pen))]);
  if (!hidden.has('task count')) parts[isCountOnTop ? 'unshift' : 'push'](count);
  return element('div', { className: ['orrery-tasks'] }, parts);
}
