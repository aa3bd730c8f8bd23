import { type Dirent, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Diagnostic, diagnose, reasonOf } from '../diagnostics/diagnostic.ts';
import { compareText, type VaultPath, vaultPath } from './path.ts';

/** Obsidian does not see dot-files, and nobody means to publish their dependencies' READMEs. */
export function isHiddenName(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules';
}

/**
 * Lists the vault's files in a fixed order, leaving out hidden names.
 * Symbolic links are never followed: one could lead out of the vault, or to a private note.
 */
export function scanVault(root: string): { paths: VaultPath[]; diagnostics: Diagnostic[] } {
  const paths: VaultPath[] = [];
  const diagnostics: Diagnostic[] = [];

  function list(folder: string): Dirent[] {
    try {
      return readdirSync(join(root, folder), { withFileTypes: true });
    } catch (error) {
      if (folder === '') throw error;
      diagnostics.push(
        diagnose(folder, {
          code: 'unreadable-file',
          message: `This folder was skipped because it cannot be read: ${reasonOf(error)}`,
          hint: 'Check its permissions.',
        }),
      );
      return [];
    }
  }

  function walk(folder: string): void {
    for (const entry of list(folder)) {
      const path = folder ? `${folder}/${entry.name}` : entry.name;
      if (isHiddenName(entry.name)) continue;
      if (entry.isFile()) paths.push(vaultPath(path));
      else if (entry.isDirectory()) walk(path);
      else if (entry.isSymbolicLink()) {
        diagnostics.push(
          diagnose(path, {
            code: 'skipped-symlink',
            message: 'This symbolic link was not followed.',
            hint: 'To publish what it points at, move or copy that into the vault.',
          }),
        );
      }
    }
  }

  walk('');
  return { paths: paths.sort(compareText), diagnostics };
}
