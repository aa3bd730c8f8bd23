import { mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { PAINTED, serve, shareBrowser } from './support/browser.ts';
import { writeTree } from './support/files.ts';
import { installInto } from './support/hosts.ts';
import { PIXEL } from './support/odd-vault.ts';
import { runOrThrow } from './support/processes.ts';
import { expectNoLeaks, expectStarToUseRouter, followLink, swupIsReady } from './support/router-checks.ts';
import { installSpies, skyIsReady, skyTheme } from './support/sky.ts';

const open = shareBrowser();
const SMALL = { reducedMotion: 'reduce', viewport: { width: 480, height: 420 } };
const IMPORTS = `---
import { ClientRouter } from 'astro:transitions';
import { Starfield } from 'astro-orrery/components';
---`;
const SWUP = `<script>import Swup from 'swup'; new Swup({ containers: ['main'], animationSelector: false });</script>`;
const ROUTER =
  '<ClientRouter /><style is:inline>::view-transition-group(*), ::view-transition-old(*), ::view-transition-new(*) { animation: none }</style>';

/** Each has two notes, and pages of its own at their addresses. */
const LAYOUTS = {
  'router-swapped': { head: ROUTER, body: '<Starfield />', keepsSky: false },
  'router-kept': { head: ROUTER, body: '<div transition:persist="sky"><Starfield /></div>', keepsSky: true },
  'swup-swapped': { head: SWUP, body: '<main><Starfield /></main>', keepsSky: false },
  'swup-kept': { head: SWUP, body: '<Starfield /><main></main>', keepsSky: true },
};
const stopsOf = (name) =>
  ['Oak', 'Élm'].map((title) => ({ title, url: encodeURI(`/${name}/${title.toLowerCase()}/`) }));

const page = (head, body, imports = IMPORTS) =>
  `${imports}\n<html><head><meta charset="utf-8" /><title>Trees</title>${head}</head><body>${body}</body></html>`;

const files = {
  'package.json': JSON.stringify({
    type: 'module',
    dependencies: { astro: '7.5.1', swup: '4.8.2', tailwindcss: '3.4.18' },
  }),
  'astro.config.mjs': `import orrery from 'astro-orrery';
    const author = { name: 'Ada', avatar: 'me.png', quotes: ['One', 'Two'] };
    export default { prerenderConflictBehavior: 'ignore', integrations: [orrery({ vault: 'notes', author })] };`,
  'notes/me.png': PIXEL,
  'src/pages/plain.astro': page('', '<Starfield />', IMPORTS.replace(/import { ClientRouter.*\n/, '')),
};
for (const [name, { head, body }] of Object.entries(LAYOUTS)) {
  files[`notes/${name}/Oak.md`] = `Taller than [[${name}/Élm]].`;
  files[`notes/${name}/Élm.md`] = 'Short.';
  files[`src/pages/${name}/[tree].astro`] = page(
    head,
    body,
    IMPORTS.replace(
      /---$/,
      `export const getStaticPaths = () => ['oak', 'élm', 'other'].map((tree) => ({ params: { tree } }));\n---`,
    ),
  );
}

let root = '';
beforeAll(async () => {
  const project = await installInto(writeTree(mkdtempSync(join(inject('scratch'), 'routers-')), files));
  root = project.root;
  await runOrThrow([project.astro, 'build'], root);
});

async function visit(path, options) {
  const opened = await open((await serve(join(root, 'dist'))) + path, { ...SMALL, ...options });
  await skyIsReady(opened);
  return opened;
}

describe.each(Object.keys(LAYOUTS))('under %s', (name) => {
  test('a star goes through the router, the sky follows the page, and nothing is left behind', async () => {
    const opened = await visit(`${name}/oak/`, { before: installSpies });
    if (name.startsWith('swup')) await swupIsReady(opened);
    const stops = stopsOf(name);
    await expectStarToUseRouter(opened, stops[1]);
    await followLink(opened, `/${name}/other/`);
    expect(await opened.locator('.orrery-labels [data-role=current]').count()).toBe(0);
    await expectNoLeaks(opened, stops);
    expect(await opened.evaluate(() => window.spied.contexts.length === 1)).toBe(LAYOUTS[name].keepsSky);
  });
});

describe('on a dark system', () => {
  const SWITCH = 'body { color: oklch(0.2 0 0); transition: color 0.2s } .dark body { color: white }';

  test.each([
    ['says nothing', '', 'dark'],
    ['has Tailwind’s classes for the system’s theme', '@media (min-width: 0) { .dark\\:a { color: red } }', 'dark'],
    [
      'follows the system until it is marked',
      `${SWITCH} @media (prefers-color-scheme: dark) { body { color: #eee } }`,
      'dark',
    ],
    ['is only ever light', ':root { color-scheme: only light }', 'light'],
    ['is light unless it is marked', SWITCH, 'light'],
    ['does that with data-theme', '@layer base { [data-theme=dark] { color: white } }', 'light'],
  ])('the sky suits a site that %s', async (_, css, theme) => {
    const before = `document.addEventListener('readystatechange', () =>
      document.head.append(Object.assign(document.createElement('style'), { textContent: ${JSON.stringify(css.replace('0.2s', '0s'))} })), { once: true })`;
    expect(await skyTheme(await visit('plain/', { ...PAINTED, colorScheme: 'dark', before }))).toBe(theme);
  });

  test('the sky follows a site’s switch both ways, whatever else data-theme holds', async () => {
    const opened = await visit('plain/', { ...PAINTED, colorScheme: 'dark' });
    await opened.addStyleTag({ content: SWITCH });
    for (const [className, theme, text] of [
      ['dark', 'dark', 'rgb(255, 255, 255)'],
      ['', 'light', 'oklch(0.2 0 0)'],
    ]) {
      await opened.evaluate((name) => {
        document.documentElement.className = name;
        document.documentElement.dataset.theme = 'github-dark';
      }, className);
      await opened.waitForFunction((colour) => getComputedStyle(document.body).color === colour, text);
      await expect.poll(() => skyTheme(opened)).toBe(theme);
    }
  });
});

test('the sky keeps its shape under a site’s reset and its styles for prose', async () => {
  const opened = await visit('plain/');
  await opened.addStyleTag({ content: 'body { margin: 0 !important; font-family: serif !important }' });
  await opened.locator('.orrery-sun').focus();
  const measure = () =>
    opened.locator('orrery-starfield :is(a, canvas, img, strong, .orrery-card)').evaluateAll((parts) =>
      parts.map((part) => {
        const { color, borderTopWidth, padding, margin, textDecorationLine } = getComputedStyle(part);
        const shown = part.matches('.orrery-stars, canvas') ? {} : { color, textDecorationLine };
        return { ...part.getBoundingClientRect().toJSON(), borderTopWidth, padding, margin, ...shown };
      }),
    );
  const before = await measure();
  expect(before).toHaveLength(11);
  await opened.addStyleTag({
    content: readFileSync(join(root, 'node_modules/tailwindcss/lib/css/preflight.css'), 'utf8'),
  });
  await opened.addStyleTag({
    content: `body a { position: relative; margin: -4px; padding: 4px; color: red; text-decoration: underline }
      body :is(img, canvas) { height: auto; margin: 2em 0 } body strong { color: red } body span { padding: 0 }`,
  });
  expect(await measure()).toEqual(before);
});
