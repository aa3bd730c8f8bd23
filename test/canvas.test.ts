import { expect, test } from 'vitest';
import { serve, shareBrowser } from './support/browser.ts';
import { sharedSite } from './support/sites.ts';

const demo = await sharedSite('demo');
const open = shareBrowser();
const openDemo = async (path, options) => open((await serve(demo.out)) + path, { reducedMotion: 'reduce', ...options });
const BOARD = 'constellations/hops-from-orion-canvas/';

test('a canvas opens fitted, and pans and zooms by mouse and keyboard', async () => {
  const page = await openDemo(BOARD);
  const frame = page.getByRole('group', { name: /^Canvas/ });
  await frame.scrollIntoViewIfNeeded();
  const board = () => page.locator('.orrery-board').boundingBox();
  const [outer, fitted] = [await frame.boundingBox(), await board()];
  expect(fitted.width).toBeLessThanOrEqual(outer.width + 1);
  expect(fitted.height).toBeLessThanOrEqual(outer.height + 1);

  await page.mouse.move(outer.x + 10, outer.y + 100);
  await page.mouse.down();
  await page.mouse.move(outer.x + 90, outer.y + 100, { steps: 2 });
  await page.mouse.up();
  expect((await board()).x - fitted.x).toBeCloseTo(80, 0);
  await page.keyboard.press('ArrowRight');
  expect((await board()).x - fitted.x).toBeCloseTo(20, 0);
  await page.keyboard.press('+');
  expect((await board()).width / fitted.width).toBeCloseTo(1.4);
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await board()).width / fitted.width).toBeGreaterThan(1.5);
  await page.getByRole('button', { name: 'Fit the canvas' }).click();
  expect((await board()).width).toBeCloseTo(fitted.width);

  await frame.getByRole('link', { name: 'The Pleiades' }).first().click();
  await page.waitForURL('**/pleiades/');
});

test('two fingers zoom a canvas', async () => {
  const page = await openDemo(BOARD, { hasTouch: true, viewport: { width: 390, height: 800 } });
  const frame = page.getByRole('group', { name: /^Canvas/ });
  await frame.scrollIntoViewIfNeeded();
  const width = async () => (await page.locator('.orrery-board').boundingBox()).width;
  const [{ x, y }, fitted] = [await frame.boundingBox(), await width()];
  const input = await page.context().newCDPSession(page);
  const touch = (type, ...places) =>
    input.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: places.map((at, id) => ({ id, x: x + at, y: y + 150 })),
    });
  await touch('touchStart', 100, 160);
  await touch('touchMove', 100, 190);
  await touch('touchMove', 100, 220);
  await touch('touchEnd');
  await expect.poll(async () => (await width()) / fitted).toBeCloseTo(2, 1);
});

test('without JavaScript a canvas is an outline', async () => {
  const page = await openDemo(BOARD, { javaScriptEnabled: false, viewport: { width: 390, height: 800 } });
  const boxes = await Promise.all((await page.locator('.orrery-node').all()).map((node) => node.boundingBox()));
  expect(boxes).toHaveLength(9);
  for (const [place, box] of boxes.slice(1).entries()) {
    expect(box.y).toBeGreaterThanOrEqual(boxes[place].y + boxes[place].height);
    expect(box.x + box.width).toBeLessThanOrEqual(390);
  }
  expect(await page.locator('.orrery-leads', { hasText: 'the sword' }).isVisible()).toBe(true);
});

test('search finds the text of a canvas', async () => {
  const page = await openDemo('');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.keyboard.type('M41 loose');
  await page.getByRole('dialog').getByText('Hops from Orion').waitFor();
  const links = await page
    .getByRole('dialog')
    .getByRole('link')
    .evaluateAll((all) => all.map(({ pathname }) => pathname));
  expect(links.filter((path) => path.endsWith(BOARD))).toHaveLength(1);
});

test.each(['light', 'dark'])('a drawing shows its %s version alone', async (colorScheme) => {
  const page = await openDemo('first-nights/why-the-sky-turns/', { colorScheme });
  const shown = page.locator('.orrery-drawing img:visible');
  await shown.scrollIntoViewIfNeeded();
  expect(await shown.getAttribute('data-scheme')).toBe(colorScheme);
  await expect.poll(() => shown.evaluate((image) => image.naturalWidth)).toBeGreaterThan(500);
});
