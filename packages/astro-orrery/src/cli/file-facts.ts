import { closeSync, lstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { digestOf } from '../core/cache.ts';

export type FileFacts = [digest: string, bytes: number];

/** A larger file is written without a look at the earlier one, so that neither is held in memory. */
export const MAX_COMPARED_BYTES = 2 ** 25;

const scratch = Buffer.allocUnsafeSlow(2 ** 20);

function read(file: string, size: number): Buffer {
  if (size >= scratch.length) return readFileSync(file);
  const handle = openSync(file, 'r');
  try {
    return scratch.subarray(0, readSync(handle, scratch, 0, scratch.length, 0));
  } finally {
    closeSync(handle);
  }
}

/** Nothing for a link, or for whatever cannot be read. */
export function readFileFacts(file: string): FileFacts | undefined {
  try {
    const stats = lstatSync(file);
    if (!stats.isFile() || stats.size > MAX_COMPARED_BYTES) return undefined;
    const bytes = read(file, stats.size);
    return [digestOf(bytes), bytes.length];
  } catch {
    return undefined;
  }
}
