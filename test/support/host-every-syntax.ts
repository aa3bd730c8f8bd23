import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { serve } from './browser.ts';
import { readJson, readTree, writeTree } from './files.ts';
import { post } from './host-posts.ts';
import { PIXEL } from './odd-vault.ts';
import { runOrThrow } from './processes.ts';

const fence = (language, text) => `\`\`\`${language}\n${text}\n\`\`\``;
const card = (id, x, fields) => ({ id, x, y: 0, width: 300, height: 200, ...fields });

const TEXT = [
  'See [the tides](../tides/index.md#Spring%20tides), [a plan](../plans.md) and [a page](/posts/tides/), [[/every/board|from the root]].\nA second line about #harbour/north.^[An aside.]',
  '- [?] Unsure\n- [x] Done',
  '![[bell.mp3]] ![](./rules.pdf)',
  '![[Map.canvas]]\n\n![[Posts.base]]\n\n![[Sketch.excalidraw]]',
  fence('mermaid', 'graph LR\n  A --> B'),
  fence('dataview', 'LIST FROM "every" AND #harbour OR #secret'),
  'There are `= 6 * 7` of them.',
  fence('ad-tip', 'title: Tipped\nInside.'),
].join('\n\n');

const NAMING = [
  fence('dataview', 'TABLE file.name FROM "every/chores"'),
  fence('tasks', 'description includes hull'),
  fence('base', 'filters: file.basename == "chores"\nviews:\n  - type: list\n    name: Own'),
];

const FILES = {
  'whole.md': post('Whole', `${TEXT}\n\n## Area $r^2$\n\n$\\newcommand{\\half}{\\frac12}$ and $\\half$`),
  'whole-mdx.mdx': post('Whole in MDX', `${TEXT}\n\n![[whole#Area $r^2$]]`),
  'board.md': post('Board', '## To do\n\n- [ ] Paint the boats', 'kanban-plugin: board\n'),
  'unsure.md': post('secret doubt', 'secret #harbour', 'draft: maybe\n'),
  'bell.mp3': 'ID3',
  'rules.pdf': '%PDF-1.4',
  'pin.png': PIXEL,
  'Map.canvas': JSON.stringify({
    nodes: [
      card('a', 0, { type: 'text', text: 'A card, with ![[pin.png|Pinned]] %% secret %%' }),
      card('b', 400, { type: 'file', file: 'plans.md' }),
    ],
    edges: [],
  }),
  'Unused.canvas': JSON.stringify({ nodes: [card('a', 0, { type: 'text', text: 'secret' })], edges: [] }),
  'Posts.base':
    'views:\n  - type: table\n    name: All\n    order: [file.name, title]\n  - type: list\n    name: Few\n',
  'chores/index.md': post('Chores', ['- [ ] Tar the hull', '![[tides#Neaps]]', ...NAMING].join('\n\n')),
  'Sketch.excalidraw': JSON.stringify({
    type: 'excalidraw',
    elements: [{ id: 'abcdefgh', type: 'ellipse', x: 0, y: 0, width: 100, height: 50 }],
  }),
};

/** As Fuwari looks for its pictures. */
const GLOBBING_PAGE = {
  'src/pages/files.astro': `---\nconst files = import.meta.glob('../content/**/*.{canvas,base,excalidraw}');\n---\n{Object.keys(files).length}`,
};

