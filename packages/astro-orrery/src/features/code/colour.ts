import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { ElementContent } from 'hast';

/** What goes within the `<pre>`, and the themes' own colours for it. There is nothing for an unknown language. */
export type Coloured = { children: ElementContent[]; ground: string } | undefined;

interface Code {
  language: string;
  code: string;
  themes: { light: string; dark: string };
}

export type Question = Code & { id: number };

export type Answer = { id: number } & ({ coloured: Coloured } | { error: unknown });

type Colourer = (code: Code) => Promise<Coloured>;

export const DEFAULT_THEMES = { light: 'github-light-default', dark: 'github-dark-default' };

/** A dev server gives the thread's memory back after this long. */
const MAX_IDLE_MS = 60_000;

let current: Colourer | undefined;

function startThread(): Colourer {
  const worker = new Worker(new URL(`./colour-worker${extname(import.meta.url)}`, import.meta.url), { execArgv: [] });
  const waiting = new Map<number, { resolve(coloured: Coloured): void; reject(error: unknown): void }>();
  let asked = 0;
  const ask: Colourer = (code) =>
    new Promise((resolve, reject) => {
      waiting.set(++asked, { resolve, reject });
      worker.ref();
      worker.postMessage({ ...code, id: asked } satisfies Question);
    });
  function end(error?: unknown): void {
    if (current === ask) current = undefined;
    for (const { reject } of waiting.values()) reject(error);
    worker.terminate();
  }
  const idle = setTimeout(() => waiting.size === 0 && end(), MAX_IDLE_MS).unref();
  worker.on('error', end).on('message', (answer: Answer) => {
    const { resolve, reject } = waiting.get(answer.id)!;
    waiting.delete(answer.id);
    if ('error' in answer) reject(answer.error);
    else resolve(answer.coloured);
    idle.refresh();
    if (waiting.size === 0) worker.unref();
  });
  return ask;
}

/** On another thread, because compiling its grammars takes Shiki a third of a small build. */
export const colour: Colourer = (code) => {
  current ??= startThread();
  return current(code);
};

/** Gets the thread ready on a core that has nothing to do yet, whether or not any note turns out to have code. */
export function prepareColouring(): void {
  if (availableParallelism() > 1) colour({ language: '', code: '', themes: DEFAULT_THEMES }).catch(() => {});
}
