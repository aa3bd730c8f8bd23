import { expect, test } from 'vitest';
import { arrangeTags } from './tag-graph.ts';

const tags = Object.entries({ rare: [9], sea: [0, 1, 2, 3], hill: [4, 5, 6], boat: [0, 1] }).map(([name, notes]) => ({
  name,
  notes,
}));

test('keeps the most used tags, with relatives side by side', () => {
  const { cloud, rest } = arrangeTags(tags, 3, (note) => (note < 3 ? 5 : 2));
  expect(cloud.map(({ tag, colour, pulls }) => [tag.name, colour, pulls])).toEqual([
    ['boat', 5, [[1, 0.5]]],
    ['sea', 5, [[0, 0.5]]],
    ['hill', 2, []],
  ]);
  expect(cloud[1].size).toBeGreaterThan(cloud[2].size);
  expect(rest).toEqual([tags[0]]);
});

test('copes with no tag and with one', () => {
  expect(arrangeTags([], 3, () => 0)).toEqual({ cloud: [], rest: [] });
  expect(arrangeTags([tags[0]], 3, () => 0).cloud).toEqual([{ tag: tags[0], size: 0, colour: 0, pulls: [] }]);
});