/** Builds the site once more with `syntax.all`, and then puts it back as it was. */
export function describeEverySyntax(host, { ownsMath = false } = {}) {
  describe('with every syntax', () => {
    const folder = () => join(host.root, 'src/content/posts/every');
    let config = '';
    let log = '';

    beforeAll(async () => {
      config = readFileSync(join(host.root, 'astro.config.mjs'), 'utf8');
      writeTree(host.root, {
        'astro.config.mjs': config.replace(
          /orrery\(\{?/,
          (call) =>
            `orrery({ words: { canvas: { zoomIn: 'Closer' } }, syntax: { all: true }${call.endsWith('{') ? ',' : ' }'}`,
        ),
      });
      writeTree(folder(), FILES);
      writeTree(host.root, GLOBBING_PAGE);
      log = await runOrThrow([host.astro, 'build'], host.root);
    });
    afterAll(() => {
      writeTree(host.root, { 'astro.config.mjs': config });
      for (const path of [folder(), join(host.root, 'src/pages/files.astro')]) rmSync(path, { recursive: true });
    });

    test.each(['whole', 'whole-mdx'])('a reader of %s gets what a vault’s would', async (name) => {
      const origin = new URL(await serve(host.out, host.base)).origin;
      const page = await host.open(origin + host.urlOf(`posts/every/${name}`), { reducedMotion: 'reduce' });
      const inPost = (selector) => page.locator(`article ${selector}`);
      const links = await inPost('> p:first-child > a').evaluateAll((all) => all.map((a) => a.getAttribute('href')));
      expect(links).toEqual([
        `${host.urlOf('posts/tides')}#spring-tides`,
        '/posts/tides/',
        host.urlOf('posts/every/board'),
      ]);
      expect(await inPost('> p:first-child > br').count()).toBe(1);
      expect(await inPost('.orrery-tag').first().innerText()).toBe('#harbour/north');
      expect(await inPost('[data-footnotes] li').innerText()).toMatch(/^\s*An aside/);
      expect((await inPost('li[data-task="?"]').innerText()).trim()).toBe('Unsure');
      expect(await inPost('[data-callout=tip]').innerText()).toMatch(/Tipped\s+Inside/);
      for (const player of ['audio', '.orrery-pdf iframe'])
        expect((await fetch(origin + (await inPost(player).getAttribute('src')))).status).toBe(200);
      expect(await inPost('orrery-query li').allInnerTexts()).toHaveLength(2);
      expect(await inPost('> p').allInnerTexts()).toContain('There are 42 of them.');
      expect(await inPost('orrery-base').innerText()).toContain('The turning tide');
      await inPost('orrery-canvas:defined .orrery-canvas-tools').getByRole('button', { name: 'Closer' }).waitFor();
      for (const picture of [page.getByAltText('Pinned'), inPost('.orrery-drawing img:visible')]) {
        await picture.scrollIntoViewIfNeeded();
        await expect.poll(() => picture.evaluate(({ naturalWidth }) => naturalWidth)).toBeGreaterThan(0);
      }
      await inPost('orrery-diagram').scrollIntoViewIfNeeded();
      await inPost('orrery-diagram[data-state=drawn]').waitFor();
      expect(await inPost('.katex').count()).toBe(ownsMath ? 0 : 3);
      expect(await inPost('.orrery-math-broken').count()).toBe(0);
    });

    const openPost = async (name, options) =>
      host.open(new URL(await serve(host.out, host.base)).origin + host.urlOf(`posts/every/${name}`), {
        reducedMotion: 'reduce',
        ...options,
      });

    test('queries call a post that is kept as name/index.md by its name', async () => {
      const page = await openPost('chores');
      const [table, tasks] = await page.locator('article orrery-query').allInnerTexts();
      expect(table).toMatch(/chores\s+chores/);
      expect(tasks).toMatch(/Tar the hull\s+\(?chores/);
      expect(await page.locator('article orrery-base li').allInnerTexts()).toEqual(['chores']);
    });

    test('an embed’s arrow and a base’s buttons hold against a theme’s own rules', async () => {
      // As Fuwari has them.
      const content = 'article a { position: relative; display: inline } button { padding: 0; border: 0 }';
      const embedding = await openPost('chores');
      await embedding.addStyleTag({ content });
      const [embed, arrow] = await Promise.all(
        ['.orrery-embed', '.orrery-embed-source'].map((selector) => embedding.locator(selector).boundingBox()),
      );
      expect([arrow.x + arrow.width, arrow.y, arrow.height]).toEqual([embed.x + embed.width, embed.y, 24]);

      const page = await openPost('whole');
      await page.addStyleTag({ content });
      const frameOf = (button) => [getComputedStyle(button).paddingLeft, getComputedStyle(button).borderLeftWidth];
      expect(await page.getByRole('button', { name: 'Few' }).evaluate(frameOf)).toEqual(['12.8px', '1px']);
    });

    test('a diagram follows a dark theme that is only a class', async () => {
      const page = await openPost('whole');
      await page.locator('orrery-diagram').scrollIntoViewIfNeeded();
      const fill = () =>
        page
          .locator('orrery-diagram .node rect')
          .first()
          .evaluate((box) => Number(/\d+/.exec(getComputedStyle(box).fill)));
      await expect.poll(fill).toBeGreaterThan(128);
      await page.evaluate(() => document.documentElement.classList.add('dark'));
      await expect.poll(fill).toBeLessThan(128);
    });

    test('a board brings its styles', () => {
      const html = host.read('posts/every/board');
      expect(html).toMatch(/class="orrery-kanban.*_orrery\/kanban\.\w+\.css/s);
    });

    test('nothing of a held-back post or an unused canvas is built, and a document has no star', () => {
      const files = Object.entries(readTree(host.out)).filter(
        ([path]) => !/^_astro|unsure|^_orrery\/mermaid/.test(path),
      );
      expect(files.filter(([, text]) => /secret/.test(text)).map(([path]) => path)).toEqual([]);
      const stars = readJson(host.out, 'graph.json').nodes.filter(({ id }) => id.includes('/every/'));
      expect(stars.map(({ name, tags }) => [name, tags])).toEqual([
        ['Board', []],
        ['Chores', []],
        ['Whole', ['harbour/north']],
        ['Whole in MDX', ['harbour/north']],
      ]);
      expect(log).toMatch(/unsure\.md:3.*neither true nor false/s);
    });
  });
}
