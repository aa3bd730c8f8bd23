import { join } from 'node:path';
import axe from 'axe-core';
import { beforeAll, expect, inject, test } from 'vitest';
import { serve, shareBrowser } from './support/browser.ts';
import { writeTree } from './support/files.ts';
import { ORRERY, runOrThrow } from './support/processes.ts';

const filler = 'Some more words.\n\n'.repeat(20);
const vault = writeTree(join(inject('scratch'), 'Previewed'), {
  'orrery.config.mjs': 'export default { trustHtml: true };',
  'Start.md': `[[Long|whole]] [[Long#Café|heading]] [[Long#^deep|block]] [[#Café|here]] Note[^1]\n\n## Café\n\nOurs.\n\n[^1]: Small print.`,
  'Long.md': [
    'Opening words.',
    '<script>window.hasRun = true</script>',
    '<img src="data:," alt="" onerror="window.hasRun = true"><audio autoplay></audio>',
    `${filler}## Café\n\n${filler}A deep block. ^deep\n\n${filler}`,
  ].join('\n\n'),
});
const out = join(inject('scratch'), 'previewed');
const open = shareBrowser();
const visit = async (options = {}) =>
  open(`${await serve(out, '/blog/')}start/`, { reducedMotion: 'reduce', ...options });
const link = (page, name) => page.locator('[data-orrery-body]').getByRole('link', { name, exact: true });
const cardOf = (page) => page.locator('.orrery-preview');

async function expectShown(page, text) {
  const isInView = (element) => {
    const [box, frame] = [element, element.closest('.orrery-preview')].map((part) => part.getBoundingClientRect());
    return box.top >= frame.top && box.bottom <= frame.bottom;
  };
  await expect.poll(() => cardOf(page).getByText(text).evaluate(isInView)).toBe(true);
}

beforeAll(() => runOrThrow([ORRERY, 'build', vault, '--out', out, '--base', '/blog/']));

test('hovering shows the note at the linked place, inert, and the pointer can enter it', async () => {
  const page = await visit();
  await link(page, 'whole').hover();
  await expectShown(page, 'Opening words.');
  expect(await cardOf(page).locator('[id], script, [autoplay], [data-orrery-body]').count()).toBe(0);
  expect(await page.evaluate(() => window.hasRun)).toBeUndefined();
  for (const [name, text] of [
    ['heading', 'Café'],
    ['block', 'A deep block.'],
    ['here', 'Ours.'],
    ['1', 'Small print.'],
  ]) {
    await page.keyboard.press('Escape');
    expect(await cardOf(page).count()).toBe(0);
    await link(page, name).hover();
    await expectShown(page, text);
  }
  await page.mouse.move(0, 0);
  await cardOf(page).waitFor({ state: 'detached' });

  await link(page, 'whole').hover();
  await page.clock.install();
  await cardOf(page).hover();
  await page.clock.runFor(1000);
  await cardOf(page).getByRole('link', { name: 'Long' }).click();
  await page.waitForURL('**/blog/long/');
  expect(await cardOf(page).count()).toBe(0);
});

test('on a phone, focus shows a card that fits and is accessible, and a touch shows none', async () => {
  const page = await visit({ viewport: { width: 320, height: 640 }, hasTouch: true, colorScheme: 'dark' });
  await link(page, 'whole').focus();
  await page.keyboard.press('Tab');
  await expectShown(page, 'Café');
  const { x, y, width, height } = await cardOf(page).boundingBox();
  expect(Math.min(x, y, 320 - x - width, 640 - y - height)).toBeGreaterThanOrEqual(0);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run('orrery-previews'));
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  await page.keyboard.press('Escape');

  await page.clock.install();
  await link(page, 'here').dispatchEvent('pointerover', { pointerType: 'touch' });
  await page.clock.runFor(1000);
  expect(await cardOf(page).count()).toBe(0);
});
