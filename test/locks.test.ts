import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { beforeAll, expect, inject, test } from 'vitest';
import { COARSE, serve, shareBrowser } from './support/browser.ts';
import { writeTree } from './support/files.ts';
import { CREW_PASSWORD, lockedVault, PASSWORD } from './support/locked-vault.ts';
import { ORRERY, runOrThrow } from './support/processes.ts';

const open = shareBrowser();
const out = join(inject('scratch'), 'locked-site');

beforeAll(async () => {
  const vault = writeTree(join(inject('scratch'), 'Locked notes'), await lockedVault());
  await runOrThrow([ORRERY, 'build', vault, '--out', out, '--base', '/blog/', '--strict'], undefined, {
    CREW_PASSWORD,
  });
});

async function visit(path, options) {
  const site = await serve(out, '/blog/');
  return { site, page: await open(site + path, { ...COARSE, reducedMotion: 'reduce', ...options }) };
}

async function enter(page, password) {
  await page.locator('orrery-lock[data-state=shut]').waitFor();
  await page.getByLabel('Password', { exact: true }).fill(password);
  await page.keyboard.press('Enter');
}

const isInView = (locator) =>
  locator.evaluate((element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return bottom > 0 && top < innerHeight;
  });

test('a wrong password is refused, and the right one opens a note that works as any other', async () => {
  const { page } = await visit('log/');
  const asked = [];
  page.on('request', (request) => asked.push(request.url()));
  await enter(page, 'sesame');
  await page.getByRole('alert').getByText('does not open').waitFor();
  expect(await page.locator('input:focus').getAttribute('aria-invalid')).toBe('true');
  await page.evaluate(axe.source);
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    expect(await page.evaluate(async () => (await window.axe.run('main')).violations)).toEqual([]);
  }

  // With its accent stored apart, and its digits from an input method.
  await enter(page, ' Se\u0301same ４２');
  await page.getByText('Eleven days at sea').waitFor();
  await page.locator('h1:focus').waitFor();
  const body = page.locator('[data-orrery-body]');
  const widths = () => body.locator('img').evaluateAll((all) => all.map(({ naturalWidth }) => naturalWidth));
  await expect.poll(widths).toEqual([900, 20, 20]);
  await expect.poll(() => body.locator('audio').evaluate(({ duration }) => duration)).toBe(1);
  expect(await body.locator('.katex').evaluate((formula) => getComputedStyle(formula).fontFamily)).toContain('KaTeX');
  await body.locator('orrery-diagram').scrollIntoViewIfNeeded();
  await body.locator('orrery-diagram[data-state=drawn]').waitFor();
  await body.locator('.orrery-copy').waitFor({ state: 'attached' });
  expect(await page.evaluate(() => customElements.get('orrery-canvas') !== undefined)).toBe(true);
  expect(await page.locator('.orrery-contents a').allTextContents()).toEqual(['Departure', 'Landfall']);
  expect(await page.locator('[data-orrery-backlinks] a').allTextContents()).toEqual(['Harbour', 'Stores']);

  const [download] = await Promise.all([page.waitForEvent('download'), body.getByText('orders.txt').click()]);
  expect([download.suggestedFilename(), readFileSync(await download.path(), 'utf8')]).toEqual([
    'orders.txt',
    'Sail at dawn.',
  ]);

  await body.locator('.orrery-pdf').scrollIntoViewIfNeeded();
  const pdf = await body.locator('iframe[src]').evaluate(async ({ src }) => {
    const blob = await (await fetch(src)).blob();
    return [blob.type, (await blob.text()).slice(0, 5)];
  });
  expect(pdf).toEqual(['application/pdf', '%PDF-']);
  expect(asked.filter((url) => /coast|flag|bell|orders|chart\.pdf|same/.test(url))).toEqual([]);
  expect(await page.evaluate(() => JSON.stringify([{ ...sessionStorage }, { ...localStorage }]))).not.toMatch(/same/);
});

test('one unlock lasts for the tab: through the router, a reload and the way back', async () => {
  const { page, site } = await visit('harbour/');
  await page.evaluate(() => Object.assign(window, { isFirstLoad: true }));
  await page.getByRole('link', { name: 'the end of it' }).click();
  await enter(page, PASSWORD);
  await page.locator('#landfall:target').waitFor();
  await expect.poll(() => isInView(page.locator('#landfall'))).toBe(true);

  await page.locator('[data-orrery-body]').getByRole('link', { name: 'Treasure' }).click();
  await page.getByText('Under the third palm.').waitFor();
  expect(await page.title()).toBe('Treasure · Locked notes');
  expect(page.url()).not.toMatch(/treasure/i);
  expect(await page.evaluate(() => window.isFirstLoad)).toBe(true);
  await page.reload();
  await page.getByText('Under the third palm.').waitFor();

  await page.goto(`${site}stores/`);
  await page.locator('[data-orrery-body] a').click();
  await page.getByText('Within the fold.').waitFor();
  // Firefox keeps the text in place while what is above it takes its size, which moves the window.
  await page.addStyleTag({ content: '* { overflow-anchor: none }' });
  await page.evaluate(() => scrollTo({ top: 1500, behavior: 'instant' }));
  await expect.poll(() => page.evaluate(() => history.state?.top)).toBe(1500);
  await page.locator('.orrery-brand').evaluate((link) => link.click());
  await page.waitForURL(site);
  await page.goBack();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(1500);

  const otherTab = await page.context().newPage();
  await otherTab.goto(`${site}stores/`);
  await otherTab.locator('orrery-lock[data-state=shut]').waitFor();
});

test('a hidden folder needs its own password, and then joins the tree', async () => {
  const { page, site } = await visit('stores/', { viewport: { width: 1360, height: 700 } });
  await enter(page, PASSWORD);
  await page.getByText('Biscuit and lime.').waitFor();
  await page.goto(`${site}crew/`);
  expect(await page.title()).toBe('Locked · Locked notes');
  await enter(page, CREW_PASSWORD);
  await page.locator('.orrery-tree [aria-current]').getByText('Watches').waitFor();
  await page.locator('.orrery-tree').getByText('Pay').click();
  await page.getByRole('link', { name: 'Wages' }).click();
  await page.getByText('A shilling a day.').waitFor();
});

test('without a script, the form says what it needs and sends nothing', async () => {
  const { page, site } = await visit('log/', { javaScriptEnabled: false });
  await page.locator('p:visible', { hasText: 'needs JavaScript' }).waitFor();
  await page.getByLabel('Password', { exact: true }).fill(PASSWORD);
  await page.keyboard.press('Enter');
  expect(page.url()).toBe(`${site}log/`);
});

test('other pages load nothing of the lock, and an unlisted one asks not to be indexed', () => {
  const pageAt = (slug) => readFileSync(join(out, slug, 'index.html'), 'utf8');
  const assetsOf = (slug) => pageAt(slug).match(/_astro\/lock\.[^"]+/gi) ?? [];
  expect(assetsOf('log')).toHaveLength(2);
  for (const slug of ['', 'harbour', 'aside']) expect(assetsOf(slug)).toEqual([]);
  expect(['harbour', 'aside', 'log', 'crew'].map((slug) => pageAt(slug).includes('content="noindex"'))).toEqual([
    false,
    true,
    true,
    true,
  ]);
  expect(pageAt('aside')).toContain('For those who have the address.');
});
