// Plain JavaScript, so that a checkout's command need not load Node's TypeScript parser to find its bundle.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { installedPackages } from './installed-packages.js';
import { manifest } from './manifest.js';
import { PACKAGE_ROOT } from './package-root.js';

/** @typedef {Pick<typeof manifest, 'dependencies' | 'devDependencies' | 'bundled'>} Libraries */

const SOURCE_FOLDERS = ['src', 'components', 'theme'];
const NEVER_RUN = /\.(?:test|d)\.ts$/;

/**
 * The version of every library, however indirectly it is used. A packed manifest names the bundled ones. In a checkout
 * they are among hundreds of development tools, so pnpm's record of what it installed is read instead, if it is there.
 * @param {string} root
 * @param {Libraries} libraries
 */
function describeLibraries(root, { dependencies, devDependencies, bundled = [] }) {
  const record = join(root, '../../node_modules/.pnpm/lock.yaml');
  if (devDependencies && existsSync(record)) return readFileSync(record, 'utf8');
  const installed = installedPackages(Object.keys({ ...dependencies, ...devDependencies }), root);
  return [...installed.map(({ name, version }) => `${name} ${version}`), ...bundled].join();
}

/** @type {(root: string, folder: string) => string[]} */
function listFiles(root, folder) {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    // An editor's lock may be a link that leads nowhere.
    if (entry.name.startsWith('.')) return [];
    return entry.isDirectory() ? listFiles(root, path) : path;
  });
}

/**
 * Changes with Node, with any source file of the package in `root`, and with any of its libraries.
 * @param {string} root
 * @param {Libraries} libraries
 */
export function fingerprintOf(root, libraries) {
  const hash = createHash('sha256').update(`${process.version} ${process.arch} ${describeLibraries(root, libraries)}`);
  for (const path of SOURCE_FOLDERS.flatMap((folder) => listFiles(root, folder)).sort()) {
    if (NEVER_RUN.test(path)) continue;
    const bytes = readFileSync(join(root, path));
    hash.update(`\0${path}\0${bytes.length}\0`).update(bytes);
  }
  return hash.digest('hex').slice(0, 16);
}

/** @type {string | undefined} */
let own;

/** Changes with the code that results come from. A version number would not do in a checkout or a git install. */
export function fingerprintCode() {
  own ??= fingerprintOf(PACKAGE_ROOT, manifest);
  return own;
}
