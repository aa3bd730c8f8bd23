import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { digestOf } from '../../core/cache.ts';
import { once } from '../../core/collections.ts';
import type { OutputFile } from '../../core/output-file.ts';
import { installedFolder } from '../../core/system/installed-folder.ts';
import { readOwnStyles } from '../../core/system/own-styles.ts';

const require = createRequire(import.meta.url);
const INSTALLED = installedFolder('katex');
const FOLDER = `_orrery/katex-${require('katex/package.json').version}`;

/** Our own rules travel with KaTeX's, so that only pages with maths load them. */
const ownCss = once(() => readOwnStyles(new URL('./math.css', import.meta.url)));

export const styleSheet = once(() => `${FOLDER}/math.${digestOf(ownCss()).slice(0, 8)}.css`);

/** KaTeX's style sheet, fonts and licence, by their place in the site. */
export async function listKatexFiles(): Promise<Map<string, OutputFile>> {
  const css = await readFile(join(INSTALLED, 'dist/katex.min.css'), 'utf8');
  const text = css.replace(/,url\([^)]+\.(?:woff|ttf)\) format\("\w+"\)/g, '') + ownCss();
  const files = new Map<string, OutputFile>([
    [styleSheet(), { text }],
    [`${FOLDER}/LICENSE.txt`, { copyOf: join(INSTALLED, 'LICENSE') }],
  ]);
  for (const [font] of text.matchAll(/fonts\/[\w-]+\.woff2/g)) {
    files.set(`${FOLDER}/${font}`, { copyOf: join(INSTALLED, 'dist', font) });
  }
  return files;
}
