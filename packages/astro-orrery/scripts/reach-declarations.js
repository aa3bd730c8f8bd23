import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { globSync } from 'tinyglobby';

const ENTRY_POINTS = ['src/index', 'src/loader', 'src/starlight'];
/** Shipped as source, so a site's editor reads them too. */
const SHIPPED = ['*.d.ts', '{components,theme}/**/*.ts', '**/*.astro'];
const RELATIVE_MODULE = /(?<=['"])\.\.?\/[^'"]+(?=\.[jt]s['"])/g;

/**
 * Asks for the declarations that something public leads to. The rest are hundreds of files, and slow to work out.
 * @param {string} dist
 * @param {(stem: string) => boolean} declare Writes those of a module, if it is one of the source's.
 */
export function reachDeclarations(dist, declare) {
  const importedBy = (/** @type {string} */ path) =>
    (readFileSync(`${dist}/${path}`, 'utf8').match(RELATIVE_MODULE) ?? []).map((stem) =>
      posix.join(posix.dirname(path), stem),
    );
  const reached = new Set([...ENTRY_POINTS, ...globSync(SHIPPED, { cwd: dist }).flatMap(importedBy)]);
  for (const stem of reached) {
    if (declare(stem)) for (const imported of importedBy(`${stem}.d.ts`)) reached.add(imported);
  }
}
