// What a reader does most, in the browsers that the other files leave out: Firefox, or the one in TEST_BROWSER.
// It keeps to what plain WebDriver can do, since that is all that WebKitGTK has.
import { join } from 'node:path';
import { beforeAll, expect, inject, test } from 'vitest';
import { PAINTED, serve, shareBrowser } from './support/browser.ts';
import { writeTree } from './support/files.ts';
import { ORRERY, runOrThrow } from './support/processes.ts';
import { brightestNear, brightnessAt, findStar } from './support/sky.ts';
import { shareWebKit } from './support/webkit.ts';

const BROWSER = process.env.TEST_BROWSER ?? 'firefox';
const open = BROWSER === 'webkit' ? shareWebKit() : shareBrowser(BROWSER);
const [plain, stacked] = ['plain', 'stacked'].map((name) => join(inject('scratch'), `every-browser-${name}`));
const NOTES = {
  'Ash.md': [
    '---\ntags: [trees]\ndate: 2024-03-04\n---\nIt grows beside the [[Beech]], as $h = \\sqrt{t}$. See the [[Log]].',
    '> [!tip]- Keys\n> Its seeds have wings.',
    '## Growth\n\n```mermaid\ngraph LR; Seed-->Sapling\n```',
  ].join('\n\n'),
  'Beech.md': 'Smooth bark, near the [[Cedar]].',
  'Cedar.md': 'Evergreen. 昨日は哲学の道で桜を見ました。',
  'Log.md': '---\npassword: open sesame\n---\nEleven days in the woods.',
};

beforeAll(async () => {
  for (const out of [plain, stacked]) {
    const config = `export default { title: 'Trees', stackedNotes: ${out === stacked} };`;
    const vault = writeTree(`${out}-notes`, { ...NOTES, 'orrery.config.mjs': config });
    await runOrThrow([ORRERY, 'build', vault, '--out', out, '--base', '/blog/']);
  }
});

const visit = async (path, site = plain) =>
  open((await serve(site, '/blog/')) + path, {
    ...PAINTED,
    viewport: { width: 1280, height: 800 },
    reducedMotion: 'reduce',
  });

/** Waits until these are the texts of all that matches and is shown. */
function shows(page, selector, ...texts) {
  const read = (wanted) =>
    [...document.querySelectorAll(wanted)]
      .filter((each) => each.checkVisibility())
      .map((each) => each.textContent.trim());
  return expect.poll(() => page.evaluate(read, selector), { message: selector }).toEqual(texts);
}

const has = (page, selector) =>
  expect
    .poll(() => page.evaluate((wanted) => !!document.querySelector(wanted), selector), { message: selector })
    .toBe(true);

async function middleOf(page, selector) {
  await has(page, selector);
  return page.evaluate((wanted) => {
    const element = document.querySelector(wanted);
    element.scrollIntoView({ block: 'nearest' });
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  }, selector);
}
const click = async (page, selector) => page.mouse.click(...(await middleOf(page, selector)));
const linkTo = (name) => `.orrery-prose a[href="/blog/${name}/"]`;

test('a note has its formula, callout and diagram, and a link previews, leads on and comes back', async () => {
  const page = await visit('ash/');
  await shows(page, '.katex-html', expect.stringContaining('h=t'));
  await shows(page, '[data-orrery-body] details p');
  await click(page, '[data-orrery-body] summary');
  await shows(page, '[data-orrery-body] details p', 'Its seeds have wings.');
  await middleOf(page, 'orrery-diagram');
  await has(page, 'orrery-diagram[data-state=drawn]');
  const nodes = await page.evaluate(() => {
    const { shadowRoot } = document.querySelector('orrery-diagram');
    return [...shadowRoot.querySelectorAll('.node')].map((node) => node.textContent);
  });
  expect(nodes).toEqual(['Seed', 'Sapling']);

  await page.mouse.move(...(await middleOf(page, linkTo('beech'))));
  await shows(page, '.orrery-preview p', 'Smooth bark, near the Cedar.');
  await click(page, linkTo('beech'));
  await shows(page, 'h1', 'Beech');
  await shows(page, '[data-orrery-backlinks] a', 'Ash');
  await page.goBack();
  await shows(page, 'h1', 'Ash');
});

test('search finds words, in Japanese too, and opens a result by keyboard', async () => {
  const page = await visit('ash/');
  await page.keyboard.press('/');
  await has(page, 'dialog[open] input:focus');
  await page.keyboard.type('smooth');
  await shows(page, 'dialog a strong', 'Beech');
  await page.evaluate(() => {
    document.activeElement.select();
    document.execCommand('insertText', false, '哲学の道');
  });
  await shows(page, 'dialog mark', '哲学の道');
  await page.keyboard.press('Enter');
  await shows(page, 'h1', 'Cedar');
  await shows(page, 'dialog');
});

test('the sky turns dark with the theme, draws a star where the pointer finds it, and opens it', async () => {
  const page = await visit('');
  await has(page, 'orrery-starfield[data-state=ready]');
  const [x, y] = await middleOf(page, 'orrery-starfield canvas');
  const edge = { x: x / 20, y };
  expect(await brightnessAt(page, edge)).toBeGreaterThan(200);
  for (const theme of ['system', 'light']) await click(page, `button[aria-label="Theme: ${theme}"]`);
  await expect.poll(() => brightnessAt(page, edge)).toBeLessThan(50);
  const star = await findStar(page, '/blog/beech/');
  const core = await brightestNear(page, star);
  expect(await brightnessAt(page, core, 4)).toBeGreaterThan(100);
  await page.mouse.move(star.x, star.y);
  await shows(page, '[role=tooltip] b', 'Beech');
  await page.mouse.click(star.x, star.y);
  await shows(page, 'h1', 'Beech');
  await shows(page, '.orrery-labels [data-role=current]', 'Beech');
});

test('a wrong password is refused, and the right one opens the note', async () => {
  const page = await visit('log/');
  async function enter(password) {
    await click(page, 'orrery-lock[data-state=shut] input');
    await page.evaluate(() => document.activeElement.select());
    await page.keyboard.type(password);
    await page.keyboard.press('Enter');
  }
  await enter('sesame');
  await shows(page, 'orrery-lock [role=alert]', expect.stringContaining('does not open'));
  await enter('open sesame');
  await shows(page, '[data-orrery-body]', 'Eleven days in the woods.');
});

test('stacked notes open side by side, and Back closes the last', async () => {
  const page = await visit('ash/', stacked);
  await click(page, linkTo('beech'));
  await shows(page, '.orrery-heading h1', 'Ash', 'Beech');
  const [first, second] = [await middleOf(page, linkTo('beech')), await middleOf(page, linkTo('cedar'))];
  expect(second[0] - first[0]).toBeGreaterThan(300);
  await click(page, linkTo('cedar'));
  await shows(page, '.orrery-heading h1', 'Ash', 'Beech', 'Cedar');
  await shows(page, '.orrery-prose a[data-open]', 'Beech', 'Cedar');
  await page.goBack();
  await shows(page, '.orrery-heading h1', 'Ash', 'Beech');
});
