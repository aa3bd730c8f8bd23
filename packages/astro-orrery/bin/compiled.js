import { execFileSync } from 'node:child_process';
import { hash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { fingerprintCode } from './fingerprint.js';
import { PACKAGE_ROOT } from './package-root.js';

/** What packing makes of the source, by its folder, with the script that makes it. */
const SCRIPTS = { 'compiled-theme': 'compile-theme.js', 'bundled-cli': 'bundle-cli.js' };
/** @typedef {keyof typeof SCRIPTS} Product */

/** A command that started from an older source may still load from its folder. */
const KEPT_MS = 60 * 60 * 1000;

const scriptOf = (/** @type {Product} */ product) => join(PACKAGE_ROOT, 'scripts', SCRIPTS[product]);

export const canBeHad = (/** @type {Product} */ product) =>
  existsSync(join(PACKAGE_ROOT, product)) || existsSync(scriptOf(product));

/**
 * The package has it ready. A checkout makes it whenever the source has changed.
 * @param {Product} product
 */
export function compiledFolder(product) {
  if (existsSync(join(PACKAGE_ROOT, product))) return join(PACKAGE_ROOT, product);
  const all = join(PACKAGE_ROOT, 'node_modules/.cache', product);
  const folder = join(all, hash('sha256', fingerprintCode() + readFileSync(scriptOf(product), 'utf8')).slice(0, 32));
  if (existsSync(folder)) return folder;
  execFileSync(process.execPath, [scriptOf(product), PACKAGE_ROOT, folder], { stdio: ['ignore', 'ignore', 'inherit'] });
  for (const other of readdirSync(all).map((name) => join(all, name))) {
    const made = statSync(other, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    // What is left takes only space.
    if (Date.now() - made > KEPT_MS) rm(other, { recursive: true, force: true }).catch(() => {});
  }
  return folder;
}
