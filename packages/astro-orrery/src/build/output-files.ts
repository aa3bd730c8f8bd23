import { createWriteStream } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { lookup } from 'mrmime';
import pLimit from 'p-limit';
import parseRange, { type Range } from 'range-parser';
import { type OpenFile, streamOf, withRealFile } from '../core/attachments/real-file.ts';
import { reasonOf } from '../core/diagnostics/diagnostic.ts';
import { decodeLeniently } from '../core/index/target.ts';
import type { OutputFile, Outputs } from '../core/output-file.ts';
import { setupError } from '../options/setup-error.ts';

const MAX_CONCURRENT_WRITES = 8;

/** Not `copyFile`, which would keep permissions that may shut a web server out. */
export async function copyOut(source: OpenFile, destination: string): Promise<void> {
  await mkdir(dirname(destination), { recursive: true });
  await pipeline(streamOf(source), createWriteStream(destination));
}

async function write(file: OutputFile, destination: string): Promise<void> {
  if ('copyOf' in file) return withRealFile(file.copyOf, (handle) => copyOut(handle, destination));
  await mkdir(dirname(destination), { recursive: true });
  await writeFile(destination, 'text' in file ? file.text : await file.make());
}

/** Every source has been read once by now, so a failure means a full disk or a vault that has changed since. */
export const explainUnwritten = (path: string, error: unknown): Error =>
  setupError(
    `"${path}" could not be written: ${reasonOf(error)}`,
    'Check the free space on the disk. If the vault changed during the build, build again.',
  );

const isSlow = (file: OutputFile): boolean => 'make' in file && file.isSlow === true;

export async function writeEach(
  files: Outputs['files'],
  writeOne: (path: string, file: OutputFile) => Promise<void>,
): Promise<void> {
  let failure: Error | undefined;
  // A picture's other versions would only wait for the slow one, and keep another picture from starting.
  const ordered = [...files].sort(([, a], [, b]) => Number(isSlow(b)) - Number(isSlow(a)));
  // Writes under way are waited for, so that none lands after the caller has cleaned up.
  await pLimit(MAX_CONCURRENT_WRITES).map(ordered, async ([path, file]) => {
    if (failure) return;
    await writeOne(path, file).catch((error) => {
      failure ??= explainUnwritten(path, error);
    });
  });
  if (failure) throw failure;
}

export const writeFiles = (files: Outputs['files'], outDir: string): Promise<void> =>
  writeEach(files, (path, file) => write(file, join(outDir, path)));

/**
 * Makes the slow files while the pages are rendered, so that they are in the cache when they are written.
 * It gives up at a failure, which the writing reports.
 */
export async function warmUp(files: Outputs['files'], signal: AbortSignal): Promise<void> {
  await pLimit(availableParallelism()).map(files.values(), async (file) => {
    if ('make' in file && file.isSlow && !signal.aborted) await file.make();
  });
}

/** Sets the status and length, and returns the bytes to send. Players need ranges to seek, and Safari to play at all. */
function chooseRange(request: IncomingMessage, response: ServerResponse, size: number): Range | undefined {
  const ranges = request.headers.range?.startsWith('bytes=') && parseRange(size, request.headers.range);
  if (ranges === -1) {
    response.statusCode = 416;
    response.setHeader('Content-Range', `bytes */${size}`);
    return undefined;
  }
  const part = Array.isArray(ranges) && ranges.length === 1 ? ranges[0] : undefined;
  if (part) {
    response.statusCode = 206;
    response.setHeader('Content-Range', `bytes ${part.start}-${part.end}/${size}`);
  }
  const range = part ?? { start: 0, end: size - 1 };
  response.setHeader('Content-Length', range.end - range.start + 1);
  return size > 0 && request.method !== 'HEAD' ? range : undefined;
}

async function send(path: string, file: OutputFile, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const tag = 'key' in file && `"${file.key}"`;
  // Spares a reload from encoding every picture again. The browser still asks, so a withdrawn one is gone.
  if (tag && request.headers['if-none-match'] === tag) {
    response.writeHead(304).end();
    return;
  }
  function begin(size: number): Range | undefined {
    response.setHeader('Content-Type', lookup(path) ?? 'application/octet-stream');
    response.setHeader('X-Content-Type-Options', 'nosniff');
    response.setHeader('Accept-Ranges', 'bytes');
    response.setHeader('Cache-Control', tag ? 'no-cache' : 'no-store');
    if (tag) response.setHeader('ETag', tag);
    if (path.endsWith('.svgz')) response.setHeader('Content-Encoding', 'gzip');
    return chooseRange(request, response, size);
  }
  if ('copyOf' in file) {
    return withRealFile(file.copyOf, async (handle) => {
      const range = begin(handle.size);
      // A player hangs up whenever it seeks.
      if (range) await pipeline(streamOf(handle, range), response).catch(() => response.destroy());
      else response.end();
    });
  }
  const bytes = 'text' in file ? Buffer.from(file.text) : await file.make();
  const range = begin(bytes.length);
  response.end(range && bytes.subarray(range.start, range.end + 1));
}

/** Serves in dev exactly the files that a build would write. Astro has already taken the base off the URL. */
export function serveFiles(currentFiles: () => Promise<Outputs['files']>) {
  return async (request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void): Promise<void> => {
    try {
      const path = decodeLeniently(request.url?.split('?')[0] ?? '').slice(1);
      // Neither a page nor one of Vite's modules need wait for the list of files.
      const file = /^$|\/$|^@/.test(path) ? undefined : (await currentFiles()).get(path);
      if (file) await send(path, file, request, response);
      else next();
    } catch (error) {
      // The server does not await its middleware, so a rejection would end the process.
      next(error);
    }
  };
}
