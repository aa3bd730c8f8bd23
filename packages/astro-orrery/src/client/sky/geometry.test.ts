import { expect, test } from 'vitest';
import { brightestFirst } from './geometry.ts';

test('a hub is named before a note of few links and a high rank, and rank settles the rest', () => {
  const star = (rank, linkCount) => ({ rank, neighbours: Array(linkCount).fill(0) });
  expect(brightestFirst([star(30, 3), star(0.3, 50), star(2, 50), star(1, 3)])).toEqual([2, 1, 0, 3]);
});
