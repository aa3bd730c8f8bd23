import { mkdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { SizedFile } from '../build/host-limits.ts';
import { copyOut, explainUnwritten, writeEach } from '../build/output-files.ts';
import { readWhole, withRealFile } from '../core/attachments/real-file.ts';
import { digestOf, type Table } from '../core/cache.ts';
import { once } from '../core/collections.ts';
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
  /** `inputs` is a digest of all that decides the file. */
  write(path: string, content: string, inputs?: string): void;
  /** Keeps the earlier site's file, if it is what these inputs gave last time. */
  keep(path: string, inputs: string): boolean;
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

/** Writes to `folder` the files that differ from the earlier site's. `digests` has each file's, by its inputs. */
export function createSiteWriter(
  folder: string,
  earlier: EarlierSite | undefined,
  digests: Table | undefined,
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

  function keepBy(path: string, inputs: string): boolean {
    const digest = digests?.get(inputs);
    if (!digest || !keep(path, () => digest.toString())) return false;
    digests!.set(inputs, digest);
    return true;
  }

  let thread: WritingThread | undefined;

  // For small files, waiting costs less than handing each call to Node's own threads.
  function put(path: string, bytes: Uint8Array, inputs?: string): void {
    const digest = once(() => digestOf(bytes));
    if (inputs) digests?.set(inputs, Buffer.from(digest()));
    if (keep(path, digest)) return;
    if (spareCores > 0 && sizes.size - kept.size >= FILES_BEFORE_THREAD) thread ??= startWritingThread(folder);
    sizes.set(path, bytes.length);
    if (!thread?.take(path, bytes)) writeWithFolders(join(folder, path), bytes);
  }

  async function putFile(path: string, file: OutputFile): Promise<void> {
    if ('text' in file) return put(path, encode(file.text));
    if ('make' in file) {
      // A slow file is asked for anyway, or the cache would drop it.
      const inputs = file.key && !file.isSlow ? digestOf(`${file.key} ${path}`) : undefined;
      return inputs && keepBy(path, inputs) ? undefined : put(path, await file.make(), inputs);
    }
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
    keep: keepBy,
    write(path, content, inputs) {
      try {
        put(path, encode(content), inputs);
      } catch (error) {
        throw explainUnwritten(path, error);
      }
    },
  };
}
