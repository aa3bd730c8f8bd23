import { randomUUID } from 'node:crypto';
import { closeSync, openSync, renameSync, writeFileSync } from 'node:fs';
import type { KeptTable } from '../../core/cache.ts';
import { removeTree } from '../../core/system/file-trees.ts';
import { asRead, readSealed, seal } from './sealed.ts';

const BATCH_BYTES = 2 ** 20;

/** Unchanged entries mostly come in their earlier order, and are then written without a copy. */
function extend(batch: Uint8Array[], bytes: Uint8Array): void {
  const last = batch.at(-1);
  if (last?.buffer !== bytes.buffer || last.byteOffset + last.length !== bytes.byteOffset) batch.push(bytes);
  else batch[batch.length - 1] = new Uint8Array(bytes.buffer, last.byteOffset, last.length + bytes.length);
}

/** What is set goes to a new file as it comes, which takes the place of the old one only when it is whole. */
export function openTable(file: string): KeptTable {
  const earlier = new Map(readSealed(file));
  const unfinished = `${file}.${randomUUID()}`;
  const written = new Set<string>();
  let batch: Uint8Array[] = [];
  let batchBytes = 0;
  let handle: number | undefined;
  let isOpen = true;

  function end(): void {
    isOpen = false;
    earlier.clear();
    if (handle !== undefined) closeSync(handle);
    handle = undefined;
  }

  /** A cache that cannot be written costs only time. */
  function attempt(write: () => void): void {
    try {
      if (isOpen) write();
    } catch {
      end();
      removeTree(unfinished);
    }
  }

  function flush(): void {
    handle ??= openSync(unfinished, 'wx', 0o600);
    writeFileSync(handle, batch.length === 1 ? batch[0]! : Buffer.concat(batch));
    [batch, batchBytes] = [[], 0];
  }

  function set(key: string, value: Uint8Array): void {
    if (!isOpen || written.has(key)) return;
    written.add(key);
    const known = earlier.get(key);
    if (known === value) extend(batch, asRead(known));
    else batch.push(...seal(key, value));
    batchBytes += value.length;
    if (batchBytes > BATCH_BYTES) attempt(flush);
  }

  return {
    set,
    get: (key) => earlier.get(key),
    save: () =>
      attempt(() => {
        flush();
        end();
        renameSync(unfinished, file);
      }),
  };
}
