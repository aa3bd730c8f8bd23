import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';

/** Files that follow one another in `bytes`, each with the place where it ends. */
export interface Batch {
  files: [path: string, end: number][];
  bytes: Uint8Array;
}

export interface Failure {
  path: string;
  error: unknown;
}

export interface WritingJob {
  folder: string;
  state: Int32Array;
}

export const IDLE = 0;
export const WRITING = 1;
const STOPPED = 2;

const BATCH_BYTES = 2 ** 19;
const MAX_BATCHES_UNDER_WAY = 16;
/** How long an exit waits for one file. */
const MAX_STOP_MS = 2000;

export interface WritingThread {
  /** False if the caller has to write the file, because it is large, or the thread is behind or has failed. */
  take(path: string, bytes: Uint8Array): boolean;
  /** Waits until all that was taken is written, and gives the first failure. */
  end(): Promise<Failure | undefined>;
}

/** Making thousands of folders and files would be a twelfth of the pages' thread. */
export function startWritingThread(folder: string): WritingThread {
  const state = new Int32Array(new SharedArrayBuffer(4));
  const file = new URL(`./writing-worker${extname(import.meta.url)}`, import.meta.url);
  const worker = new Worker(file, { workerData: { folder, state } satisfies WritingJob, execArgv: [] });
  const emptyBatch = (): Batch => ({ files: [], bytes: new Uint8Array(BATCH_BYTES) });
  let batch = emptyBatch();
  let underWay = 0;
  let failure: Failure | undefined;
  let onDrained = (): void => {};

  /** The folder is removed at an exit, and a late file would bring it back. */
  function stop(): void {
    const deadline = Date.now() + MAX_STOP_MS;
    while (Atomics.compareExchange(state, 0, IDLE, STOPPED) === WRITING && Date.now() < deadline)
      Atomics.wait(state, 0, WRITING, 1);
  }
  process.prependListener('exit', stop);

  function settle(found: Failure | null, left: number): void {
    failure ??= found ?? undefined;
    underWay = left;
    if (underWay === 0) onDrained();
  }
  worker.on('message', (found: Failure | null) => settle(found, underWay - 1));
  worker.on('error', (error) => settle({ path: folder, error }, 0));

  function send(): void {
    underWay++;
    worker.postMessage(batch, [batch.bytes.buffer as ArrayBuffer]);
    batch = emptyBatch();
  }
  const filled = (): number => batch.files.at(-1)?.[1] ?? 0;

  return {
    take(path, bytes) {
      if (failure || underWay >= MAX_BATCHES_UNDER_WAY || bytes.length > BATCH_BYTES) return false;
      if (filled() + bytes.length > BATCH_BYTES) send();
      batch.bytes.set(bytes, filled());
      batch.files.push([path, filled() + bytes.length]);
      return true;
    },
    async end() {
      if (!failure)
        await new Promise<void>((done) => {
          onDrained = done;
          send();
        });
      await worker.terminate();
      process.off('exit', stop);
      return failure;
    },
  };
}
