import { availableParallelism } from 'node:os';
import { extname, join } from 'node:path';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { type FileFacts, readFileFacts } from './file-facts.ts';
import type { EarlierSite } from './output-folder.ts';

export interface SurveyJob {
  folder: string;
  port: MessagePort;
}

export type Survey = Map<string, FileFacts | undefined>;

/** Fewer are read sooner than a thread starts. */
const MIN_FILES_FOR_THREAD = 1000;

function startSurvey(folder: string): MessagePort {
  const { port1, port2 } = new MessageChannel();
  const file = new URL(`./earlier-files-worker${extname(import.meta.url)}`, import.meta.url);
  new Worker(file, { workerData: { folder, port: port2 } satisfies SurveyJob, transferList: [port2] })
    .on('error', () => {})
    .unref();
  return port1;
}

/**
 * Returns a function that tells what a file of the earlier site holds. The files are read, since anyone may have
 * changed them. Another core starts on that now, but is never waited for, so if it fails that costs only time.
 */
export function surveyEarlierFiles(
  { folder, files, fileCount }: EarlierSite,
  spareCores = availableParallelism() - 1,
): (path: string) => FileFacts | undefined {
  const port = fileCount >= MIN_FILES_FOR_THREAD && spareCores > 0 ? startSurvey(folder) : undefined;
  let survey: Survey | undefined;
  return (path) => {
    if (!files.has(path)) return undefined;
    survey ??= port && receiveMessageOnPort(port)?.message;
    return survey?.get(path) ?? readFileFacts(join(folder, path));
  };
}
