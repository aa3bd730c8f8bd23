import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { workerData } from 'node:worker_threads';
import { refuseUnread } from '../core/source/drafts-and-privacy/admission.ts';
import { openNoteFile, parseNoteFile } from '../core/source/note-file.ts';
import { isRead } from '../core/source/obsidian-plugins.ts';
import { packNote } from '../core/source/packed-note.ts';
import type { VaultPath } from '../core/source/path.ts';
import { FEATURES } from '../features/index.ts';
import { BACK, type Batch, FRONT, type ThreadJob } from './reading-threads.ts';

const BATCH_SIZE = 8;

const { root, paths, rules: plainRules, rulesVersion, ends, port }: ThreadJob = workerData;
const rules = { ...plainRules, features: FEATURES.filter((feature) => isRead(feature, plainRules.plugins ?? {})) };

/** Whatever is not simply published is left to the main thread, which says why. */
function pack(path: VaultPath): Batch {
  try {
    const stats = lstatSync(join(root, path));
    if (!stats.isFile() || refuseUnread(path, stats.size, rules)) return [];
    const file = openNoteFile(root, path, rulesVersion);
    const source = parseNoteFile(file, rules);
    // A copy, since a small buffer is a view of a larger one, all of which would be sent.
    return source.kind === 'published' ? [[file.key, new Uint8Array(packNote(source))]] : [];
  } catch {
    return [];
  }
}

for (;;) {
  const end = Atomics.sub(ends, BACK, BATCH_SIZE);
  const start = Math.max(end - BATCH_SIZE, Atomics.load(ends, FRONT) + 1);
  if (start >= end) break;
  const batch = paths.slice(start, end).flatMap(pack);
  port.postMessage(
    batch,
    batch.map(([, packed]) => packed.buffer as ArrayBuffer),
  );
}
port.close();
