import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isWithin } from '../build/folders.ts';
import { stampOf } from '../core/attachments/file-digest.ts';
import { digestOf } from '../core/cache.ts';
import { reasonOf } from '../core/diagnostics/diagnostic.ts';
import { fileNameOf, prefixesOf } from '../core/source/path.ts';
import { filesBelow } from '../core/system/disk.ts';
import { setupError } from '../options/setup-error.ts';
import { whenUnlocked, withLock } from './lock.ts';
import { isInUse, moveAll, moveFolder } from './move.ts';

/** Lists what a build wrote, which is all that a later build may delete. */
const MANIFEST = '.orrery-build';
/** Where the new site waits, and the old one goes, while they change places. It is also the lock. */
const STAGING = '.orrery-staging';
/** A file manager leaves these in any folder that it shows, and macOS puts a `._` file beside each on some disks. */
const LITTER = /^(?:\.DS_Store|Thumbs\.db|desktop\.ini|\._.+)$/;
/** Without it, GitHub Pages leaves out the folders that start with an underscore when it publishes a branch. */
const NO_JEKYLL = '.nojekyll';

interface Manifest {
  base: string;
  /** Of the files' paths. The manifest is deployed with the site, and must not give an unlisted page's address away. */
  digests: string[];
}

/** The site that an output folder held when a build began. */
export interface EarlierSite {
  folder: string;
  files: Pick<ReadonlySet<string>, 'has'>;
  fileCount: number;
  /** Changes when another build is installed. */
  stamp: string;
}

/** The files of an earlier site that a build has not written again. */
interface Reuse {
  earlier: EarlierSite;
  kept: ReadonlySet<string>;
}

/** As they are spelt on the disk. */
const filesIn = (root: string): string[] =>
  [...filesBelow(root)].filter((path) => path !== MANIFEST && !path.startsWith(`${STAGING}/`));

const ownOf = (files: readonly string[]): string[] =>
  files.filter((path) => !LITTER.test(fileNameOf(path))).map((path) => path.normalize('NFC'));

export function readManifest(out: string): Manifest | undefined {
  try {
    // Earlier releases listed the paths themselves.
    const { base, files, digests = files.map(digestOf) } = JSON.parse(readFileSync(join(out, MANIFEST), 'utf8'));
    return typeof base === 'string' && Array.isArray(digests) ? { base, digests } : undefined;
  } catch {
    return undefined;
  }
}

function listedIn(manifest: Manifest | undefined): EarlierSite['files'] {
  const digests = new Set(manifest?.digests);
  return { has: (path) => digests.has(digestOf(path)) };
}

function manifestStamp(out: string): string {
  const stats = statSync(join(out, MANIFEST), { bigint: true, throwIfNoEntry: false });
  return stats ? stampOf(stats) : '';
}

export function readEarlierSite(out: string): EarlierSite | undefined {
  const stamp = manifestStamp(out);
  const manifest = readManifest(out);
  return manifest && { folder: out, files: listedIn(manifest), fileCount: manifest.digests.length, stamp };
}

const HINT = 'Give --out a new or empty folder outside the vault.';

function assertApart(out: string, vault: string): void {
  if (isWithin(out, vault))
    throw setupError(`The output folder "${out}" ${out === vault ? 'is' : 'holds'} the vault.`, HINT);
  if (isWithin(vault, out))
    throw setupError(`The output folder "${out}" is inside the vault, which is never written to.`, HINT);
}

/** Spares a build that could not be installed. An earlier site's many files are looked at only when they are replaced. */
export function checkOutputEarly(out: string, vault: string): void {
  if (existsSync(join(out, MANIFEST))) assertApart(out, vault);
  else assertReplaceable(out, vault);
}

/** Throws unless `out` is absent, empty, or holds an earlier build and nothing else. Returns its files. Both paths are real ones. */
function assertReplaceable(out: string, vault: string): string[] {
  assertApart(out, vault);
  if (!existsSync(out)) return [];
  if (!statSync(out).isDirectory()) throw setupError(`The output folder "${out}" is a file.`, HINT);
  const built = listedIn(readManifest(out));
  const files = filesIn(out);
  for (const file of ownOf(files)) {
    if (built.has(file)) continue;
    throw setupError(
      `The output folder "${out}" holds "${file}", which is not from an earlier build.`,
      `Move that away. Or: ${HINT.replace('Give', 'give')}`,
    );
  }
  return files;
}

/** Returns a function that gives the fewest files and folders that hold all of some paths, and no file that is kept. */
function createOutsideFinder(kept: ReadonlySet<string>): (paths: readonly string[]) => string[] {
  const inUse = new Set([...kept].flatMap(prefixesOf));
  const isFree = (path: string) => !inUse.has(path.normalize('NFC'));
  return (paths) => [...new Set(paths.filter(isFree).map((path) => prefixesOf(path).find(isFree)!))];
}

/** Nothing here yields, so a signal is handled only before it or after it. */
function swapIn(built: string, out: string, base: string, present: string[], kept: ReadonlySet<string>): void {
  const [incoming, outgoing] = [join(out, STAGING, 'new'), join(out, STAGING, 'old')];
  writeFileSync(join(built, NO_JEKYLL), '');
  const arriving = filesIn(built);
  const digests = [...ownOf(arriving), ...kept].map(digestOf).sort();
  const earlier = readManifest(out);
  const record = (manifest: Manifest) => writeFileSync(join(out, MANIFEST), JSON.stringify(manifest));
  mkdirSync(outgoing);
  moveFolder(built, incoming);
  // Both lists for now, so that the next build still knows every file if this one is killed.
  record({ base: earlier?.base ?? base, digests: [...(earlier?.digests ?? []), ...digests] });
  const outside = createOutsideFinder(kept);
  const leaving = outside([...present, ...readdirSync(out)]).filter((path) => path !== STAGING && path !== MANIFEST);
  moveAll([
    ...leaving.map((path, at) => [join(out, path), join(outgoing, String(at))] as const),
    ...outside(arriving).map((path) => [join(incoming, path), join(out, path)] as const),
  ]);
  record({ base, digests });
}

/** Waits while another build is putting its site into `out`, whose files are then half in place. */
export const whenSettled = (out: string): Promise<void> => whenUnlocked(join(out, STAGING));

/**
 * Replaces the contents of `out` by the finished site, or leaves them as they are. Builds take turns.
 * The folder itself stays, as it may be a mount or a link. It is false if the files to keep have been replaced.
 */
export async function installSite(
  built: string,
  out: string,
  vault: string,
  base: string,
  reuse?: Reuse,
): Promise<boolean> {
  let isCurrent = true;
  await withLock(join(out, STAGING), () => {
    // A long build leaves time for something to be put there.
    const present = assertReplaceable(out, vault);
    isCurrent = !reuse?.kept.size || reuse.earlier.stamp === manifestStamp(out);
    if (isCurrent) swapIn(built, out, base, present, reuse?.kept ?? new Set());
  }).catch((error) => {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw setupError(
      `The site could not be written to "${out}": ${reasonOf(error)}`,
      isInUse(error)
        ? 'Close any server, terminal or window that has it open, and check its permissions.'
        : 'Check its permissions, and the free space on the disk.',
    );
  });
  return isCurrent;
}
