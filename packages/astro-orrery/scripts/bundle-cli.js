// Usage: node bundle-cli.js PACKAGE OUT
// Joins the command line into a few files. Loading its thousand modules one by one is a tenth of a small build.
import { existsSync, writeFileSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { rolldown } from 'rolldown';
import { licencesOf } from './licences.js';

const [root = '', out = ''] = process.argv.slice(2).map((path) => resolve(path));
const extension = existsSync(join(root, 'src/index.ts')) ? 'ts' : 'js';
const fileOf = (/** @type {string} */ name) => join(root, 'src', `${name}.${extension}`);

/** Those of many small files, which read nothing from beside their code. */
const JOINED_LIBRARIES =
  /^(?:zod|yaml|chrono-node|chardet|picomatch|smol-toml|unified|shiki\/core|@xmldom\/|(?:hast|mdast|unist)-util-)/;
/** Astro's pages find the integration's state by its place in the source. */
const LEFT_IN_PLACE = ['astro/integration', 'cli/dev/serve-with-astro', 'cli/init/init'].map(fileOf);
/** Packing has made it one large file already, which a second copy would only add to the install. */
if (extension === 'js') LEFT_IN_PLACE.push(fileOf('features/math/mathjax-library'));
/** Each worker is joined too, and the module that starts it finds it beside itself. */
const WORKERS = {
  'build/reading-worker': 'build/reading-threads',
  'cli/earlier-files-worker': 'cli/earlier-files',
  'graph/layout-worker': 'graph/layout-thread',
  'outputs/search/shard-worker': 'outputs/search/shard-thread',
  'cli/writing-worker': 'cli/writing-thread',
  'features/code/colour-worker': 'features/code/colour',
  'features/mermaid/parser-worker': 'features/mermaid/find-faults',
};
const STARTERS = Object.values(WORKERS).map(fileOf);

const isOwn = (/** @type {string} */ file) => file.startsWith(join(root, 'src') + sep);
const fromOut = (/** @type {string} */ file) => relative(out, file).split(sep).join('/');

/** @type {import('rolldown').Plugin} */
const keepPlaces = {
  name: 'keep-places',
  resolveId(specifier, importer) {
    if (!importer || !isOwn(importer) || isAbsolute(specifier) || JOINED_LIBRARIES.test(specifier)) return undefined;
    if (!specifier.startsWith('.')) return { id: specifier, external: true };
    const file = join(dirname(importer), specifier);
    return isOwn(file) && !LEFT_IN_PLACE.includes(file) ? undefined : { id: fromOut(file), external: true };
  },
  transform(code, file) {
    if (!isOwn(file) || STARTERS.includes(file)) return undefined;
    const place = `new URL(${JSON.stringify(fromOut(file))}, import.meta.url).href`;
    return code.replace(/\bimport\.meta\.url\b/g, () => place);
  },
};

const bundle = await rolldown({
  input: Object.fromEntries(['cli/main', ...Object.keys(WORKERS)].map((name) => [basename(name), fileOf(name)])),
  platform: 'node',
  plugins: [keepPlaces],
  makeAbsoluteExternalsRelative: false,
});
// Several commands may start at once, and none may see half a bundle.
const unfinished = `${out}.${process.pid}`;
const { output } = await bundle.write({ dir: unfinished, comments: false, keepNames: true });
await bundle.close();
const libraries = output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : [])).filter((id) => !isOwn(id));
writeFileSync(join(unfinished, 'licences.txt'), licencesOf(libraries));
// A folder in `node_modules` does not take its type from the package around it.
writeFileSync(join(unfinished, 'package.json'), '{ "type": "module" }\n');
await rename(unfinished, out).catch(async (error) => {
  await rm(unfinished, { recursive: true });
  if (!existsSync(out)) throw error;
});
