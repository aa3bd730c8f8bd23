import { gzipSync } from 'node:zlib';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { toAdjacency } from './adjacency.ts';
import { noise } from './hash.ts';
import { drawStill } from './still.ts';

function graphOf(count) {
  const stars = Array.from({ length: count }, (_, star) => ({
    note: { url: `/secret-${star}/`, title: 'secret' },
    rank: 1 + noise(star, 3),
    colour: star % 9,
  }));
  const edges = stars.slice(1).map((_, star) => ({ source: star, target: star + 1, weight: 1 }));
  const positions = stars.map((_, star) => [0, 1, 2].map((axis) => noise(star, axis) * 2 - 1));
  return { stars, positions, edges, adjacency: toAdjacency(count, edges) };
}
const frame = { theme: 'night', width: 600, height: 300 };
const pixelsOf = (svg) => sharp(Buffer.from(svg)).removeAlpha().raw().toBuffer();

test.each([
  ['night', 0],
  ['night', 30],
  ['atlas', 1],
])('sharp draws %s with %i notes, and the sun at its centre', async (theme, count) => {
  const pixels = await pixelsOf(drawStill(graphOf(count), { ...frame, theme }));
  expect(pixels).toHaveLength(600 * 300 * 3);
  const [red, , blue] = pixels.subarray((150 * 600 + 300) * 3);
  expect(red).toBe(255);
  expect(blue).toBeLessThan(240);
  expect(pixels[0] < 40).toBe(theme === 'night');
});

test('stays small for a large vault, and holds no text', () => {
  const svg = drawStill(graphOf(6500), { ...frame, width: 1440, height: 520 });
  expect(gzipSync(svg).length).toBeLessThan(25_000);
  expect(svg).not.toMatch(/secret|<text|NaN|undefined/);
});

test('a focus changes the picture only if it is a star', async () => {
  const draw = (focus) => drawStill(graphOf(30), { ...frame, focus });
  expect(draw(30)).toBe(draw(undefined));
  expect((await pixelsOf(draw(3))).equals(await pixelsOf(draw(undefined)))).toBe(false);
});

test.each([
  ['light-dark(teal, rgb(1 2 3 / 50%))', 'rgb(1 2 3 / 50%)'],
  ['#e8743b', '#e8743b'],
  ['var(--accent)', '#6fa4ff'],
  ['red"><text', '#6fa4ff'],
])('at night, the fixed colour %s is drawn as %s', (written, drawn) => {
  const svg = drawStill({ ...graphOf(3), fixedColours: [written] }, frame);
  expect(svg).toContain(`<radialGradient id="h9"><stop offset="0" stop-color="${drawn}"`);
});
