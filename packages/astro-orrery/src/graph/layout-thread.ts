import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Edge } from './adjacency.ts';

export interface LayoutJob {
  ids: readonly string[];
  edges: readonly Edge[];
  ranks: readonly number[];
}

export interface LaidOut {
  positions: Float64Array;
  communities: Int32Array;
}

/** A smaller sky is laid out sooner than a thread starts. */
const MIN_STARS = 1000;

/** Gives nothing where a thread is not worth starting, or fails. */
export async function layOutAside(
  job: LayoutJob,
  spareCores = availableParallelism() - 1,
): Promise<LaidOut | undefined> {
  if (job.ids.length < MIN_STARS || spareCores < 1) return undefined;
  const worker = new Worker(new URL(`./layout-worker${extname(import.meta.url)}`, import.meta.url), {
    workerData: job,
    execArgv: [],
  });
  return new Promise((resolve) => {
    const giveUp = () => resolve(undefined);
    worker.on('message', resolve).on('error', giveUp).on('exit', giveUp);
  });
}
