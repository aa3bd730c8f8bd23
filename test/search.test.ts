import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import axe from 'axe-core';
import { beforeAll, expect, inject, onTestFinished, test } from 'vitest';
import { PAINTED, serve, shareBrowser } from './support/browser.ts';
import { writeTree } from './support/files.ts';
import { ORRERY, runOrThrow, startServer } from './support/processes.ts';
import { brightnessAt } from './support/sky.ts';

const vault = writeTree(join(inject('scratch'), 'Searched'), {
  'orrery.config.mjs': "export default { words: { search: { none: 'Nothing.' } } };",
  'Comet.md': '---\ntags: [sky/ice]\n---\nIce and dust, far from the sun. [[Diary]]',
  'Halley.md': '---\naliases: [The old comet]\ntags: [sky]\n---\nIt comes back in a lifetime.',
  'Tails.md': 'Some words come first.\n\n## Comet tails\n\nThey point away from the sun.',
  'Diary.md': 'I saw a comet today, and then went home to have tea.',
  'Empty.md': '',
  'Pagefind.md': 'A namesake of the folder.',
  'Odd.md': '---\ntitle: <img src=x> & co\n---\nMarmalade `<b>&amp;</b>`\n\n<div>Quince<!-- SECRET --></div>',
  '京都の春.md': '---\nlang: ja\n---\n昨日は哲学の道でコーヒーを飲みながら桜を見ました。',
  'Mixed.md': 'We read about 我们在北京大学图书馆用Obsidian写笔记。 all day.',
  'Comments.md': [
    'Shown %% SECRET %% $$x % SECRET\n$$',
    '$$\ny % SECRET\n$$',
    '```mermaid\ngraph TD\n%% SECRET\nA --> Lighthouse\n```',
    '> [!note] Harbour\n> Boats <script>SECRET</script>',
    '[^unused]: SECRET',
  ].join('\n\n'),
  'Guide.md': [
    'Telescopes gather light, as https://example.org/optics/refraction explains.',
    '## Cleaning & "care"',
    ...Array(40).fill('Filler.'),
    '```sh\npolish --gently mirror\n```',
    'Never rub a mirror.',
    '## Storage',
    'Keep the mirror dry.',
    ...Array(40).fill('Filler.'),
  ].join('\n\n'),
  '旅行.md':
    '去年的记录。\n\n## 上海的早晨\n\n外滩的风很大，我们吃了小笼包。\n\n## 奈良の鹿\n\n公園でせんべいをあげました。',
  'Private.md': '---\npublish: false\n---\nSECRET comet',
  ...Object.fromEntries(Array.from({ length: 12 }, (_, day) => [`Log/Day ${day}.md`, 'Cloudy again.'])),
});
const out = join(inject('scratch'), 'searched');
const open = shareBrowser();
const visit = async (options = {}) =>
  open(`${await serve(out, '/blog/')}diary/`, { reducedMotion: 'reduce', ...options });
const dialogOf = (page) => page.getByRole('dialog', { name: 'Search' });
const titles = (page) => dialogOf(page).locator('a strong').allTextContents();

async function expectFound(page, query, expected) {
  await page.getByRole('searchbox').fill(query);
  await expect.poll(() => titles(page), { message: query }).toEqual(expected);
}

beforeAll(() => runOrThrow([ORRERY, 'build', vault, '--out', out, '--base', '/blog/']));

test('the index has only what readers see, and only the files in use', () => {
  const folder = join(out, 'pagefind');
  const fragments = readdirSync(join(folder, 'fragment')).map((name) => join(folder, 'fragment', name));
  const text = fragments.map((file) => gunzipSync(readFileSync(file))).join();
  for (const word of ['Lighthouse', 'Harbour', 'Boats', 'Quince', 'namesake']) expect(text).toContain(word);
  expect(text).not.toContain('SECRET');
  expect(readdirSync(folder).filter((name) => /ui|highlight|unknown|html/.test(name))).toEqual([]);
});

