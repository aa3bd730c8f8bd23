import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isWithin } from '../../../build/folders.ts';
import { folderOf, prefixesOf } from '../../../core/source/path.ts';
import { removeTree } from '../../../core/system/file-trees.ts';
import { setupError } from '../../../options/setup-error.ts';
import type { Vault } from './old-site.ts';

/** Git is given an empty repository of its own, so that only the `.gitignore` files count, and there need be no other. */
function listIgnored(top: string, vault: string): string[] {
  const empty = mkdtempSync(join(tmpdir(), 'orrery-'));
  try {
    spawnSync('git', ['init', '--quiet', '--bare', empty]);
    const flags = ['-z', '--others', '--ignored', '--directory', '--exclude-per-directory=.gitignore'];
    const { status, stdout } = spawnSync('git', [`--git-dir=${empty}`, `--work-tree=${top}`, 'ls-files', ...flags], {
      cwd: vault,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
    if (status === 0) return stdout.split('\0').filter(Boolean);
    throw setupError(
      'Quartz leaves out what ".gitignore" names, and Git could not be run to say what that is.',
      'Install Git, and run this again.',
    );
  } finally {
    removeTree(empty);
  }
}

/** The vault's files and folders that a `.gitignore` names, in it or in the project around it. A folder ends in a slash. */
export function findGitIgnored({ root, paths }: Vault, project: string): string[] {
  const inVault = new Set(['', ...paths.flatMap((path) => prefixesOf(folderOf(path)))]);
  const folders = [project, ...[...inVault].map((folder) => join(root, folder))];
  if (!folders.some((folder) => existsSync(join(folder, '.gitignore')))) return [];
  const isIgnoredWhole = () => spawnSync('git', ['check-ignore', '--no-index', '.'], { cwd: root }).status === 0;
  // A project that ignores all of its content is built where the notes are.
  const ignored = listIgnored(isWithin(project, root) && !isIgnoredWhole() ? project : root, root);
  return ignored.filter((name) =>
    name.endsWith('/') ? inVault.has(name.slice(0, -1)) : paths.some((path) => path === name),
  );
}
