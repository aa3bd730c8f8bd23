import { once } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import pLimit from 'p-limit';
import { indexRun, MAX_SHARDS_UNDER_WAY, type Member } from './index-run.ts';
import { withPagefind } from './pagefind-process.ts';
import type { SentMember, ShardAnswer, ShardJob, ShardRules } from './shard-thread.ts';

const { language, maxGroup }: ShardRules = workerData;
const port = parentPort!;
const limit = pLimit(MAX_SHARDS_UNDER_WAY);
const answer = (message: ShardAnswer): void => port.postMessage(message);

function receive({ tree, ...member }: SentMember): Member {
  const body = { ...member.note.body, tree: JSON.parse(new TextDecoder().decode(tree)) };
  return { ...member, note: { ...member.note, body } };
}

await withPagefind(language, async (indexPages) => {
  port.on('message', (job: ShardJob | null) => {
    if (!job) return port.close();
    limit(() => indexRun(job.run.map(receive), maxGroup, indexPages)).then(
      (shard) => answer({ id: job.id, shard }),
      (error) => answer({ id: job.id, error }),
    );
  });
  await once(port, 'close');
});