test('loads on first use, ranks names first, reads Chinese and Japanese, and works by keyboard', async () => {
  const page = await visit();
  const loaded = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  expect(loaded.join()).not.toContain('pagefind');
  await page.keyboard.press('/');
  await page.keyboard.type('comet');
  await expect.poll(() => titles(page)).toEqual(['Comet', 'Halley', 'Tails', 'Diary']);

  await expectFound(page, '哲学の道', ['京都の春']);
  expect(await dialogOf(page).locator('a span').textContent()).toContain('昨日は哲学の道でコーヒーを飲みながら桜を');
  expect(await dialogOf(page).locator('mark').allTextContents()).toEqual(['哲学の道']);
  for (const [chinese, japanese] of [
    ['图书馆', '京都'],
    ['大学 obsidian', '桜'],
    ['用Obsidian写', 'コーヒー'],
  ]) {
    await expectFound(page, chinese, ['Mixed']);
    await expectFound(page, japanese, ['京都の春']);
  }
  await expectFound(page, 'empty', ['Empty']);
  await expectFound(page, 'marmalade', ['<img src=x> & co']);
  expect(await dialogOf(page).locator('a span').textContent()).toContain('<b>&amp;</b>');
  await expectFound(page, 'zzzz', []);
  expect(await dialogOf(page).getByRole('status').textContent()).toBe('Nothing.');

  await page.getByRole('searchbox').fill('comet #sky');
  await page.keyboard.press('Enter');
  await expect.poll(() => titles(page)).toEqual(['Comet', 'Halley']);
  await page.keyboard.press('Escape');
  expect(await dialogOf(page).isVisible()).toBe(false);
  await page.keyboard.press('Control+k');
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await page.waitForURL('**/blog/halley/');
  await dialogOf(page).waitFor({ state: 'hidden' });
});

test('leads to the heading, and shows prose unless only code or an address matches', async () => {
  const page = await visit();
  await page.keyboard.press('/');
  const firstResult = () =>
    dialogOf(page).evaluate((dialog) => {
      const link = dialog.querySelector('a');
      const textOf = (selector) => link?.querySelector(selector)?.textContent;
      return [link && decodeURI(link.hash), textOf('b'), textOf('span'), textOf('code')];
    });
  const care = ['#cleaning--care', 'Cleaning & "care"'];
  const opening = 'Telescopes gather light, as example.org explains.';
  for (const [query, [hash, heading], prose, code] of [
    ['tails away', ['#comet-tails', 'Comet tails'], 'They point away from the sun.'],
    ['rub mirror', care, expect.stringMatching(/Filler\. Never rub a mirror\.$/)],
    ['gather', [''], opening],
    ['polish', care, undefined, 'polish --gently mirror.'],
    ['guide', [''], expect.stringContaining(opening)],
    ['refraction', [''], undefined, 'https://example.org/optics/refraction.'],
    ['小笼包', ['#上海的早晨', '上海的早晨'], '外滩的风很大，我们吃了小笼包。'],
    ['せんべい', ['#奈良の鹿', '奈良の鹿'], '公園でせんべいをあげました。'],
    ['早晨', ['#上海的早晨', '上海的早晨'], '外滩的风很大，我们吃了小笼包。'],
    ['旅行', [''], expect.stringContaining('去年的记录。')],
  ]) {
    await page.getByRole('searchbox').fill(query);
    await expect.poll(firstResult, { message: query }).toEqual([hash, heading, prose, code]);
  }

  async function goTo(query, heading) {
    await page.getByRole('searchbox').fill(query);
    await page.keyboard.press('Enter');
    await page.locator(':target', { hasText: heading }).waitFor();
    await dialogOf(page).waitFor({ state: 'hidden' });
    const { y } = await page.locator(':target').boundingBox();
    expect(y).toBeGreaterThanOrEqual(0);
    expect(y).toBeLessThan(page.viewportSize().height);
    await page.waitForLoadState();
    await page.keyboard.press('/');
  }
  await goTo('keep dry', 'Storage');
  await goTo('never rub', 'Cleaning');
  await goTo('せんべい', '奈良の鹿');
  await goTo('外滩', '上海的早晨');
});

