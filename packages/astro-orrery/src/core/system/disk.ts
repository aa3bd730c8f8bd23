import { type Dirent, lstatSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { decodeText } from '../source/decode.ts';
import { MAX_NOTE_BYTES } from '../source/limits.ts';
import { type VaultPath, vaultPath } from '../source/path.ts';

/** The spelling that Vite, Git and URLs use on every system. */
export const withSlashes = (file: string): string => file.split(sep).join('/');

export const pathFrom = (root: string, file: string): VaultPath => vaultPath(withSlashes(relative(root, file)));

type Kind = Pick<Dirent, 'isFile' | 'isDirectory' | 'isSymbolicLink'>;

/** On Windows a listing calls every reparse point a link, and OneDrive's files are such. `lstat` tells them apart. */
export function kindOfEntry(entry: Kind, file: string): Kind {
  try {
    return entry.isSymbolicLink() ? lstatSync(file) : entry;
  } catch {
    return entry;
  }
}

/** All but the folders below `root`, by their paths from it. Links are listed, and not followed. */
export function* filesBelow(root: string, folder = ''): Generator<string> {
  for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
    const path = folder + entry.name;
    if (kindOfEntry(entry, `${root}${sep}${path}`).isDirectory()) yield* filesBelow(root, `${path}/`);
    else yield path;
  }
}

/** Makes the file's folders too. */
export function writeWithFolders(file: string, bytes: Uint8Array): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, bytes);
}

/** The text of a file that only informs a guess. It is empty for a link, and for whatever cannot be read. */
export function readSmallFile(file: string): string {
  try {
    const stats = lstatSync(file);
    return stats.isFile() && stats.size <= MAX_NOTE_BYTES ? decodeText(readFileSync(file)).text : '';
  } catch {
    return '';
  }
}

/** The name of the file that iCloud has taken off this Mac, if `name` is what it left in its place. */
export const evictedNameOf = (name: string): string | undefined => /^\.(.+)\.icloud$/s.exec(name)?.[1];
