import { once } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import pLimit from 'p-limit';
import { giveWay } from '../../core/system/priority.ts';
import { createLexicon } from './lexicon.ts';
import { withPagefind } from './pagefind-process.ts';
import { MAX_SHARDS_UNDER_WAY, type Member, makeShard, type ShardRules } from './shard.ts';
import type { SentMember, ShardAnswer, ShardJob } from './shard-thread.ts';

giveWay();
const rules: ShardRules = workerData;
const port = parentPort!;
const limit = pLimit(MAX_SHARDS_UNDER_WAY);
const answer = (message: ShardAnswer): void => port.postMessage(message);

function receive({ tree, ...member }: SentMember): Member {
  const body = { ...member.note.body, tree: JSON.parse(new TextDecoder().decode(tree)) };
  return { ...member, note: { ...member.note, body } };
}

await withPagefind(async (indexText) => {
  const lexicon = createLexicon(indexText, rules.language);
  port.on('message', (job: ShardJob | null) => {
    if (!job) return port.close();
    limit(() => makeShard(job.run.map(receive), rules, lexicon)).then(
      (shard) => answer({ id: job.id, shard }),
      (error) => answer({ id: job.id, error }),
    );
  });
  await once(port, 'close');
});
