import { mkdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { SizedFile } from '../build/host-limits.ts';
import { copyOut, explainUnwritten, writeEach } from '../build/output-files.ts';
import { readWhole, withRealFile } from '../core/attachments/real-file.ts';
import { digestOf } from '../core/cache.ts';
import type { OutputFile, Outputs } from '../core/output-file.ts';
import { writeWithFolders } from '../core/system/disk.ts';
import { surveyEarlierFiles } from './earlier-files.ts';
import { MAX_COMPARED_BYTES } from './file-facts.ts';
import type { EarlierSite } from './output-folder.ts';
import { startWritingThread, type WritingThread } from './writing-thread.ts';

/** A build that has written this many has probably enough to come for a thread. */
const FILES_BEFORE_THREAD = 1000;

export interface SiteWriter {
  has(path: string): boolean;
  /** Gives the `digestOf` the file. */
  write(path: string, content: string): string;
  /** Keeps the earlier site's file, if it has this `digestOf`. */
  keep(path: string, digest: string): boolean;
  writeAll(files: Outputs['files'], onProgress?: (done: number, total: number) => void): Promise<void>;
  /** Waits until every file is on the disk. */
  close(): Promise<void>;
  /** The files that were not written, because the earlier site has them. */
  kept: ReadonlySet<string>;
  /** All files, kept or written. */
  list(): SizedFile[];
}

const scratch = Buffer.allocUnsafeSlow(2 ** 20);

/** The bytes hold until the next call. That spares measuring each page, and allocating for it. */
const encode = (text: string): Buffer =>
  text.length * 3 > scratch.length ? Buffer.from(text) : scratch.subarray(0, scratch.write(text));

/** Writes to `folder` the files that differ from the earlier site's. */
export function createSiteWriter(
  folder: string,
  earlier: EarlierSite | undefined,
  spareCores = availableParallelism() - 1,
): SiteWriter {
  const sizes = new Map<string, number>();
  const kept = new Set<string>();
  mkdirSync(folder, { recursive: true });

  const earlierAt = earlier && surveyEarlierFiles(earlier, spareCores);

  function keep(path: string, digest: () => string): boolean {
    const [found, bytes = 0] = earlierAt?.(path) ?? [];
    if (!found || found !== digest()) return false;
    sizes.set(path, bytes);
    kept.add(path);
    return true;
  }

  let thread: WritingThread | undefined;

  // For small files, waiting costs less than handing each call to Node's own threads.
  function put(path: string, bytes: Uint8Array, digest = () => digestOf(bytes)): void {
    if (keep(path, digest)) return;
    if (spareCores > 0 && sizes.size - kept.size >= FILES_BEFORE_THREAD) thread ??= startWritingThread(folder);
    sizes.set(path, bytes.length);
    if (!thread?.take(path, bytes)) writeWithFolders(join(folder, path), bytes);
  }

  async function putFile(path: string, file: OutputFile): Promise<void> {
    if (!('copyOf' in file)) return put(path, 'text' in file ? encode(file.text) : await file.make());
    await withRealFile(file.copyOf, async (handle) => {
      const { size } = handle;
      if (size <= MAX_COMPARED_BYTES) return put(path, readWhole(handle));
      sizes.set(path, size);
      await copyOut(handle, join(folder, path));
    });
  }

  return {
    kept,
    async close() {
      const failure = await thread?.end();
      if (failure) throw explainUnwritten(failure.path, failure.error);
    },
    has: (path) => sizes.has(path),
    list: () => [...sizes].map(([path, bytes]) => ({ path, bytes })),
    writeAll(files, onProgress) {
      let done = 0;
      return writeEach(files, (path, file) => putFile(path, file).then(() => onProgress?.(++done, files.size)));
    },
    keep: (path, digest) => keep(path, () => digest),
    write(path, content) {
      try {
        const bytes = encode(content);
        const digest = digestOf(bytes);
        put(path, bytes, () => digest);
        return digest;
      } catch (error) {
        throw explainUnwritten(path, error);
      }
    },
  };
}
