import { createReadStream, createWriteStream } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { lookup } from 'mrmime';
import { reasonOf } from '../diagnostics/diagnostic.ts';
import { decodeLeniently } from '../links/target.ts';
import { setupError } from './errors.ts';
import type { Finished } from './publication.ts';

export async function writeFiles(files: Finished['files'], outDir: string): Promise<void> {
  for (const [path, file] of files) {
    const destination = join(outDir, path);
    await mkdir(dirname(destination), { recursive: true });
    if ('text' in file) await writeFile(destination, file.text);
    else if ('make' in file) await writeFile(destination, await file.make());
    else {
      // Not `copyFile`, which would keep permissions that may shut a web server out.
      await pipeline(createReadStream(file.copyOf), createWriteStream(destination)).catch((error) => {
        throw setupError(
          `"${file.copyOf}" could not be copied: ${reasonOf(error)}`,
          'Check its permissions, and the free space on the disk.',
        );
      });
    }
  }
}

/** Serves in dev exactly the files that a build would write. Astro has already taken the base off the URL. */
export function serveFiles(currentFiles: () => Promise<Finished['files']>) {
  return async (request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void): Promise<void> => {
    const path = decodeLeniently(request.url?.split('?')[0] ?? '').slice(1);
    const file = (await currentFiles()).get(path);
    if (!file) {
      next();
      return;
    }
    response.setHeader('Content-Type', lookup(path) ?? 'application/octet-stream');
    response.setHeader('Cache-Control', 'no-store');
    if ('text' in file) response.end(file.text);
    else if ('make' in file) response.end(await file.make());
    else pipeline(createReadStream(file.copyOf), response).catch(() => response.destroy());
  };
}
