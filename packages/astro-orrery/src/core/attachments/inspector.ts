import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import type { Cache } from '../cache.ts';
import { reasonOf } from '../diagnostics/diagnostic.ts';
import { stampOf } from './file-digest.ts';
import { type OpenFile, readWhole, withRealFile } from './real-file.ts';

export interface InspectionRules {
  trustHtml: boolean;
  cache: Cache;
}

export type Inspection<T> = { kind: 'read'; facts: T } | { kind: 'failed'; reason: string };

/** Each job holds a whole picture in memory, and sharp has only Node's four worker threads anyway. */
const jobsOn = (cores: number): number => Math.max(1, Math.min(4, cores));
const limit = pLimit(jobsOn(availableParallelism()));

/** Leaves a core to the main thread while it does `work`. It would otherwise end last, and alone. */
export async function sparingOneCore(work: () => Promise<void>): Promise<void> {
  limit.concurrency = jobsOn(availableParallelism() - 1);
  await work().finally(() => {
    limit.concurrency = jobsOn(availableParallelism());
  });
}

const SYSTEM_REASONS = new Map([
  ['EACCES', 'its permissions do not allow reading it'],
  ['EPERM', 'its permissions do not allow reading it'],
  ['ENOENT', 'it has been moved or deleted'],
]);

function failure(error: unknown): Inspection<never> {
  const reason = SYSTEM_REASONS.get((error as NodeJS.ErrnoException).code ?? '') ?? reasonOf(error);
  return { kind: 'failed', reason };
}

/**
 * Wraps a slow look at a file, so that it never rejects and is repeated only when the file has changed.
 * Its answers last as long as the process, so they must be small.
 */
export function createInspector<T>(
  inspect: (handle: OpenFile, path: string, rules: InspectionRules) => Promise<T>,
): (path: string, rules: InspectionRules) => Promise<Inspection<T>> {
  const known = new Map<string, { stamp: string; inspection: Promise<Inspection<T>> }>();

  async function recall(handle: OpenFile, path: string, rules: InspectionRules): Promise<Inspection<T>> {
    const stamp = `${stampOf(handle.stats)} ${rules.trustHtml}`;
    const before = known.get(path);
    if (before?.stamp === stamp) return before.inspection;
    const inspection = inspect(handle, path, rules).then(
      (facts): Inspection<T> => ({ kind: 'read', facts }),
      (error) => {
        // A disk or a network drive may answer next time.
        if (error?.syscall) known.delete(path);
        return failure(error);
      },
    );
    known.set(path, { stamp, inspection });
    return inspection;
  }

  return (path, rules) => limit(() => withRealFile(path, (handle) => recall(handle, path, rules))).catch(failure);
}

/** Reads a file and converts it on this thread, which need not wait while others encode pictures. */
export async function convertAtOnce<T>(path: string, convert: (bytes: Buffer) => T | Promise<T>): Promise<T> {
  return convert(await withRealFile(path, readWhole));
}

/** Reads a file and converts it, within the same bound on concurrent work. */
export function convertFile<T>(path: string, convert: (bytes: Buffer) => T | Promise<T>): Promise<T> {
  return limit(() => convertAtOnce(path, convert));
}
