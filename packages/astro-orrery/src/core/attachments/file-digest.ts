import type { BigIntStats } from 'node:fs';
import { digestOf, type Table } from '../cache.ts';
import type { OpenFile } from './real-file.ts';

/** The coarsest clock of a file system, which is FAT's. Within one tick, a file can change and keep its times. */
const TICK_MS = 2000;

/** A program can put back a file's time of modification, but not its time of change. */
export const stampOf = ({ dev, ino, size, mtimeNs, ctimeNs }: BigIntStats): string =>
  [dev, ino, size, mtimeNs, ctimeNs].join();

/** The digest of a file's bytes. `read` is not called if an earlier build noted the digest, and nothing touched the file since. */
export function digestOfFile(
  { stats }: OpenFile,
  path: string,
  read: () => Buffer,
  digests: Table | undefined,
): string {
  const now = Date.now();
  const key = digestOf(`${stampOf(stats)} ${path}`);
  const digest = digests?.get(key)?.toString() ?? digestOf(read());
  if (stats.mtimeMs < now - TICK_MS && stats.ctimeMs < now - TICK_MS) digests?.set(key, Buffer.from(digest));
  return digest;
}
