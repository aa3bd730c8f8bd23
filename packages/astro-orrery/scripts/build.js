// Writes `dist`, a copy of the package in which `src` is JavaScript: Node strips no types under `node_modules`.
// The copy has the same shape as the source, so relative paths hold. Plain JavaScript, since Node 20 runs it too.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
// Not `cpSync` and `rmSync`, which fail on Windows in some releases of Node when a path is not ASCII.
import { cp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { manifest } from '../bin/manifest.js';
import { explainOwnPairing } from '../bin/pairing.js';
import { copyMermaid } from './copy-mermaid.js';
import { licencesOf, packagesOf } from './licences.js';
import { hashSource } from './source-hash.js';

const source = fileURLToPath(new URL('..', import.meta.url));
const dist = join(source, 'dist');
const SHIPPED_AS_SOURCE = ['bin', 'components', 'theme', 'virtual.d.ts'];
const ABOUT_LICENCES =
  'Orrery carries parts of these libraries. The source of each is on npm, by that name and version.';
const PATH_INTO_SRC = /(['"](?:\.\.?\/)+src\/[^'"]+)\.ts(?=['"])/g;
const RELATIVE_PATH = /(['"]\.\.?\/[^'"]+)\.ts(?=['"])/g;

async function copySource() {
  const { lowerCss } = await import('./lower-css.js');
  const besideTheCode = readdirSync(join(source, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.(?:astro|css)$/.test(path))
    .map((path) => join('src', path));
  for (const name of [...SHIPPED_AS_SOURCE, ...besideTheCode]) {
    await cp(join(source, name), join(dist, name), { recursive: true, filter: (path) => !path.endsWith('.test.ts') });
  }
  for (const path of readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
    if (!/\.(?:astro|js|ts|css)$/.test(path)) continue;
    const file = join(dist, path);
    const text = readFileSync(file, 'utf8');
    const compiled = path.startsWith('src') ? RELATIVE_PATH : PATH_INTO_SRC;
    writeFileSync(file, path.endsWith('.css') ? lowerCss(text, path) : text.replace(compiled, '$1.js'));
  }
}

/**
 * An install from Git on Node 20 gets here with an Astro that asks for a later Node, but compiles the theme all the same.
 * Should a release stop doing so, the package goes without, and its command line builds through the site's Astro.
 */
function compileTheme() {
  try {
    execFileSync(process.execPath, [join(source, 'scripts/compile-theme.js'), dist, join(dist, 'compiled-theme')]);
  } catch (error) {
    const problem = explainOwnPairing();
    if (!problem) throw error;
    console.warn(`warning: The theme could not be compiled ahead, so each build will take longer. ${problem}`);
  }
}

async function build() {
  await rm(dist, { recursive: true, force: true });
  await copySource();
  // Loading TypeScript takes longer than all else that an unchanged package needs.
  (await import('./compile.js')).compile(source);
  const { bundleLibraries } = await import('./bundle-libraries.js');
  const libraries = [...(await bundleLibraries(dist)), ...(await copyMermaid(dist))];
  writeFileSync(join(dist, 'vendor/licences.txt'), `${ABOUT_LICENCES}\n\n\n${licencesOf(libraries)}`);
  execFileSync(process.execPath, [join(source, 'scripts/bundle-live-view.js'), join(dist, 'live-view.json')]);
  // What the code reads from its manifest.
  const { version, type, license, engines, dependencies, peerDependencies } = manifest;
  const bundled = packagesOf(libraries)
    .map(({ title }) => title)
    .sort();
  const kept = { version, type, license, engines, dependencies, peerDependencies, bundled };
  writeFileSync(join(dist, 'package.json'), `${JSON.stringify(kept)}\n`);
  execFileSync(process.execPath, [join(source, 'scripts/bundle-cli.js'), dist, join(dist, 'bundled-cli')]);
  compileTheme();
}

// Installing, packing and `orrery init` each ask for a build. The stamp is written last, so a broken one has none.
const [stamp, hash] = [join(dist, 'source-hash.txt'), hashSource(source)];
if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== hash) {
  await build();
  writeFileSync(stamp, hash);
}
