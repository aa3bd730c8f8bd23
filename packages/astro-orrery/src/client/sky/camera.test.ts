import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitSky, measureSky, project, viewAt } from './camera.ts';

const coordinate = fc.integer({ min: -75, max: 75 }).map((hundredths) => hundredths / 100 + 0.001);
const points = fc.array(fc.record({ x: coordinate, y: coordinate, z: coordinate }), { minLength: 1, maxLength: 30 });
const frame = fc.record({ width: fc.integer({ min: 120, max: 3000 }), height: fc.integer({ min: 80, max: 2000 }) });

test('in any frame and at any time, every star is in view and clear of the sun', async () => {
  const property = fc.property(points, frame, fc.nat(1000), (stars, { width, height }, seconds) => {
    const view = viewAt(fitSky(measureSky(stars), { width, height }), seconds, 1);
    for (const { x, y } of stars.map((star) => project(star, view))) {
      expect(Math.min(x, y, width - x, height - y)).toBeGreaterThan(0);
      expect(Math.hypot(x - width / 2, y - height / 2)).toBeGreaterThan(2 * view.sunRadius);
    }
  });
  await fc.assert(property, { seed: 4, numRuns: 500 });
});

test('a round sky is stretched to fill a banner', () => {
  const ball = [-1, 1].flatMap((sign) => [
    { x: sign, y: 0, z: 0 },
    { x: 0, y: sign, z: 0 },
    { x: 0, y: 0, z: sign },
  ]);
  const view = viewAt(fitSky(measureSky(ball), { width: 1200, height: 300 }), 0, 1);
  const places = ball.map((star) => project(star, view));
  const spanOf = (axis) =>
    Math.max(...places.map((place) => place[axis])) - Math.min(...places.map((place) => place[axis]));
  expect(spanOf('x')).toBeGreaterThan(900);
  expect(spanOf('y')).toBeGreaterThan(220);
});
