import { join } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { writeWithFolders } from '../core/system/disk.ts';
import { release } from '../core/system/release.ts';
import { type Batch, type Failure, IDLE, WRITING, type WritingJob } from './writing-thread.ts';

const { folder, state }: WritingJob = workerData;

function write({ files, bytes }: Batch): Failure | null {
  let start = 0;
  for (const [path, end] of files) {
    if (Atomics.compareExchange(state, 0, IDLE, WRITING) !== IDLE) break;
    try {
      writeWithFolders(join(folder, path), bytes.subarray(start, end));
      start = end;
    } catch (error) {
      return { path, error };
    } finally {
      Atomics.store(state, 0, IDLE);
    }
  }
  return null;
}

parentPort!.on('message', (batch: Batch) => {
  parentPort!.postMessage(write(batch));
  release(batch.bytes);
});