test('dims the scrollbar’s gutter with the page', async () => {
  const page = await visit({ ...PAINTED, colorScheme: 'light' });
  const edges = () => Promise.all([4, 996].map((x) => brightnessAt(page, { x, y: 690 })));
  const [plain] = await edges();
  await page.keyboard.press('/');
  await dialogOf(page).waitFor();
  const [left, right] = await edges();
  expect(left).toBeCloseTo(plain * 0.4 + 6, -1);
  expect(right).toBeCloseTo(left, -1);
});

test('fits a phone, is accessible in both themes, and shows more on request', async () => {
  const page = await visit({ viewport: { width: 320, height: 640 }, hasTouch: true });
  await page.evaluate(() => document.documentElement.setAttribute('lang', 'ja'));
  await page.getByRole('button', { name: 'Search' }).tap();
  await page.getByRole('button', { name: '#sky', exact: true }).tap();
  await expect.poll(async () => (await titles(page)).sort()).toEqual(['Comet', 'Halley']);
  await page.evaluate(axe.source);
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate(() => window.axe.run('orrery-search'));
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }
  expect(await dialogOf(page).evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  await page.getByRole('button', { pressed: true }).tap();
  await expectFound(page, '哲学の道', ['京都の春']);
  expect(await dialogOf(page).locator('mark').allTextContents()).toEqual(['哲学の道']);
  await page.getByRole('searchbox').fill('cloudy');
  await page.getByRole('button', { name: 'Show more' }).tap();
  await expect.poll(() => titles(page)).toHaveLength(12);
});

test('says when the index cannot be loaded, and has no button without JavaScript', async () => {
  const page = await visit();
  await page.route('**/pagefind/pagefind.js', (route) => route.abort());
  await page.keyboard.press('/');
  await page.getByText('Search could not be loaded').waitFor();
  await page.unrouteAll();
  await page.reload();
  await page.context().route('**/*.pf_fragment', (route) => route.abort());
  await page.keyboard.press('/');
  await page.keyboard.type('comet');
  await page.getByText('Search could not be loaded').waitFor();
  const plain = await visit({ javaScriptEnabled: false });
  expect(await plain.locator('orrery-search button').isVisible()).toBe(false);
});

test('in dev, the index is the build’s, and loses a note that is made private', async () => {
  const server = await startServer([ORRERY, 'dev', '--base', '/blog/'], vault);
  onTestFinished(() => server.stop());
  const get = (path) => fetch(`${server.url}pagefind/${path}`);
  const entry = async () => (await get('pagefind-entry.json')).json();
  const built = JSON.parse(readFileSync(join(out, 'pagefind/pagefind-entry.json'), 'utf8'));
  expect(await entry()).toEqual(built);
  const fragment = readdirSync(join(out, 'pagefind/fragment'))
    .map((name) => `fragment/${name}`)
    .find((path) => gunzipSync(readFileSync(join(out, 'pagefind', path))).includes('have tea'));
  expect((await get(fragment)).status).toBe(200);
  writeTree(vault, { 'Diary.md': '---\npublish: false\n---\nTea.' });
  await expect.poll(async () => (await entry()).languages.en.page_count).toBe(built.languages.en.page_count - 1);
  expect((await get(fragment)).status).toBe(404);
});

test('keys that belong to an input method do nothing, also as Safari sends them', async () => {
  const page = await visit();
  await page.getByRole('button', { name: 'Search' }).click();
  await expectFound(page, 'lifetime', ['Halley']);
  const input = page.getByRole('searchbox');
  const clicks = await page.evaluateHandle(() => {
    const seen = [];
    addEventListener('click', (event) => [seen.push(event.target.href), event.preventDefault()], true);
    return seen;
  });
  for (const sign of [{ keyCode: 229 }, { isComposing: true }])
    for (const key of ['Enter', 'ArrowDown', 'Escape']) await input.dispatchEvent('keydown', { key, ...sign });
  expect(await input.evaluate((element) => element.matches(':focus'))).toBe(true);
  expect(await clicks.jsonValue()).toEqual([]);
  await input.dispatchEvent('keydown', { key: 'Enter', keyCode: 13 });
  expect(await clicks.jsonValue()).toEqual([expect.stringContaining('/blog/halley/')]);
});
