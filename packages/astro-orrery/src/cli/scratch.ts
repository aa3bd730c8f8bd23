import { mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { removeTree } from '../core/system/file-trees.ts';

const EXIT_CODES = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143, SIGBREAK: 149 };

/** Makes a temporary folder that goes when the process ends. */
export function makeScratch(): string {
  const root = realpathSync.native(mkdtempSync(join(tmpdir(), 'orrery-')));
  process.on('exit', () => {
    process.chdir(tmpdir());
    try {
      removeTree(root);
    } catch {
      // Windows keeps a folder that a child process still works in. That must not fail a finished build.
    }
  });
  for (const [signal, code] of Object.entries(EXIT_CODES)) process.on(signal, () => process.exit(code));
  return root;
}
