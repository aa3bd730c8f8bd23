import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { isInside } from './boxes.ts';
import { fitSky, HOME_POSE, measureSky, project, viewAt } from './camera.ts';
import { approach, fitted, orbited, travelling, visiting, zoomed } from './pose.ts';

const coordinate = fc.integer({ min: -90, max: 90 }).map((hundredths) => hundredths / 100 + 0.001);
const points = fc.array(fc.record({ x: coordinate, y: coordinate, z: coordinate }), { minLength: 2, maxLength: 20 });
const FRAME = { width: 900, height: 500 };

test('from any direction, a fit holds every chosen star and the sun, and none hides it', async () => {
  const property = fc.property(points, fc.nat(20), fc.integer({ min: -900, max: 900 }), (stars, cut, dragged) => {
    const fit = fitSky(measureSky(stars), FRAME);
    const chosen = stars.slice(0, cut + 1);
    const view = viewAt(fit, 0, 1, fitted(orbited(HOME_POSE, dragged, dragged), chosen, fit, 0));
    expect(isInside(view.sun, FRAME, 2 * view.sunRadius)).toBe(true);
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

test.each([
  [1400, 272],
  [320, 176],
])('a visit in %i by %i keeps the star, its neighbours and the sun in the frame', async (width, height) => {
  const property = fc.property(points, fc.nat(12), (stars, count) => {
    const fit = fitSky(measureSky(stars), { width, height });
    const [star, ...near] = stars.slice(0, count + 1);
    const view = viewAt(fit, 0, 1, visiting(star, near, fit));
    const spots = [view.sun, ...[star, ...near].map((each) => project(each, view))];
    expect(spots.filter((spot) => !isInside(spot, fit, 10))).toEqual([]);
  });
  await fc.assert(property, { seed: 8, numRuns: 200 });
});

test('a visit spreads neighbours that the whole sky shows as one spot', () => {
  const star = { x: 0.8, y: 0.3, z: 0.2 };
  const near = [0.02, -0.02].map((gap) => ({ ...star, x: star.x + gap, z: star.z + gap / 2 }));
  const fit = fitSky(measureSky([star, { x: -1, y: -1, z: 0 }]), FRAME);
  const gapIn = (pose) =>
    Math.abs(near.map((each) => project(each, viewAt(fit, 0, 1, pose)).x).reduce((a, b) => a - b));
  expect(gapIn(HOME_POSE)).toBeLessThan(30);
  expect(gapIn(visiting(star, near, fit))).toBeGreaterThan(150);
});

test('a flight joins its two ends, with the sun in the frame all the way', async () => {
  const property = fc.property(points, fc.nat(99), (stars, hundredths) => {
    const fit = fitSky(measureSky(stars), FRAME);
    const [from, to] = stars.slice(0, 2).map((star) => visiting(star, [], fit));
    const at = (time) => travelling(from, to, time, fit);
    expect([at(0).right, at(0).zoom, at(1)]).toEqual([expect.closeTo(from.right), from.zoom, to]);
    expect(isInside(viewAt(fit, 0, 1, at(hundredths / 100)).sun, FRAME, 20)).toBe(true);
  });
  await fc.assert(property, { seed: 9, numRuns: 200 });
});

test('a note’s page opens with what it shows between the bars that cover the sky', () => {
  const stars = [
    { x: 0.1, y: 0.9, z: 0 },
    { x: 0.3, y: -0.8, z: 0.1 },
    { x: -0.2, y: 0.2, z: -0.1 },
  ];
  const barred = fitSky(measureSky(stars), { width: 1200, height: 500 }, 180);
  const view = viewAt(barred, 0, 1, visiting(stars[0], stars.slice(1), barred));
  const heights = [view.sun, ...stars.map((star) => project(star, view))].map(({ y }) => y);
  expect(Math.min(...heights)).toBeGreaterThan(180);
  expect(Math.max(...heights)).toBeLessThan(320);
});
