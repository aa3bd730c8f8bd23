import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COARSE, serve, shareBrowser } from './support/browser.ts';
import { sharedSite } from './support/sites.ts';
import { skyIsReady } from './support/sky.ts';

const demo = await sharedSite('demo');
const open = shareBrowser();

/** Serves, once each, the files that these patterns match as a deploy from before the note Sirius had them. */
async function openBeforeDeploy(path, edits) {
  const site = await serve(demo.out);
  const page = await open('about:blank', {
    ...COARSE,
    reducedMotion: 'reduce',
    viewport: { width: 1400, height: 800 },
  });
  for (const [pattern, edit] of edits) {
    const served = new Set();
    await page.route(pattern, (route) => {
      const { pathname } = new URL(route.request().url());
      if (served.has(pathname)) return route.continue();
      served.add(pathname);
      return route.fulfill({ body: edit(readFileSync(join(demo.out, pathname), 'utf8')) });
    });
  }
  await page.goto(site + path);
  await skyIsReady(page);
  return page;
}
const withoutSirius = (text) =>
  text
    .replace(/"edition":"/, '$&old')
    .replace('"Sirius"', '"Sothis"')
    .replace('/sirius/', '/sothis/');

test('an open tab takes the new sky and tree when it reaches a note that they lack', async () => {
  const page = await openBeforeDeploy('stars/magnitude/', [[/\/(?:sky|tree)\.\d/, withoutSirius]]);
  await page.locator('orrery-tree').getByText('Sothis').waitFor();
  await page.locator('[data-orrery-body]').getByRole('link', { name: 'Sirius' }).first().click();
  await expect.poll(() => page.locator('.orrery-labels [data-role="current"]').allInnerTexts()).toEqual(['Sirius']);
  await expect.poll(() => page.locator('orrery-tree [aria-current]').allInnerTexts()).toEqual(['Sirius']);
  expect(await page.locator('canvas').count()).toBe(1);
});

test.each(['sky', 'facts'])('the explorer does not join new files to an older %s', async (name) => {
  const page = await openBeforeDeploy('graph/?q=Sirius', [[`**/${name}.*.json`, withoutSirius]]);
  await page.locator('orrery-explorer[data-status="ready"]').waitFor();
  expect(await page.locator('[data-part="results"] a').first().getAttribute('href')).toBe('/stars/sirius/');
});
