import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { lazily, type OutputFile } from '../../core/output-file.ts';
import { installedFolder } from '../../core/system/installed-folder.ts';
import { PACKAGE_ROOT } from '../../core/system/package-root.ts';

/** The package carries the part of Mermaid that is used. A checkout has all of it installed. */
const PACKED = join(PACKAGE_ROOT, 'vendor/mermaid');
const INSTALLED = existsSync(PACKED) ? realpathSync.native(PACKED) : installedFolder('mermaid');
const FOLDER = `_orrery/mermaid-${JSON.parse(readFileSync(join(INSTALLED, 'package.json'), 'utf8')).version}`;
const CHUNKS = 'chunks/mermaid.esm.min';

export const INSTALLED_ENTRY = join(INSTALLED, 'dist/mermaid.esm.min.mjs');
export const ENTRY = `${FOLDER}/mermaid.js`;

/** Chunks that only a diagram's own words can call for. Together they are a third of Mermaid. */
const OPTIONAL_CHUNKS = [
  { prefix: 'elk-', calledFor: /elk/i },
  { prefix: 'katex-', calledFor: /\$\$/ },
];

/** Some servers do not know `.mjs` as JavaScript, and a browser then refuses to run it. */
function asJs(file: string): OutputFile {
  return lazily(() => readFileSync(file, 'utf8').replace(/("\.\/[\w./-]+)\.mjs"/g, '$1.js"'));
}

/**
 * The prebuilt modules that these diagrams may load, and Mermaid's licences, by their place in the site.
 * They are copied, because bundling Mermaid would slow every build.
 */
export async function listMermaidFiles(sources: readonly string[]): Promise<Map<string, OutputFile>> {
  const files = new Map<string, OutputFile>([
    [ENTRY, asJs(INSTALLED_ENTRY)],
    [`${FOLDER}/LICENSE.txt`, { copyOf: join(INSTALLED, 'LICENSE') }],
    [`${FOLDER}/THIRD_PARTY_NOTICES.txt`, { copyOf: join(INSTALLED, 'THIRD_PARTY_NOTICES') }],
  ]);
  const unused = OPTIONAL_CHUNKS.filter(({ calledFor }) => !sources.some((source) => calledFor.test(source)));
  for (const name of (await readdir(join(INSTALLED, 'dist', CHUNKS))).sort()) {
    if (!name.endsWith('.mjs') || unused.some(({ prefix }) => name.startsWith(prefix))) continue;
    files.set(`${FOLDER}/${CHUNKS}/${name.replace(/mjs$/, 'js')}`, asJs(join(INSTALLED, 'dist', CHUNKS, name)));
  }
  return files;
}
