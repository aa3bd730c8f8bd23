import { join } from 'node:path';
import { beforeAll, expect, inject, test } from 'vitest';
import { serve, shareBrowser } from './support/browser.ts';
import { readTree, writeTree } from './support/files.ts';
import { ORRERY, runOrThrow } from './support/processes.ts';

const open = shareBrowser();
const out = join(inject('scratch'), 'own site');
const many = Array.from({ length: 205 }, (_, number) => [
  `Archive/Leaf ${number}.md`,
  '---\ndate: 2020-01-02\n---\n[[Trunk]]',
]);
const VAULT = {
  'orrery.config.mjs': `
    const shout = () => (tree) => void tree.children.push({ type: 'paragraph', children: [{ type: 'text', value: 'From remark' }] });
    const sign = (text) => (tree, file) => void tree.children.push({ type: 'text', value: text + file.path });
    export default {
      lang: 'ar', accent: '#c00', css: ['look/site.css'], components: { Footer: 'look/Footer.astro' },
      navigation: [{ text: 'Tree', url: '/trunk/' }], pages: { tags: false, graph: false, search: false },
      head: [{ tag: 'meta', attributes: { name: 'own', content: '"a"' } }], properties: ['Up'],
      words: { theme: { minutes: '{count} دقيقة' }, backlinks: { title: 'روابط' } },
      remarkPlugins: [shout], rehypePlugins: [[sign, 'From rehype: ']],
    };`,
  'look/site.css': 'h1 { text-transform: uppercase }',
  'look/Footer.astro': `---\nimport { getNotes } from 'astro-orrery/notes';\n---\n<footer>{getNotes().length} in all</footer>\n<style>footer { opacity: 0.5 }</style>`,
  'Trunk.md':
    '---\ndate: 2021-03-04\nlang: en\nup: ["[[Leaf 1]]", "[[Plan|a plan]]"]\npay: secret\n---\n# trunk\n\nBark. #wood [[#trunk|Top]]',
  'Plan.md': '---\ndraft: true\n---\nsecret',
  ...Object.fromEntries(many),
};
let site = null;

beforeAll(async () => {
  await runOrThrow([
    ORRERY,
    'build',
    writeTree(join(inject('scratch'), 'own vault'), VAULT),
    '--out',
    out,
    '--base',
    '/b/',
  ]);
  site = readTree(out);
});

test('the configuration file sets the language, look, components and plugins', async () => {
  const page = await open(`${await serve(out, '/b/')}trunk/`, {
    reducedMotion: 'reduce',
    viewport: { width: 320, height: 600 },
  });
  const styleOf = (selector, name) =>
    page
      .locator(selector)
      .first()
      .evaluate((element, key) => getComputedStyle(element)[key], name);
  expect([await styleOf('.orrery-header', 'direction'), await styleOf('article', 'direction')]).toEqual(['rtl', 'ltr']);
  expect([await styleOf('h1', 'textTransform'), await styleOf('footer', 'opacity')]).toEqual(['uppercase', '0.5']);
  expect(await styleOf('[data-orrery-body] a', 'color')).toMatch(/^oklch\(0.48 /);
  expect(await page.locator('article .orrery-meta').innerText()).toMatch(/مارس.*دقيقة/s);
  expect(await page.locator('.orrery-backlinks h2').innerText()).toBe('روابط');
  expect(await page.locator('footer').innerText()).toBe('206 in all');
  expect(await page.getAttribute('.orrery-header nav a', 'href')).toBe('/b/trunk/');
  expect(await page.getAttribute('meta[name=own]', 'content')).toBe('"a"');
  expect(await page.locator('[data-orrery-body]').innerText()).toMatch(
    /^Bark. #wood Top\s+From remark\s+From rehype: Trunk.md$/,
  );
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
});

test('only the chosen properties show, and a repeated title lends the page’s title its id', () => {
  const html = site['trunk/index.html'];
  expect(html).toMatch(/<dt>Up<\/dt>\s*<dd><span><a href="\/b\/archive\/leaf-1\/">Leaf 1<\/a><\/span><span>a plan</);
  expect(html.match(/<h1[^>]*>/g)).toEqual(['<h1 id="trunk" dir="auto">']);
  expect(Object.keys(site).filter((path) => !path.includes('live-view') && site[path].includes('secret'))).toEqual([]);
});

test('pages that are turned off are neither built nor linked', () => {
  expect(Object.keys(site).filter((path) => /^(?:tags|graph|pagefind)\//.test(path))).toEqual([]);
  expect(site['trunk/index.html']).not.toMatch(/href="\/b\/(?:tags|graph)\//);
});

test('long lists are in pages, and a folder gives way to the archive without moving its notes', () => {
  const rowsIn = (path) => site[path].match(/<a href="\/b\/archive\/leaf-\d+\/">/g).length;
  const folder = Object.keys(site).find((path) => /^archive-\w{8}\/index.html$/.test(path));
  expect(
    [folder, folder.replace('index', 'page/2/index'), 'trunk/backlinks/page/2/index.html'].map(
      (path) => /<main.*<\/main>/s.exec(site[path])[0].match(/leaf-\d+/g).length,
    ),
  ).toEqual([200, 5, 5]);
  expect(rowsIn('trunk/index.html')).toBeLessThan(50);
  expect(site['trunk/index.html']).toContain('href="/b/trunk/backlinks/"');
  const [, piece] = /data-open="\S+ ([^\s"]+)"/.exec(site['archive/leaf-204/index.html']);
  const [pieceFile] = Object.keys(site).filter((path) => path.endsWith(`/${piece}.json`));
  expect([site[pieceFile].includes('"Leaf 204"'), site[pieceFile].includes('"Leaf 1"')]).toEqual([true, false]);
});

test('the home page’s later pages hold each post once, and at most ten', () => {
  const pages = Object.keys(site).filter((path) => /^(?:page\/\d+\/)?index\.html$/.test(path));
  const posts = pages.map((path) => site[path].match(/(?<=<h3 dir="auto"><a href=")[^"]+/g));
  expect([pages.length, Math.max(...posts.map(({ length }) => length))]).toEqual([33, 10]);
  expect([posts.flat().length, new Set(posts.flat()).size]).toEqual([206, 206]);
});

test.each([
  ['index.html', '1 2 … 33'],
  ['page/3/index.html', '1 2 3 4 … 33'],
  ['page/11/index.html', '1 … 10 11 12 … 33'],
  ['page/33/index.html', '1 … 32 33'],
])('the pager of %s offers the ends and the neighbours', (path, offered) => {
  const [pager] = /<nav class="orrery-pager".*?<\/nav>/s.exec(Buffer.from(site[path], 'latin1').toString());
  const parts = pager.matchAll(/<span>(…)|href="\/b\/(?:page\/(\d+)\/)?"(?! rel)/g);
  expect([...parts].map(([, gap, number]) => gap ?? number ?? 1).join(' ')).toBe(offered);
});
