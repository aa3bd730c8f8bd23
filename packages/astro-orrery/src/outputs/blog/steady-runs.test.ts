import { expect, test } from 'vitest';
import { steadyRuns } from './steady-runs.ts';

const items = Array.from({ length: 2000 }, (_, item) => `/note-${item}/`);
const runsOf = (list) => steadyRuns(list, 100, String);

test('runs keep every item in order, within their bounds', () => {
  const runs = runsOf(items);
  expect(runs.flat()).toEqual(items);
  expect(runs.filter(({ length }) => length < 34 || length > 100)).toEqual([]);
  expect([runsOf([]), runsOf(items.slice(0, 100))]).toEqual([[[]], [items.slice(0, 100)]]);
});

test('a new item changes about one run, wherever it goes', () => {
  const before = new Set(runsOf(items).map(String));
  const changed = Array.from({ length: 100 }, (_, step) => {
    const after = runsOf(items.toSpliced(step * 20, 0, `/new-${step}/`));
    return after.filter((run) => !before.has(String(run))).length;
  });
  expect(changed.filter((count) => count === 1).length).toBeGreaterThan(85);
  expect(Math.max(...changed)).toBeLessThan(5);
});
