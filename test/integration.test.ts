import { mkdtempSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { ROOT, readJson, readTree, writeTree } from './support/files.ts';
import { PIXEL } from './support/odd-vault.ts';
import { ASTRO, run, runOrThrow } from './support/processes.ts';

/** An Astro project outside the checkout. */
function project(config, files = {}) {
  const root = writeTree(mkdtempSync(join(inject('scratch'), 'project-')), {
    'astro.config.mjs': `import orrery from 'astro-orrery';\nexport default { ${config} };`,
    'package.json': '{ "type": "module", "dependencies": { "astro": "*", "astro-orrery": "*" } }',
    'node_modules/.keep': '',
    'notes/Oak.md': 'Taller than [[Élm]]. See [my page](/mine/), [my CV](/cv.pdf) and [nothing](/nothing/).',
    'notes/Élm.md': 'Short.',
    ...files,
  });
  for (const name of ['astro', 'astro-orrery'])
    symlinkSync(join(ROOT, 'node_modules', name), join(root, 'node_modules', name));
  return root;
}

test('a project’s options, pages and public files join the vault', async () => {
  const options = `{ vault: 'notes', title: 'Trees', prefix: '/posts/', author: { name: 'A <b>', url: '/mine', avatar: 'me.png' } }`;
  const root = project(`base: '/wood', build: { format: 'file' }, integrations: [orrery(${options})]`, {
    'notes/Clash.md': '---\npermalink: mine\n---',
    'notes/Old.md': '---\npermalink: old\n---',
    'public/old.html': 'Mine',
    'public/cv.pdf': 'CV',
    'notes/pics/me.png': PIXEL,
    'src/pages/404.astro': '<h1>My own 404</h1>',
    'src/pages/mine.astro': `---\nimport { Backlinks } from 'astro-orrery/components';\n---\n<meta charset="utf-8"><Backlinks slug="posts/élm" />`,
  });
  const log = await runOrThrow([ASTRO, 'build'], root);
  const site = readTree(join(root, 'dist'));
  expect(log).toContain('4 notes, 1 link, 0 withheld, 3 warnings');
  expect(log).toMatch(/Clash\.md:2:1 warning The address "\/mine" belongs to a page of the site/);
  expect(site['posts/oak.html']).toContain(
    '<a href="/wood/posts/%C3%A9lm.html">Ã\x89lm</a>. See <a href="/wood/mine.html">my page</a>, <a href="/wood/cv.pdf">my CV</a> and <span',
  );
  expect(site['posts/élm.html']).toContain('data-current="/wood/posts/%C3%A9lm.html"');
  expect(site['posts/oak.html']).toMatch(
    /class="orrery-sun" href="\/wood\/mine.html".*src="\/wood\/_orrery\/images\/me\.\w+\.webp".*A &lt;b&gt;/s,
  );
  expect(site['mine.html']).toMatch(/data-orrery-backlinks.*href="\/wood\/posts\/oak.html"/s);
  expect(site['mine.html']).not.toContain('<script');
  expect(site[/src="\/wood\/([^"]+\.webp)"/.exec(site['posts/oak.html'])[1]]).toMatch(/^RIFF.{4}WEBP/s);
  expect([site['old.html'], Object.keys(site)]).toEqual([
    'Mine',
    expect.arrayContaining([expect.stringMatching(/^old-\w{8}\.html$/)]),
  ]);
  expect(site['404.html']).toContain('My own 404');
  expect(readJson(root, 'dist/graph.json').nodes[0]).toMatchObject({ name: 'A <b>', url: '/wood/mine.html' });
});

test('a strict build stops at a warning, and leaves the earlier site alone', async () => {
  const root = project(`integrations: [orrery({ vault: 'notes', strict: true, ignore: ['Diary'] })]`, {
    'dist/index.html': 'Earlier',
    'notes/orrery.config.mjs': 'export default {};',
  });
  const { code, log } = await run([ASTRO, 'build'], root);
  expect(log).toContain('"orrery.config.mjs" is read only by the command line');
  expect(log).toMatch(/"Diary" matches nothing.*strict mode allows none/s);
  expect([code, readTree(join(root, 'dist'))]).toEqual([1, { 'index.html': 'Earlier' }]);
});

test.each([
  [
    'a missing vault',
    `integrations: [orrery({ vault: 'gone' })]`,
    /There is no vault at ".*gone"\.\s+Hint:\s+Set "vault"/,
  ],
  [
    'an unknown option',
    `integrations: [orrery({ vault: 'notes', titel: 'x' })]`,
    /no option "titel"\.\s+Hint:\s+Did you mean "title"/,
  ],
  ['the project as the vault', `integrations: [orrery({ vault: '.' })]`, /project is inside the vault/],
  [
    'pages in the vault',
    `srcDir: 'notes', integrations: [orrery({ vault: 'notes' })]`,
    /private notes would be published/,
  ],
  ['the vault as outDir', `outDir: 'notes', integrations: [orrery({ vault: 'notes' })]`, /holds the vault/],
  [
    'the vault as publicDir',
    `publicDir: 'notes', integrations: [orrery({ vault: 'notes' })]`,
    /private notes would be published/,
  ],
  [
    'a missing avatar',
    `integrations: [orrery({ vault: 'notes', author: { name: 'A', avatar: 'me.png' } })]`,
    /"author.avatar" names no picture/,
  ],
])('%s stops the build with a hint, and harms nothing', async (_name, config, message) => {
  const root = project(config);
  const { code, log } = await run([ASTRO, 'build'], root);
  expect(log).toMatch(message);
  expect(log).not.toMatch(/^\s+at /m);
  expect(code).toBe(1);
  expect(Object.keys(readTree(join(root, 'notes')))).toEqual(['Oak.md', 'Élm.md']);
});
