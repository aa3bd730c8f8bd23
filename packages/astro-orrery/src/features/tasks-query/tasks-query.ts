import type { Element } from 'hast';
import { memoize } from '../../core/collections.ts';
import type { Feature } from '../../core/feature.ts';
import type { QueryIndex, QueryRequest } from '../../core/index/query-hooks.ts';
import { liftFences } from '../../core/parse/fences.ts';
import type { VaultPath } from '../../core/source/path.ts';
import { libraryOf } from '../../query/library.ts';
import { createBudget } from '../../query/limits.ts';
import { problemOf } from '../../query/mistake.ts';
import { QUERY_CODES } from '../../query/problems.ts';
import { answered, failed } from '../../query/views/result.ts';
import { drawResults } from './draw-results.ts';
import type { Pen } from './draw-task.ts';
import { gatherInstructions, parseQuery, type TasksQuery } from './parse-query.ts';
import { readTasks } from './read-tasks.ts';
import { createSelector } from './select-tasks.ts';
import { readSettings } from './settings.ts';
import { drawLine } from './shown-line.ts';
import { DEFAULT_ORDER, sortTasks } from './sorting.ts';
import { type Item, namesOf } from './task.ts';

const NAME = 'tasks-query';

function evaluate(index: QueryIndex): (request: QueryRequest) => Element {
  const settings = readSettings(index.pluginOf(NAME)?.settings);
  const today = new Date(index.clock.wallMs).toISOString().slice(0, 10);
  const select = createSelector(sortTasks(readTasks(index, settings, today), DEFAULT_ORDER, today));
  const fileAt = (path: VaultPath) => libraryOf(index).files.get(path)!;
  const tools: Pick<Pen, 'words' | 'drawLine' | 'addressOf'> = {
    words: index.words,
    drawLine: memoize(({ markdown, file }: Item) => drawLine(markdown, file.path, index)),
    addressOf: ({ path, id }) => fileAt(path).link.address + (id ? `#${encodeURIComponent(id)}` : ''),
  };

  function answer(query: TasksQuery): Element {
    const budget = createBudget();
    const matches = select(query.filters, budget.spend);
    budget.spend(matches.length * query.sorters.length);
    const pen = { ...tools, ...budget, layout: query.layout };
    return drawResults(sortTasks(matches, query.sorters, today), query, settings.isCountOnTop, pen);
  }

  // A template puts the same query in many notes, and they share its answer.
  const answers = new Map<string, Element>();
  return ({ query, note: { path }, report }) => {
    try {
      const around = {
        file: namesOf(path, index.postNameOf(path)),
        properties: fileAt(path).properties(),
        presets: settings.presets,
      };
      const instructions = gatherInstructions(query.source, settings.globalQuery, around);
      const key = instructions.map(({ text }) => text).join('\n');
      if (!answers.has(key)) answers.set(key, answer(parseQuery(instructions, today)));
      return answered(query, [answers.get(key)!]);
    } catch (error) {
      report(problemOf(error, query));
      return failed(query, index);
    }
  };
}

export const tasksQuery: Feature = {
  name: NAME,
  plugin: { option: 'tasks', ids: ['obsidian-tasks-plugin'] },
  codes: QUERY_CODES,
  parse: (tree, note) => liftFences(tree, note, NAME, ['tasks']),
  evaluate,
};
