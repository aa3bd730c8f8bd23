import { parentPort, workerData } from 'node:worker_threads';
import { toAdjacency } from './adjacency.ts';
import { findCommunities } from './communities.ts';
import { layOut } from './layout.ts';
import type { LaidOut, LayoutJob } from './layout-thread.ts';

const { ids, edges, ranks }: LayoutJob = workerData;
const adjacency = toAdjacency(ids.length, edges);
parentPort!.postMessage({
  positions: Float64Array.from(layOut(ids, adjacency).flat()),
  communities: Int32Array.from(findCommunities(adjacency, ranks)),
} satisfies LaidOut);
