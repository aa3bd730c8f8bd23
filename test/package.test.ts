import {
  cpSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import ts from 'typescript';
import { beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { installedPackages } from '../packages/astro-orrery/bin/installed-packages.js';
import { explainPairing } from '../packages/astro-orrery/bin/pairing.js';
import { serve, shareBrowser } from './support/browser.ts';
import { ROOT, readJson, readTree, writeTree } from './support/files.ts';
import { findNode20 } from './support/find-node.ts';
import { installInto, packOnce } from './support/hosts.ts';
import { PIXEL } from './support/odd-vault.ts';
import { ORRERY, run, runOrThrow, startServer } from './support/processes.ts';

const [front, inner] = [readJson(ROOT, 'package.json'), readJson(ROOT, 'packages/astro-orrery/package.json')];
const VAULT = {
  'Oak.md':
    'Taller than [[Elm]]. ![[leaf.png]] $x^2$ $T_\\max$\n\n```js\nlet a\n```\n\n```mermaid\ngraph TD; A-->\n```',
  'Elm.md': 'Short.',
  'Yew.md': '---\nplanted: 2020-03-04\n---\n```mermaid\ngraph TD; Seed-->Sapling\n```\n\n![[Trees.base]]',
  'Ages.md': '```dataview\nLIST dateformat(planted + dur(1 month), "MMMM") WHERE planted\n```',
  'Trees.base': 'formulas:\n  day: planted.format("dddd")\nviews:\n  - type: table\n    order: [formula.day]',
  'leaf.png': PIXEL,
};

/** What the package may add to a project that has Astro 7. The manual states it, in `docs/reference/install.md`. */
const MAX_ADDED_BYTES = 50_000_000;

const open = shareBrowser();
let node20 = '';
beforeAll(async () => {
  node20 = await findNode20();
});

describe('the root manifest, which npm installs from git', () => {
  test('has the only list of dependencies that is written by hand', () => {
    const { dependencies, peerDependencies } = front;
    const copied = Object.fromEntries(Object.entries(inner).filter(([field]) => /dependencies/i.test(field)));
    expect(copied, 'Run "pnpm copy-dependencies"').toEqual({ dependencies, peerDependencies });
    expect(JSON.stringify(front)).not.toContain('workspace:');
  });

  test('has the name, version and entry points that a checkout has', () => {
    const outline = ({ name, version, exports, bin }) => [name, version, Object.keys(exports), Object.keys(bin)];
    expect(outline(front)).toEqual(outline(inner));
  });

  test('stands in for the folder’s own while that is packed', async () => {
    const copy = mkdtempSync(join(inject('scratch'), 'swapped-'));
    const folder = 'packages/astro-orrery';
    const script = `${folder}/scripts/swap-manifest.js`;
    for (const path of ['package.json', `${folder}/package.json`, script]) cpSync(join(ROOT, path), join(copy, path));
    await runOrThrow([script], copy);
    expect(readJson(copy, `${folder}/package.json`)).toMatchObject({
      exports: { '.': './dist/src/index.js' },
      bin: { orrery: 'dist/bin/orrery.js' },
      files: ['dist'],
      dependencies: front.dependencies,
      peerDependencies: front.peerDependencies,
    });
    await runOrThrow([script, '--restore'], copy);
    expect(readJson(copy, `${folder}/package.json`)).toEqual(inner);
  });

  test('has the keyword that `astro add` looks for, and no peer but Astro for it to install', () => {
    expect(front.keywords).toContain('astro-integration');
    expect(Object.keys(front.peerDependencies)).toEqual(['astro']);
  });
});

test('publint has nothing to say about the tarball', async () => {
  const tarball = new Uint8Array(readFileSync(await packOnce())).buffer;
  expect((await publint({ pack: { tarball }, level: 'suggestion' })).messages).toEqual([]);
});

describe('a pairing of Node and Astro', () => {
  const astro = (version, node) => ({ version, engines: { node } });
  const five = astro('5.18.2', '18.20.8 || ^20.3.0 || >=22.0.0');

  test.each([
    ['18.20.8', five, /^Orrery needs Node 20\.19\.0 or later.*Install Node 24\.$/],
    ['21.7.0', five, /^Astro 5\.18\.2 needs Node .* Install Node 24/],
    ['20.20.2', astro('6.0.5', '^20.19.1 || >=22.12.0'), /this is Astro 6\.0\.5.*"npm install astro@5"\.$/],
    ['24.0.0', astro('4.16.0', '>=18'), /this is Astro 4\.16\.0.*"npm install astro@7"\.$/],
    ['24.0.0', undefined, /not installed.*"npm install astro@7"\.$/],
  ])('that cannot work is explained: Node %s, %j', (node, manifest, explanation) => {
    expect(explainPairing(node, manifest)).toMatch(explanation);
  });

  test('stops the command with one line', async () => {
    expect(await run([ORRERY, 'build', 'content'], ROOT, {}, node20)).toEqual({
      code: 1,
      log: expect.stringMatching(/^error: Astro 7\S+ needs Node .* this is Node 20.*"npm install astro@5"\.\n$/),
    });
  });
});

describe.each([
  { version: '5.18.2', isNode20: true },
  { version: '6.4.8', isNode20: false },
  { version: '7.5.1', isNode20: false },
])('the tarball, with Astro $version (Node 20: $isNode20)', ({ version, isNode20 }) => {
  let [root, astro, orrery, node] = [];
  beforeAll(async () => {
    const project = writeTree(mkdtempSync(join(inject('scratch'), 'installed-')), {
      'package.json': JSON.stringify({ type: 'module', dependencies: { astro: version } }),
      'astro.config.mjs': `import orrery from 'astro-orrery';\nexport default { integrations: [orrery({ vault: 'notes' })] };`,
    });
    ({ root, astro } = await installInto(project));
    writeTree(join(root, 'notes'), VAULT);
    orrery = join(root, 'node_modules/astro-orrery', front.bin.orrery);
    node = isNode20 ? node20 : process.execPath;
  });

  test.each(['command', 'integration'])('builds a vault as the %s', async (way) => {
    const args = way === 'command' ? [orrery, 'build', 'notes', '--out', way] : [astro, 'build', '--outDir', way];
    // The warning comes from a worker thread, which has to find its own file.
    expect(await runOrThrow(args, root, {}, node)).toContain('(broken-diagram)');
    const site = readTree(join(root, way));
    for (const part of ['<a href="/elm/">Elm</a>', '.webp', 'class="katex"', 'class="orrery-mathjax"', '--shiki']) {
      expect(site['oak/index.html']).toContain(part);
    }
    expect(site['elm/index.html']).toMatch(/data-orrery-backlinks.*href="\/oak\/"/s);
    expect(site['yew/index.html']).toContain('Wednesday');
    expect(site['ages/index.html']).toContain('April');
    expect(Object.values(site).join()).toMatch(/\(.orrery-starfield.,\s*\w+/);
  });

  test.each(['compiled', 'bundled'])(
    'serves a vault with the %s theme and its scripts, and follows edits',
    async (way) => {
      const vault = writeTree(join(root, way), {
        'Oak.md': 'Beside [[Ash]].',
        'own.css': '@import "./more.css";',
        'more.css': '',
        'orrery.config.mjs': `export default { css: ${way === 'bundled' ? "['own.css']" : '[]'} };`,
      });
      const server = await startServer([orrery, 'dev', vault], root, {}, node);
      onTestFinished(() => server.stop());
      const read = async (path) => (await fetch(new URL(path, server.url))).text();
      const scripts = [...(await read('/oak/')).matchAll(/<script type="module" src="([^"]+)"/g)];
      const code = (await Promise.all(scripts.map(([, src]) => read(src.replaceAll('&amp;', '&'))))).join();
      if (way === 'compiled') expect(code).toMatch(/Orrery diagnostics.*orrery-starfield/s);
      for (const name of way === 'bundled' ? ['starfield', 'dev-panel'] : []) {
        const [path] = new RegExp(`/[^"']*/client/${name}\\.js[^"']*`).exec(code);
        expect((await fetch(new URL(path, server.url))).status, path).toBe(200);
      }
      writeFileSync(join(vault, 'Ash.md'), 'Newly planted.');
      await expect.poll(() => read('/ash/')).toContain('Newly planted.');
      expect(await read('/oak/')).toContain('<a href="/ash/">Ash</a>');
    },
  );

  if (version.startsWith('7.')) {
    const packagesOf = (name) => installedPackages([name], root);

    test('adds at most 50 MB to Astro', () => {
      const astros = new Set(packagesOf('astro').map(({ folder }) => folder));
      const added = packagesOf('astro-orrery').filter(({ folder }) => !astros.has(folder));
      expect(added.map(({ name }) => name)).toEqual(expect.arrayContaining(['astro-orrery', 'pagefind']));
      const sizes = added.map(({ name, folder }) => [name, bytesOnDisk(folder)]).sort((a, b) => b[1] - a[1]);
      const total = sizes.reduce((sum, [, bytes]) => sum + bytes, 0);
      expect(total, `The largest: ${sizes.slice(0, 8).join('; ')}`).toBeLessThanOrEqual(MAX_ADDED_BYTES);
    });

    test('carries a compiled theme that names no folder of the machine that packed it', () => {
      const theme = readTree(join(packagesOf('astro-orrery')[0].folder, 'packages/astro-orrery/dist/compiled-theme'));
      expect(Object.keys(theme)).toContain('pages.cjs');
      expect(Object.keys(theme).filter((path) => theme[path].includes(ROOT))).toEqual([]);
    });

    test('carries the licences of what it bundles, and does not install that too', () => {
      const [{ folder }, ...installed] = packagesOf('astro-orrery');
      const licences = readFileSync(join(folder, 'packages/astro-orrery/dist/vendor/licences.txt'), 'utf8');
      for (const name of [
        'mermaid',
        'dompurify',
        'mathjax-full',
        'moment',
        'luxon',
        'graphology',
        'sucrase',
        'restructure',
      ]) {
        expect(licences).toMatch(new RegExp(`^${name} [\\d.]+\\n\\n(?:.*\\n){0,6}.*(?:Copyright|License)`, 'm'));
        expect(installed.map((each) => each.name)).not.toContain(name);
      }
    });

    test('draws a diagram in a browser, and a social card, with the bundled libraries', async () => {
      await runOrThrow([orrery, 'build', 'notes', '--out', 'drawn', '--site', 'https://example.org'], root);
      const url = await serve(join(root, 'drawn'));
      const page = await open(`${url}yew/`, { reducedMotion: 'reduce' });
      const diagram = page.locator('orrery-diagram');
      await diagram.scrollIntoViewIfNeeded();
      await expect.poll(() => diagram.getAttribute('data-state')).toBe('drawn');
      expect(await diagram.locator('svg .node').allTextContents()).toEqual(['Seed', 'Sapling']);
      const card = new URL(await page.locator('[property="og:image"]').getAttribute('content'));
      expect((await fetch(new URL(card.pathname, url))).status).toBe(200);
    });
  }

  if (isNode20) {
    test('gives an editor the options’ types and help', () => expectEditorHelp(root));

    test('has the theme that Node 20 compiles, as it must when it installs from git', async () => {
      const [source, out] = [join(ROOT, 'packages/astro-orrery'), join(root, 'theme')];
      await runOrThrow([join(source, 'scripts/compile-theme.js'), join(source, 'dist'), out], ROOT, {}, node);
      // The hashes in the names of files, and of variables called after them, depend on where the theme is compiled.
      const unhashed = (text) => text.replace(/\.[\w-]{8}\.(js|css)\b/g, '.$1').replace(/_\w{8}(?=_exports\b)/g, '');
      const filesIn = (folder) =>
        Object.entries(readTree(folder))
          .map((file) => unhashed(file.join('\n')))
          .sort();
      expect(filesIn(out)).toEqual(filesIn(join(realpathSync(orrery), '../../compiled-theme')));
    });

    test('builds without the compiled theme, should a later Astro not compile it on Node 20', async () => {
      const theme = join(realpathSync(orrery), '../../compiled-theme');
      renameSync(theme, `${theme}-aside`);
      onTestFinished(() => renameSync(`${theme}-aside`, theme));
      const vault = writeTree(join(root, 'few'), { 'Oak.md': 'Beside [[Ash]].', 'Ash.md': '' });
      await runOrThrow([orrery, 'build', vault, '--out', 'uncompiled'], root, {}, node);
      expect(readTree(join(root, 'uncompiled'))['oak/index.html']).toContain('<a href="/ash/">Ash</a>');
    });
  }
});

/** Counts in blocks of 4 kB, so that it is the same on every file system. Links to other packages are not followed. */
function bytesOnDisk(path) {
  const stats = lstatSync(path);
  if (!stats.isDirectory()) return Math.ceil(stats.size / 4096) * 4096;
  return readdirSync(path).reduce((sum, name) => sum + bytesOnDisk(join(path, name)), 4096);
}

function expectEditorHelp(root) {
  const file = join(root, 'typed.ts');
  const text = `import orrery from 'astro-orrery';\norrery({ vault: 'a', author: { name: 'A' } });\norrery({ vault: 'a', publish: 'some' });`;
  writeFileSync(file, text);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, skipLibCheck: true }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => '',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const helpFor = (key) =>
    ts.displayPartsToString(service.getQuickInfoAtPosition(file, text.indexOf(key)).documentation);
  expect(helpFor('vault')).toContain('Obsidian vault');
  expect(helpFor('name')).toContain("The sun's name");
  expect(service.getSemanticDiagnostics(file).map(({ start }) => start)).toEqual([text.indexOf('publish')]);
}
