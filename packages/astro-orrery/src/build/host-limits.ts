import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { appendTo } from '../core/collections.ts';
import { count, printable } from '../core/diagnostics/format.ts';
import { isLfsPointer, LFS_HINT, MAX_POINTER_BYTES } from '../core/source/lfs.ts';
import { compareText, folderOf, vaultPath } from '../core/source/path.ts';
import { filesBelow } from '../core/system/disk.ts';
import type { Log } from './reporter.ts';

export interface SizedFile {
  path: string;
  bytes: number;
}

const MIB = 2 ** 20;
const GB = 10 ** 9;

// https://developers.cloudflare.com/pages/platform/limits/
const CLOUDFLARE_FREE_FILES = 20_000;
const CLOUDFLARE_PAID_FILES = 100_000;
const CLOUDFLARE_FILE_BYTES = 25 * MIB;
// https://docs.netlify.com/site-deploys/overview
const NETLIFY_FOLDER_FILES = 54_000;
// https://docs.github.com/en/pages/getting-started-with-github-pages/github-pages-limits
const GITHUB_SITE_BYTES = GB;

// https://github.com/cloudflare/workers-sdk/issues/2240
const DROPPED_BY_CLOUDFLARE =
  /^(?:functions|_worker\.js|_headers|_redirects|_routes\.json)(?=\/)|^(?:.*\/)?node_modules(?=\/)/;

const MAX_NAMED_FILES = 5;

/** One sentence for each documented limit that the files pass. */
export function* passedLimits(files: readonly SizedFile[]): Generator<string> {
  if (files.length > CLOUDFLARE_FREE_FILES) {
    const [free, paid] = [CLOUDFLARE_FREE_FILES, CLOUDFLARE_PAID_FILES].map((limit) => limit.toLocaleString('en'));
    yield `The site has ${count(files.length, 'file')}. Cloudflare Pages takes ${free} on its free plan, and ${paid} on the others.`;
  }

  const large = files
    .filter(({ bytes }) => bytes > CLOUDFLARE_FILE_BYTES)
    .sort((a, b) => b.bytes - a.bytes || compareText(a.path, b.path));
  if (large.length > 0) {
    const names = large
      .slice(0, MAX_NAMED_FILES)
      .map(({ path, bytes }) => `"${path}" (${(bytes / MIB).toFixed(1)} MiB)`);
    if (large.length > names.length) names.push(`and ${large.length - names.length} more`);
    yield `Cloudflare Pages takes no file over ${CLOUDFLARE_FILE_BYTES / MIB} MiB: ${names.join(', ')}.`;
  }

  const folders = new Map<string, string[]>();
  for (const { path } of files) appendTo(folders, folderOf(vaultPath(path)), path);
  for (const [folder, { length }] of folders) {
    if (length <= NETLIFY_FOLDER_FILES) continue;
    yield `The folder "/${folder}" has ${count(length, 'file')}. Netlify takes ${NETLIFY_FOLDER_FILES.toLocaleString('en')} in one folder.`;
  }

  const total = files.reduce((sum, { bytes }) => sum + bytes, 0);
  if (total > GITHUB_SITE_BYTES) {
    yield `The site is ${(total / GB).toFixed(2)} GB. GitHub Pages takes ${GITHUB_SITE_BYTES / GB} GB.`;
  }
}

/** The folders that Cloudflare Pages leaves out of an upload, without a word. */
const droppedFolders = (files: readonly SizedFile[]): Set<string> =>
  new Set(files.flatMap(({ path }) => DROPPED_BY_CLOUDFLARE.exec(path)?.[0] ?? []));

/** These are not diagnostics, because a strict build must not fail over a host that the site may never be on. */
export function warnOfLimits(files: readonly SizedFile[], log: Log): void {
  for (const limit of passedLimits(files)) {
    log.warn(
      `${printable(limit)}\n  If that is your host, leave files out with "ignore", or keep large ones elsewhere.`,
    );
  }
  for (const folder of droppedFolders(files)) {
    log.warn(
      `Cloudflare Pages drops the folder "/${printable(folder)}" from a site.\n  If that is your host, rename the note or folder, give it a "permalink", set "prefix", or deploy to Cloudflare Workers.`,
    );
  }
}

/** The same, for a site that Astro has written. */
export function warnOfHostLimits(outDir: string, log: Log): void {
  const files = [...filesBelow(outDir)].map((path) => ({ path, bytes: lstatSync(join(outDir, path)).size }));
  warnOfLimits(files, log);
  // The vault's own pointers never get here, but Astro copies the public folder unread.
  for (const { path, bytes } of files) {
    if (bytes >= MAX_POINTER_BYTES || path.endsWith('.html') || !isLfsPointer(readFileSync(join(outDir, path))))
      continue;
    log.warn(`The site's "${printable(path)}" is only a Git LFS pointer.\n  Run "git lfs pull". ${LFS_HINT}`);
  }
}
