import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { overlaps } from './boxes.ts';
import { distanceTo, labelsWanted, placeLabels } from './place-labels.ts';

const FRAME = { width: 600, height: 300 };
const SUN = { x: 270, y: 120, width: 60, height: 60 };
const size = fc.record({ width: fc.integer({ min: 20, max: 250 }), height: fc.constant(18) });
const candidates = fc.array(
  fc.record({ x: fc.nat(600), y: fc.nat(300), distance: fc.nat(12), size, role: fc.constant('far') }),
  {
    maxLength: 60,
    size: 'max',
  },
);

test('labels stay in the frame, and touch neither each other nor the sun', async () => {
  const property = fc.property(candidates, (stars) => {
    const boxes = placeLabels(stars, [SUN], FRAME, 10).filter(Boolean);
    expect(boxes.length).toBeLessThanOrEqual(10);
    for (const box of boxes) {
      expect(Math.min(box.x, box.y, 600 - box.x - box.width, 300 - box.y - box.height)).toBeGreaterThanOrEqual(0);
      expect([SUN, ...boxes].filter((other) => overlaps(box, other))).toEqual([box]);
    }
  });
  await fc.assert(property, { seed: 6, numRuns: 200 });
});

test('no label is nearer to another star than to its own', async () => {
  let shown = 0;
  const property = fc.property(candidates, fc.constantFrom('near', 'far'), (all, role) => {
    const stars = all.map((star) => ({ ...star, role }));
    for (const [own, box] of placeLabels(stars, [], FRAME, 60).entries()) {
      if (!box) continue;
      shown++;
      expect(stars.filter((star) => distanceTo(star, box) < distanceTo(stars[own], box))).toEqual([]);
    }
  });
  await fc.assert(property, { seed: 7, numRuns: 100 });
  expect(shown).toBeGreaterThan(500);
});

test('a label goes below its star, else above, and the current note is named even in a crowd', () => {
  const star = { x: 100, y: 100, distance: 5, role: 'near', size: { width: 50, height: 18 } };
  const topOf = (...stars) => placeLabels(stars, [], FRAME, 9)[0]?.y;
  expect([topOf(star), topOf(star, { ...star, y: 120 })]).toEqual([105, 77]);
  expect([topOf(star, { ...star }), topOf({ ...star, role: 'current' }, star)]).toEqual([undefined, 105]);
});

test('zooming in wants more labels', () => {
  expect([1, 2, 1000].map((zoom) => labelsWanted(FRAME, zoom))).toEqual([9, 20, 36]);
});
