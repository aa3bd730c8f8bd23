import { expect, test } from 'vitest';
import { fromSnapshot, takeSnapshot } from '../packages/astro-orrery/src/astro/site-snapshot.ts';
import { ATLAS_COLOURS, NIGHT_COLOURS } from '../packages/astro-orrery/src/client/sky/palette.ts';
import { createUrls } from '../packages/astro-orrery/src/core/index/urls.ts';
import { LOOKS } from '../packages/astro-orrery/src/graph/still-looks.ts';
import { createSite } from '../packages/astro-orrery/src/outputs/site.ts';
import { serve, shareBrowser } from './support/browser.ts';
import { misplacedLinks } from './support/charts.ts';
import { readJson } from './support/files.ts';
import { modelOf } from './support/memory-vault.ts';
import { sharedSite } from './support/sites.ts';

const demo = await sharedSite('demo');
const open = shareBrowser();
const openDemo = async (path, options) => open((await serve(demo.out)) + path, { reducedMotion: 'reduce', ...options });

test('without a script, a note’s neighbours are links that say which way they run', async () => {
  const { nodes, links } = readJson(demo.out, 'graph.json');
  const page = await openDemo('constellations/orion/', { javaScriptEnabled: false });
  const idOf = (url) => nodes.find((node) => node.url === url && !node.isSun).id;
  const has = (from, to) => links.some(({ source, target }) => source === idOf(from) && target === idOf(to));
  const chart = page.locator('orrery-local-graph[data-pagefind-ignore]:not([data-orrery-body] *)');
  const stars = await chart.getByRole('link').all();
  expect(stars.length).toBeGreaterThan(3);
  for (const star of stars) {
    const [url, here] = [await star.getAttribute('href'), '/constellations/orion/'];
    const way = has(url, here) ? (has(here, url) ? 'Both ways' : 'Links here') : has(here, url) && 'Linked from here';
    expect(await star.getAttribute('title')).toContain(way);
  }
  expect(await chart.getByRole('button').count()).toBe(0);
  const href = await stars[0].getAttribute('href');
  await stars[0].click();
  await page.waitForURL(`**${href}`);
});

test('labels keep apart at every depth, in a sidebar and a column', async () => {
  const page = await openDemo('charts/');
  const charts = await page.locator('orrery-local-graph').all();
  expect(await Promise.all(charts.map((chart) => chart.locator('.orrery-orbits > i').count()))).toEqual([2, 1, 3]);
  for (const chart of charts) expect(await misplacedLinks(chart)).toEqual([]);
  expect(await page.getByRole('figure', { name: 'Within two steps' }).count()).toBe(1);
});

test('hover and focus light a star’s link', async () => {
  const page = await openDemo('charts/');
  const star = page.locator('.orrery-orbits a').first();
  const strength = () => star.locator('i').evaluate((dot) => getComputedStyle(dot, '::before').opacity);
  expect(await strength()).toBe('0.5');
  await star.hover();
  expect(await strength()).toBe('1');
  await page.mouse.move(0, 0);
  expect(await strength()).toBe('0.5');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  expect(await strength()).toBe('1');
});

test.each([
  ['dark', 'night', NIGHT_COLOURS],
  ['light', 'atlas', ATLAS_COLOURS],
])('in the %s, the charts and the still have the sky’s colours', async (colorScheme, theme, colours) => {
  const page = await openDemo('charts/', { colorScheme });
  const shown = await page
    .locator('.orrery-orbits')
    .first()
    .evaluate((chart) =>
      Array.from({ length: 9 }, (_, place) => {
        chart.style.color = `var(--_${place})`;
        return getComputedStyle(chart).color.match(/\d+/g).map(Number);
      }),
    );
  expect(shown.flat()).toEqual(colours.map((part) => Math.round(part * 255)));
  expect(LOOKS[theme].colours.map((hex) => [...Buffer.from(hex.slice(1), 'hex')])).toEqual(shown);
});

test('the button opens the live view', async () => {
  const page = await openDemo('charts/');
  await page.getByRole('button', { name: 'Explore in 3D' }).first().click();
  await expect.poll(() => page.getByRole('dialog').isVisible()).toBe(true);
});

test('a server gets the same neighbours and tags as the build', async () => {
  const { model } = modelOf({ 'A.md': '[[B]] #Sea', 'B.md': 'Shore' });
  const urls = createUrls({ base: '/', trailingSlash: 'ignore', format: 'directory' });
  const site = createSite(
    model,
    { title: 'T', pages: {}, words: {} },
    { urls, pages: [], siteHas: () => undefined, mount: 'notes' },
    { sky: {}, attachments: {} },
  );
  const served = fromSnapshot(JSON.parse(JSON.stringify(await takeSnapshot(site, '/'))));
  const orbits = served.orbitsOf(served.noteAt('/b/'), 1);
  expect(orbits.satellites).toMatchObject([{ url: '/a/', way: 'in' }]);
  expect(orbits).toEqual(site.orbitsOf(site.noteAt('/b/'), 1));
  expect(served.tagUrl('sea')).toBe('/notes/tags/sea/');
});
