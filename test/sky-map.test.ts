import { join } from 'node:path';
import sharp from 'sharp';
import { expect, inject, test } from 'vitest';
import { PAINTED, serve, shareBrowser } from './support/browser.ts';
import { misplacedLinks } from './support/charts.ts';
import { writeTree } from './support/files.ts';
import { ORRERY, runOrThrow } from './support/processes.ts';
import { findStars, skipFlight, skyIsReady } from './support/sky.ts';

const LONG_TITLE = 'Why the tide turns twice a day, and what the Moon has to do with it';
const FIXED = [255, 0, 0];
const region = (folder, names, text = '') =>
  names.map((name, place) => [
    `${folder}/${name}.md`,
    `${text} [[${names[0]}]] [[${names[(place + 1) % names.length]}]] [[${names[(place + 2) % names.length]}]]`,
  ]);
const folder = writeTree(join(inject('scratch'), 'sky-map'), {
  'orrery.config.mjs': `export default { pages: { search: false }, author: { name: 'Ada' }, graph: { colors: { Coast: 'rgb(${FIXED})' } } };`,
  ...Object.fromEntries(
    [
      ...region('Coast', ['Harbour', 'Pier', 'Buoy', '京都の港', LONG_TITLE, 'Dune'], '#sea'),
      ...region('Forest', ['Oak', 'Elm', 'Ash', 'Yew', 'Fir', 'Fern']),
      ...region('Hills', ['Peak', 'Pass', 'Scree', 'Tarn', 'Crag', 'Cairn']),
      ['Road.md', '[[Harbour]] [[Oak]] [[Peak]]'],
      ['About.md', 'Ada.'],
    ].map(([path, text]) => [`vault/${path}`, text]),
  ),
});
await runOrThrow([ORRERY, 'build', 'vault', '--config', 'orrery.config.mjs'], folder);
const open = shareBrowser();

async function openSky(path, options) {
  const viewport = { width: 1300, height: 700 };
  const page = await open((await serve(join(folder, 'dist'))) + path, {
    reducedMotion: 'reduce',
    viewport,
    ...options,
  });
  await skyIsReady(page);
  return page;
}
const shown = async (page, selector) =>
  (await page.locator(`.orrery-labels ${selector}[data-shown]`).allTextContents()).sort();

/** How many pixels have the fixed colour's hue, which none of the theme's has. */
async function countFixed(locator) {
  const pixels = await sharp(await locator.screenshot())
    .removeAlpha()
    .raw()
    .toBuffer();
  let count = 0;
  for (let at = 0; at < pixels.length; at += 3) if (pixels[at] > 240 && pixels[at + 1] + pixels[at + 2] < 40) count++;
  return count;
}

test('a note’s page opens on its star, names its neighbours, and keeps the sun and the whole sky in reach', async () => {
  const page = await openSky('forest/ash/');
  await expect.poll(() => shown(page, '[data-role=current]')).toEqual(['Ash']);
  expect(await shown(page, '[data-role=near]')).toEqual(['Elm', 'Fir', 'Oak', 'Yew']);
  expect(await page.locator('.orrery-sun').isVisible()).toBe(true);
  const gap = async () => {
    const { '/forest/ash/': ash, '/forest/oak/': oak } = await findStars(page, '/forest/ash/', '/forest/oak/');
    return Math.hypot(ash.x - oak.x, ash.y - oak.y);
  };
  const near = await gap();
  await page.getByRole('button', { name: 'Fit' }).click();
  await expect.poll(async () => Object.keys(await findStars(page)).length).toBe(20);
  expect(await gap()).toBeLessThan(near / 2);
});

test('the camera flies to the next note, past places between', async () => {
  const page = await openSky('forest/oak/', { reducedMotion: 'no-preference', before: skipFlight });
  await page.locator('.orrery-sun').evaluate((sun) => {
    const xOf = () => Number.parseFloat(sun.style.translate);
    window.places = [xOf()];
    new MutationObserver(() => window.places.push(xOf())).observe(sun, { attributeFilter: ['style'] });
  });
  await page.locator('.orrery-backlinks').getByRole('link', { name: 'Road' }).dispatchEvent('click');
  await expect.poll(() => shown(page, '[data-role=current]')).toEqual(['Road']);
  // The sway moves the sun far less in a frame, and a jump would be one step.
  const countSteps = () => window.places.filter((x, frame) => Math.abs(x - window.places[frame - 1]) > 3).length;
  await expect.poll(() => page.evaluate(countSteps)).toBeGreaterThan(3);
});

test('the whole sky names its constellations, which give way as one comes closer', async () => {
  const page = await openSky('');
  await expect.poll(() => shown(page, 'small')).toEqual(['Coast', 'Forest', 'Hills']);
  await page.locator('.orrery-stage').focus();
  for (const key of '+++') await page.keyboard.press(key);
  await expect.poll(() => shown(page, 'small')).toEqual([]);
});

test.each([320, 700, 1300])('at a width of %i, the local graph’s labels are whole and apart', async (width) => {
  const page = await openSky('coast/harbour/', { viewport: { width, height: 700 } });
  const chart = page.locator('orrery-local-graph');
  const labels = chart.locator('a span');
  expect(await labels.allTextContents()).toContain(LONG_TITLE);
  const cut = await labels.evaluateAll(
    (all) => all.filter((label) => label.scrollHeight > label.clientHeight + 3).length,
  );
  expect([cut, await misplacedLinks(chart)]).toEqual([0, []]);
});

test('a fixed colour is in the banner, the charts and the live view, where the sun leads to the author', async () => {
  const page = await openSky('coast/pier/', { ...PAINTED, colorScheme: 'light' });
  expect(await countFixed(page.locator('orrery-starfield'))).toBeGreaterThan(50);
  expect(await countFixed(page.locator('orrery-local-graph'))).toBeGreaterThan(50);
  await page.getByRole('button', { name: 'Explore in 3D' }).click();
  expect(await countFixed(page.locator('.stage[data-state=settled]'))).toBeGreaterThan(50);
  for (const label of ['.orrery-labels span', '.orrery-orbits span', '.star span'])
    expect(
      await page
        .locator(label)
        .first()
        .evaluate((span) => getComputedStyle(span).fontSynthesisStyle),
    ).toBe('none');
  await page.getByRole('dialog').getByRole('link', { name: 'Ada' }).click();
  await page.waitForURL('**/about/');
  await page.goto(new URL('/tags/', page.url()).href);
  expect(await page.locator('.orrery-cloud a').getAttribute('style')).toContain(`rgb(${FIXED})`);
});
