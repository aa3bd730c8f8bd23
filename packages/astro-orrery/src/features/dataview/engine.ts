import type { ElementContent, Nodes } from 'hast';
import type { QueryIndex } from '../../core/index/query-hooks.ts';
import { type VaultPath, vaultPath } from '../../core/source/path.ts';
import { createBudget, Exhausted } from '../../query/limits.ts';
import type { Pen } from './draw/values.ts';
import { createInputs } from './inputs.ts';
import { createNoteLinks } from './pages/links.ts';
import { createPages } from './pages/pages.ts';
import { readSettings } from './settings.ts';
import { createTime } from './time.ts';
import { Fields } from './value.ts';

const textOf = (node: Nodes): string =>
  node.type === 'text' ? node.value : 'children' in node ? node.children.map(textOf).join('') : '';

/** A function that calls itself, or a list within a list without end, fills the stack. */
export const isSpent = (error: unknown): error is Error => error instanceof Exhausted || error instanceof RangeError;

/** What the queries of one build share. */
export function createEngine(index: QueryIndex) {
  const settings = readSettings(index.pluginOf('dataview')?.settings);
  const time = createTime(index.clock.nowMs, index.clock.timeZone);
  const pages = createPages(index, time, settings);
  const pageAt = (path: VaultPath) => pages.at(path)?.fields;

  /** Each has a budget of its own. A canvas has no fields, but its links lead from where it is. */
  function penFor(path: VaultPath): Pen {
    const budget = createBudget();
    const { linkTo } = createNoteLinks(path, index);
    function markdown(source: string, from = path): ElementContent[] {
      budget.spend(source.length);
      return index.toHast(source, from);
    }
    const plainText = (source: string) => markdown(source).map(textOf).join('').trim();
    return { ...budget, settings, time, self: pageAt(path) ?? new Fields(), linkTo, pageAt, markdown, plainText };
  }

  const inputOf = createInputs(pages, (run) => {
    try {
      return run(penFor(vaultPath('')));
    } catch (error) {
      if (isSpent(error)) return undefined;
      throw error;
    }
  });
  return { settings, penFor, inputOf };
}
