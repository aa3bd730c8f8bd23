import { accessSync, constants, existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { setupError } from './errors.ts';

/** Where a path really leads, even when its last parts do not exist yet. */
export function realPath(path: string): string {
  const absolute = resolve(path);
  if (existsSync(absolute)) return realpathSync.native(absolute);
  return dirname(absolute) === absolute ? absolute : join(realPath(dirname(absolute)), basename(absolute));
}

/** Whether `path` is `folder` or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Returns the vault's real path, or says why there is no vault there. `fix` names where the path was given. */
export function locateVault(path: string, fix: string): string {
  if (!existsSync(path)) throw setupError(`There is no vault at "${path}".`, fix);
  if (!statSync(path).isDirectory()) throw setupError(`"${path}" is a file, but a vault is a folder.`, fix);
  try {
    accessSync(path, constants.R_OK | constants.X_OK);
  } catch {
    throw setupError(`The vault at "${path}" cannot be read.`, 'Check its permissions.');
  }
  return realPath(path);
}

/** Astro empties its output folder and copies its public folder whole, so neither may hold the vault. */
export function assertVaultIsSafe(vault: string, { outDir, publicDir }: { outDir: string; publicDir: string }): void {
  if (isWithin(outDir, vault)) {
    throw setupError(
      `The output folder "${outDir}" holds the vault, which a build would delete.`,
      'Set "outDir" to a folder outside the vault.',
    );
  }
  if (isWithin(vault, outDir)) {
    throw setupError(
      `The output folder "${outDir}" is inside the vault, which is never written to.`,
      'Set "outDir" to a folder outside the vault.',
    );
  }
  if (isWithin(publicDir, vault)) {
    throw setupError(
      `The vault is inside the public folder "${publicDir}", so its private notes would be published.`,
      'Move the vault out of that folder.',
    );
  }
}
