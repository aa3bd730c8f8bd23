import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import { packedTreeOf } from '../../core/source/packed-note.ts';
import type { Recordable } from './record.ts';
import type { Member, Shard, ShardRules } from './shard.ts';

/** Its tree travels as JSON, which the sender then need not unpack. */
export interface SentMember extends Omit<Member, 'note'> {
  note: Omit<Recordable, 'body'> & { body: Omit<Recordable['body'], 'tree'> };
  tree: Uint8Array;
}

export interface ShardJob {
  id: number;
  run: SentMember[];
}

export type ShardAnswer = { id: number } & ({ shard: Shard } | { error: unknown });

export interface ShardThread {
  index(run: readonly Member[]): Promise<Shard>;
  /** Settles once the thread and its Pagefind have ended. */
  end(): Promise<unknown>;
}

function toSent({ url, tags, note: { title, aliases, description, body } }: Member): SentMember {
  const { facts, headings } = body;
  const note = { title, aliases, description, body: { ...(facts && { facts }), headings } };
  return { url, tags, note, tree: packedTreeOf(body) };
}

/** A thread with a Pagefind of its own. Its work would be a tenth of the pages' thread. */
export function startShardThread(rules: ShardRules): ShardThread {
  const file = new URL(`./shard-worker${extname(import.meta.url)}`, import.meta.url);
  const worker = new Worker(file, { workerData: rules, execArgv: [] });
  const waiting = new Map<number, { resolve(shard: Shard): void; reject(error: unknown): void }>();
  let failure: { error: unknown } | undefined;
  let asked = 0;
  const ended = new Promise((done) => worker.once('exit', done));
  worker.on('error', (error) => {
    failure = { error };
    for (const { reject } of waiting.values()) reject(error);
  });
  worker.on('message', (answer: ShardAnswer) => {
    const { resolve, reject } = waiting.get(answer.id)!;
    waiting.delete(answer.id);
    if ('error' in answer) return reject(answer.error);
    // It arrives as a plain array of bytes.
    const { buffer, byteOffset, length } = answer.shard.postings;
    resolve({ ...answer.shard, postings: Buffer.from(buffer, byteOffset, length) });
  });
  return {
    index: (run) =>
      new Promise((resolve, reject) => {
        if (failure) throw failure.error;
        waiting.set(++asked, { resolve, reject });
        worker.postMessage({ id: asked, run: run.map(toSent) } satisfies ShardJob);
      }),
    end() {
      worker.postMessage(null);
      return ended;
    },
  };
}
