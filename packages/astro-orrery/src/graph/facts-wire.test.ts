import { expect, test } from 'vitest';
import { toAdjacency } from './adjacency.ts';
import { findCommunities } from './communities.ts';
import { encodeFacts } from './encode-facts.ts';
import { decodeFacts, NO_COMMUNITY } from './facts-wire.ts';

const edgesOf = (...links) => links.map(([source, target, weight = 1]) => ({ source, target, weight }));

test('facts survive the wire, with dates cut to the day', async () => {
  const notes = [
    { folder: 'a/b', category: 'constructor', tags: ['x', 'a/b'], date: '2024-05-06T23:00:00-08:00' },
    { folder: '', tags: [] },
    { folder: 'a/b', tags: ['x'] },
  ];
  const wire = await encodeFacts({
    communities: () => [0, -1, 0],
    stars: notes.map((note) => ({ note })),
    edges: edgesOf([2, 0], [0, 2, 3], [0, 1, 2]),
  });
  const facts = decodeFacts(JSON.parse(JSON.stringify(wire)));
  expect(facts.map((note) => ({ ...note, links: Object.fromEntries(note.links) }))).toStrictEqual([
    { ...notes[0], date: '2024-05-06', community: 0, links: { 1: 2, 2: 3 } },
    { ...notes[1], community: -1, links: {} },
    { ...notes[2], community: 0, links: { 0: 1 } },
  ]);
});

test('a community is known by its leading note, and a tiny one by none', () => {
  const adjacency = toAdjacency(9, edgesOf([0, 1], [1, 2], [2, 0], [2, 3], [3, 4], [4, 5], [5, 3], [6, 7]));
  const none = Array(3).fill(NO_COMMUNITY);
  expect(findCommunities(adjacency, [1, 2, 1, 1, 1, 3, 9, 1, 1])).toEqual([1, 1, 1, 5, 5, 5, ...none]);
  expect(findCommunities([], [])).toEqual([]);
});

test('communities are the same each time, even where many divisions are as good', () => {
  const ring = toAdjacency(90, edgesOf(...Array.from({ length: 90 }, (_, note) => [note, (note + 1) % 90])));
  expect(findCommunities(ring, Array(90).fill(1))).toEqual(findCommunities(ring, Array(90).fill(1)));
});
