import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { overlaps } from './boxes.ts';
import { labelsWanted, placeLabels } from './place-labels.ts';

const FRAME = { width: 600, height: 300 };
const SUN = { x: 270, y: 120, width: 60, height: 60 };
const size = fc.record({ width: fc.integer({ min: 20, max: 250 }), height: fc.constant(18) });
const candidates = fc.array(fc.record({ x: fc.nat(600), y: fc.nat(300), distance: fc.nat(12), size }), {
  maxLength: 60,
  size: 'max',
});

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

test('the earlier star gets the better side, and zooming in wants more labels', () => {
  const star = { x: 100, y: 100, distance: 5, mayCrowd: true, size: { width: 50, height: 18 } };
  expect(placeLabels([star, star, star], [], FRAME, 9).map((box) => box?.y)).toEqual([105, 77, undefined]);
  expect([1, 2, 1000].map((zoom) => labelsWanted(FRAME, zoom))).toEqual([8, 18, 32]);
});
