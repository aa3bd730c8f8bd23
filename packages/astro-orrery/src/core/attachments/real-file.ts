import {
  type BigIntStats,
  closeSync,
  constants,
  createReadStream,
  fstatSync,
  openSync,
  read,
  readFileSync,
  readSync,
  realpathSync,
} from 'node:fs';
import type { Readable } from 'node:stream';

// These calls block. Handed to another thread, each would wait there behind pictures, and then here behind pages.

export const MEGABYTE = 1024 * 1024;
/** For files that are held in memory. Those that are only copied can have any size. */
export const MAX_FILE_BYTES = 256 * MEGABYTE;

export interface OpenFile {
  fd: number;
  size: number;
  stats: BigIntStats;
}

/** Opens a regular file by its real path, and refuses a symbolic link put there since the vault was scanned. */
export async function withRealFile<T>(path: string, use: (file: OpenFile) => T | Promise<T>): Promise<T> {
  if (realpathSync.native(path) !== path) throw new Error('it is reached through a symbolic link');
  // Without O_NONBLOCK, opening a named pipe waits for ever.
  const fd = openSync(path, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
  try {
    const stats = fstatSync(fd, { bigint: true });
    if (!stats.isFile()) throw new Error('it is not a regular file');
    return await use({ fd, size: Number(stats.size), stats });
  } finally {
    closeSync(fd);
  }
}

/** Shorter than `length` where the file ends first. */
export function readPart({ fd }: OpenFile, position: number, length: number): Buffer {
  const buffer = Buffer.alloc(length);
  return buffer.subarray(0, readSync(fd, buffer, 0, length, position));
}

export function readWhole({ fd, size }: OpenFile): Buffer {
  if (size > MAX_FILE_BYTES) throw new Error(`it is larger than the limit of ${MAX_FILE_BYTES / MEGABYTE} MB`);
  return readFileSync(fd);
}

/** It leaves the file open, however it ends. */
export const streamOf = ({ fd }: OpenFile, range: { start: number; end?: number } = { start: 0 }): Readable =>
  createReadStream('', { fd, ...range, fs: { read, close: (_fd: number, done: () => void) => done() } });
