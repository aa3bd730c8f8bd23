import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitSky, HOME_POSE, measureSky, project, viewAt } from './camera.ts';
import { approach, fitted, orbited, zoomed } from './pose.ts';

const coordinate = fc.integer({ min: -90, max: 90 }).map((hundredths) => hundredths / 100 + 0.001);
const points = fc.array(fc.record({ x: coordinate, y: coordinate, z: coordinate }), { minLength: 2, maxLength: 20 });
const FRAME = { width: 900, height: 500 };

test('from any direction, a fit holds every chosen star, and none hides the sun', async () => {
  const property = fc.property(points, fc.nat(20), fc.integer({ min: -900, max: 900 }), (stars, cut, dragged) => {
    const fit = fitSky(measureSky(stars), FRAME);
    const chosen = stars.slice(0, cut + 1);
    const view = viewAt(fit, 0, 1, fitted(orbited(HOME_POSE, dragged, dragged), chosen, fit, 0));
    for (const { x, y } of chosen.map((star) => project(star, view))) {
      expect(Math.min(x, y, FRAME.width - x, FRAME.height - y)).toBeGreaterThan(0);
      expect(Math.hypot(x - view.sun.x, y - view.sun.y)).toBeGreaterThan(2 * view.sunRadius);
    }
  });
  await fc.assert(property, { seed: 5, numRuns: 300 });
});

test('zooming keeps what is under the pointer in place, within limits', () => {
  const star = { x: 1, y: 0.3, z: 0 };
  const fit = fitSky(measureSky([star]), FRAME);
  const { x, y } = project(star, viewAt(fit, 0, 1));
  const after = project(star, viewAt(fit, 0, 1, zoomed(HOME_POSE, 3, x - 450, y - 250)));
  expect(Math.hypot(after.x - x, after.y - y)).toBeLessThan(12);
  expect([zoomed(HOME_POSE, 1e9).zoom, zoomed(HOME_POSE, 0).zoom]).toEqual([40, 0.5]);
});

test('easing arrives', () => {
  const goal = zoomed(HOME_POSE, 5, 100, 100);
  let pose = approach(HOME_POSE, goal, 16);
  expect(pose.zoom).toBeLessThan(2);
  for (let frame = 0; frame < 100; frame++) pose = approach(pose, goal, 16);
  expect(pose).toBe(goal);
});
