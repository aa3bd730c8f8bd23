import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { findNeighbours } from './neighbours.ts';
import { createSurroundings } from './surroundings.ts';

/** Of few kinds, so that many graphs have a corner in common. */
const graphs = fc.record({
  names: fc.shuffledSubarray(['a', 'b', 'c', 'd'], { minLength: 4 }),
  colours: fc.array(fc.nat(1), { minLength: 4, maxLength: 4 }),
  links: fc.array(fc.tuple(fc.nat(3), fc.nat(3)), { maxLength: 5 }),
  crowd: fc.constantFrom(0, 0, 11, 12, 13),
});

test('notes whose neighbours are described alike have the same orbits and brightest neighbours', async () => {
  const shown = new Map();
  let repeats = 0;
  for (const { names, colours, links, crowd } of await fc.sample(graphs, { seed: 2, numRuns: 3000 })) {
    const fans = Array.from({ length: crowd }, (_, at) => `fan ${at}`);
    const notes = [...names, ...fans].map((title) => ({ title, url: `/${title}/` }));
    const edges = [...links, ...fans.map((_, at) => [4 + at, 0])].map(([source, target]) => ({ source, target }));
    const neighbours = findNeighbours({ stars: notes.map((_, at) => ({ colour: colours[at] ?? 0 })), edges });
    const around = createSurroundings(
      notes,
      () => neighbours,
      (note) => notes.indexOf(note),
    );
    const description = JSON.stringify(around.describeNeighbours(notes[0]));
    const answers = [around.orbitsOf(notes[0], 1), around.brightestNear(notes[0])];
    if (!shown.has(description)) shown.set(description, answers);
    else repeats++;
    expect(answers).toEqual(shown.get(description));
  }
  expect(repeats).toBeGreaterThan(500);
});
