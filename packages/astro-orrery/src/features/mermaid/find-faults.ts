import { once } from 'node:events';
import { extname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { reasonOf } from '../../core/diagnostics/diagnostic.ts';
import { INSTALLED_ENTRY } from './mermaid-files.ts';

/** Mermaid's `maxTextSize`, which it applies when drawing but not when parsing. */
const MAX_LENGTH = 50_000;
const TIME_LIMIT_MS = 30_000;
const MAX_FAULT_LENGTH = 200;
const SHOWN_AS_SOURCE = 'This diagram is shown as its source.';

const UNCHECKED = 'This diagram could not be checked';

/** Whether another try would say the same. */
export const isVerdict = (fault: string): boolean => !fault.startsWith(UNCHECKED);

/** A thread, because Mermaid needs globals that would mislead other code, and a parser that hangs can be stopped. */
function startParser(): Worker {
  return new Worker(new URL(`./parser-worker${extname(import.meta.url)}`, import.meta.url), {
    workerData: pathToFileURL(INSTALLED_ENTRY).href,
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: 512 },
    // Keeps whatever the parsers print out of the log.
    stdout: true,
    stderr: true,
  });
}

/** Mermaid's messages run over several lines, and count lines in a text that the author never sees. */
function shorten(message: string): string {
  if (message.startsWith('No diagram type detected')) return 'It does not start with a type, such as "flowchart"';
  const [, near] = /\n(.*)\n-*\^/.exec(message) ?? [];
  if (near) return `Mermaid cannot read it near "${near.replace(/^\.{3}/, '…')}"`;
  const line = message
    .replace(/ on line \d+(, column \d+)?/g, '')
    .replace(/\s+/g, ' ')
    .trim();
  return line.length > MAX_FAULT_LENGTH ? `${line.slice(0, MAX_FAULT_LENGTH)} […]` : line.replace(/\.$/, '');
}

/** For each source, a message that says what is wrong with it, or `null`. */
export async function findFaults(sources: Iterable<string>): Promise<Map<string, string | null>> {
  const faults = new Map<string, string | null>();
  let parser: Worker | undefined;
  for (const source of sources) {
    if (source.length > MAX_LENGTH) {
      faults.set(source, `${SHOWN_AS_SOURCE} It is longer than ${MAX_LENGTH} characters.`);
      continue;
    }
    parser ??= startParser();
    parser.postMessage(source);
    const signal = AbortSignal.timeout(TIME_LIMIT_MS);
    try {
      const [message] = await once(parser, 'message', { signal });
      faults.set(source, message && `${SHOWN_AS_SOURCE} ${shorten(message)}.`);
    } catch (error) {
      const reason = signal.aborted ? 'it took too long' : reasonOf(error);
      faults.set(source, `${UNCHECKED}, because Mermaid's parser stopped: ${reason}.`);
      await parser.terminate();
      parser = undefined;
    }
  }
  await parser?.terminate();
  return faults;
}
