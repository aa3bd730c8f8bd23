import { join } from 'node:path';
import { workerData } from 'node:worker_threads';
import { filesBelow } from '../core/system/disk.ts';
import type { Survey, SurveyJob } from './earlier-files.ts';
import { readFileFacts } from './file-facts.ts';

const { folder, port }: SurveyJob = workerData;
const survey: Survey = new Map([...filesBelow(folder)].map((path) => [path, readFileFacts(join(folder, path))]));
port.postMessage(survey);
port.close();
