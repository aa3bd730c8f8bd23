import { expect, test } from 'vitest';
import { serve } from './support/browser.ts';
import { describeHost, routerTest } from './support/host-suite.ts';
import { swupIsReady } from './support/router-checks.ts';
import { findStars, skyIsReady } from './support/sky.ts';

const host = describeHost('astro5', { ownsLinks: true });

test('remark-wiki-link keeps its links, and they are in the graph', () => {
  expect(host.read('posts/links')).toContain('<a class="internal new" href="/posts/berths/">by slug</a>');
  expect(host.edgesFrom('links.md')).toEqual(['posts/tides/index.md', 'posts/a-renamed-file.md', 'notes/gulls.md']);
});

test('the site’s plugin keeps its alerts', () => {
  expect(host.read('posts/syntax')).toMatch(/<aside class="host-alert">\s*<p>An alert/);
});

routerTest(host, swupIsReady);

async function openCovered(options) {
  const page = await host.open(`${await serve(host.out)}covered/`, { reducedMotion: 'reduce', ...options });
  await skyIsReady(page);
  const [url, star] = Object.entries(await findStars(page)).find(([, { y }]) => y > 40 && y < 320);
  const { x, y, width, height } = await page.locator('.orrery-sun').boundingBox();
  return { page, url, star, sun: { x: x + width / 2, y: y + height / 2 } };
}

const pathOf = (page) => new URL(page.url()).pathname;

test('under a theme’s empty wrappers, the sun and the stars answer the mouse', async () => {
  const { page, url, star, sun } = await openCovered();
  await page.mouse.move(star.x, star.y);
  await page.getByRole('tooltip').waitFor();
  await page.mouse.move(sun.x, sun.y);
  await page.locator('.orrery-sun .orrery-card').waitFor();
  await page.mouse.click(star.x, star.y);
  await expect.poll(() => pathOf(page)).toBe(url);

  const again = await openCovered();
  await again.page.mouse.click(again.sun.x, again.sun.y);
  await expect.poll(() => pathOf(again.page)).toBe('/');
});

test('and they answer a finger at its first tap', async () => {
  const { page, url, star } = await openCovered({ hasTouch: true });
  await page.touchscreen.tap(star.x, star.y);
  await page.getByRole('tooltip').waitFor();
  await page.touchscreen.tap(star.x, star.y);
  await expect.poll(() => pathOf(page)).toBe(url);
});

test('the theme’s own content over the sky keeps the pointer, as it comes and goes', async () => {
  const { page, sun } = await openCovered();
  const hit = (x, y) =>
    page.evaluate(
      ([left, top]) => {
        const { id, localName } = document.elementFromPoint(left, top);
        return id || localName;
      },
      [x, y],
    );
  expect([await hit(10, 8), await hit(10, 350), await hit(900, 380), await hit(900, 8)]).toEqual([
    'motto',
    'button',
    'main',
    'canvas',
  ]);
  await page.locator('#menu').evaluate((menu) => menu.classList.remove('closed'));
  expect(await hit(sun.x, sun.y)).toBe('menu');

  await page.locator('#menu').evaluate((menu) => menu.remove());
  await page.evaluate(() => document.body.insertAdjacentHTML('beforeend', '<div id="backdrop"></div>'));
  await page.addStyleTag({ content: '#backdrop { position: fixed; inset: 0; z-index: 99 }' });
  await page.mouse.move(900, 8);
  expect(await hit(900, 8)).toBe('backdrop');

  await page.locator('#backdrop').evaluate((backdrop) => backdrop.remove());
  await page.addStyleTag({ content: '#wrapper { background: white }' });
  await page.getByRole('button', { name: 'Like' }).click();
  await expect.poll(() => hit(900, 8)).not.toBe('canvas');
});

test.each([1200, 390])('no label or card is under the bars that the margin names, at a width of %i', async (width) => {
  const page = await host.open(`${await serve(host.out)}barred/`, {
    reducedMotion: 'reduce',
    viewport: { width, height: 600 },
  });
  await skyIsReady(page);
  async function expectInStrip(locator) {
    await locator.waitFor();
    const isInStrip = ({ x, y, ...size }) => y >= 130 && y + size.height <= 270 && x >= 0 && x + size.width <= width;
    await expect.poll(() => locator.boundingBox()).toSatisfy(isInStrip);
  }
  const labels = await page.locator('.orrery-labels [data-shown]').all();
  expect(labels.length).toBeGreaterThan(1);
  for (const label of labels) await expectInStrip(label);
  for (const { x, y } of Object.values(await findStars(page))) {
    await page.mouse.move(x, y);
    await page.locator('[role=tooltip] span').waitFor();
    await expectInStrip(page.getByRole('tooltip'));
  }
  await page.locator('.orrery-sun').hover();
  await expectInStrip(page.locator('.orrery-sun .orrery-card'));
});

host.finish();
