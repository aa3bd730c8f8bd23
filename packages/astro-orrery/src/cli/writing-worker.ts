import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { release } from '../core/system/release.ts';
import { type Batch, type Failure, IDLE, WRITING, type WritingJob } from './writing-thread.ts';

const { folder, state }: WritingJob = workerData;

function write({ files, bytes }: Batch): Failure | null {
  let start = 0;
  for (const [path, end] of files) {
    if (Atomics.compareExchange(state, 0, IDLE, WRITING) !== IDLE) break;
    try {
      const file = join(folder, path);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, bytes.subarray(start, end));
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
