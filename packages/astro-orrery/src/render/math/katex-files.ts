import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { OutputFile } from '../../attachments/output.ts';

const require = createRequire(import.meta.url);
const INSTALLED = dirname(require.resolve('katex/package.json'));
const FOLDER = `_orrery/katex-${require('katex/package.json').version}`;

export const STYLE_SHEET = `${FOLDER}/katex.css`;

/** KaTeX's style sheet, fonts and licence, by their place in the site. */
export async function listKatexFiles(): Promise<Map<string, OutputFile>> {
  const css = await readFile(join(INSTALLED, 'dist/katex.min.css'), 'utf8');
  const text = css.replace(/,url\([^)]+\.(?:woff|ttf)\) format\("\w+"\)/g, '');
  const files = new Map<string, OutputFile>([
    [STYLE_SHEET, { text }],
    [`${FOLDER}/LICENSE.txt`, { copyOf: join(INSTALLED, 'LICENSE') }],
  ]);
  for (const [font] of text.matchAll(/fonts\/[\w-]+\.woff2/g)) {
    files.set(`${FOLDER}/${font}`, { copyOf: join(INSTALLED, 'dist', font) });
  }
  return files;
}
