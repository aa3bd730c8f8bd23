import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { ReadingJob, SharedWork } from '../core/source/read-vault.ts';

export interface ThreadJob extends ReadingJob {
  /** The place in `paths` that the main thread has come to, and the last that a worker has taken. */
  ends: Int32Array;
  port: MessagePort;
}

export type Batch = [key: string, packed: Uint8Array][];

export const FRONT = 0;
export const BACK = 1;

/** Starting a thread costs about as much as parsing half of these. */
const NOTES_PER_THREAD = 500;
const MAX_THREADS = 6;
/** This many in a row tell an empty cache from a few edits. */
const MISSES_BEFORE_THREADS = 8;

/**
 * Has other cores parse notes from the end of the list, while the main thread starts at the front. That never waits
 * for them, and parses whatever it is not given, so a thread that fails or is late costs only time.
 */
export function shareReading(job: ReadingJob, spareCores = availableParallelism() - 1): SharedWork {
  const { paths } = job;
  const ends = new Int32Array(new SharedArrayBuffer(8));
  ends.set([-1, paths.length]);
  const arrived = new Map<string, Uint8Array>();
  let ports: MessagePort[] | undefined;
  let [place, lastMiss, misses] = [-1, -1, 0];

  function startThread(): MessagePort {
    const { port1, port2 } = new MessageChannel();
    const file = new URL(`./reading-worker${extname(import.meta.url)}`, import.meta.url);
    new Worker(file, { workerData: { ...job, ends, port: port2 } satisfies ThreadJob, transferList: [port2] })
      .on('error', () => {})
      .unref();
    return port1;
  }

  return {
    reach(path) {
      if (paths[place + 1] === path) Atomics.store(ends, FRONT, ++place);
    },
    take(key) {
      [misses, lastMiss] = [lastMiss === place - 1 ? misses + 1 : 1, place];
      if (!ports && misses === MISSES_BEFORE_THREADS) {
        const length = Math.min(spareCores, MAX_THREADS, Math.floor((paths.length - place) / NOTES_PER_THREAD));
        ports = Array.from({ length }, startThread);
      }
      for (const port of ports ?? [])
        for (let received = receiveMessageOnPort(port); received; received = receiveMessageOnPort(port))
          for (const [each, packed] of received.message as Batch) arrived.set(each, packed);
      const packed = arrived.get(key);
      return packed && Buffer.from(packed.buffer, packed.byteOffset, packed.length);
    },
    end() {
      Atomics.store(ends, FRONT, paths.length);
      for (const port of ports ?? []) port.close();
      arrived.clear();
    },
  };
}
