import { setTimeout as sleep } from 'node:timers/promises';
import type { Editor } from './edit-note.ts';
import type { Server } from './support.js';
import { apart, makeCold, SITE_FLAGS, type Workspace, withServer } from './workspace.ts';

export interface DevTimes {
  firstPageSeconds: number[];
  /** With the cache that the first start left. */
  warmFirstPageSeconds: number[];
  proseSaveSeconds: number[];
  linkSaveSeconds: number[];
}

const SAVES = 7;
const POLL_MS = 10;
const PAUSE_MS = 1000;
/** It bounds a hang, and measures nothing. */
const PATIENCE_MS = 300_000;

/** Fetches a page, one request at a time, until it is whole and holds the word. */
async function waitForPage(server: Server, path: string, word = ''): Promise<void> {
  const deadline = performance.now() + PATIENCE_MS;
  while (performance.now() < deadline) {
    const response = await fetch(new URL(path, server.url));
    const html = await response.text();
    if (!response.ok) throw new Error(`${path} answered ${response.status}:\n${server.log.slice(-2000)}`);
    if (html.includes('</html>') && html.includes(word)) return;
    await sleep(POLL_MS);
  }
  throw new Error(`${path} never showed ${word ? 'the edit' : 'a whole page'}:\n${server.log.slice(-2000)}`);
}

const secondsSince = (startMs: number): number => (performance.now() - startMs) / 1000;

/** Starts a cold server and then a warm one, `runs` times. The last is also timed on saves of each kind, in turn. */
export async function timeDev(space: Workspace, editor: Editor, runs: number): Promise<DevTimes> {
  const times: DevTimes = { firstPageSeconds: [], warmFirstPageSeconds: [], proseSaveSeconds: [], linkSaveSeconds: [] };

  async function timeSave(server: Server, change: 'prose' | 'link'): Promise<number> {
    const { word, save } = editor.prepare(change);
    await sleep(PAUSE_MS);
    const start = performance.now();
    save();
    await waitForPage(server, editor.note.url, word);
    return secondsSince(start);
  }

  async function timeStart(own: Workspace, seconds: number[], then?: (server: Server) => Promise<void>): Promise<void> {
    const start = performance.now();
    await withServer(own, ['dev', space.vault, ...SITE_FLAGS], async (server) => {
      await waitForPage(server, editor.note.url);
      seconds.push(secondsSince(start));
      await then?.(server);
    });
  }

  for (let run = 1; run <= runs; run++) {
    const cold = makeCold(apart(space, 'dev'));
    await timeStart(cold, times.firstPageSeconds);
    await timeStart(cold, times.warmFirstPageSeconds, async (server) => {
      if (run < runs) return;
      for (let save = 0; save < SAVES; save++) {
        times.proseSaveSeconds.push(await timeSave(server, 'prose'));
        times.linkSaveSeconds.push(await timeSave(server, 'link'));
      }
    });
  }
  return times;
}
