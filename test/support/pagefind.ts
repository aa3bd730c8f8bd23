import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { serve } from './browser.ts';
import { makeScratch, remove, writeTree } from './files.ts';

/** Serves an index's files, which are by their place in a site, and opens it as a program would. */
export async function openIndex(files) {
  const site = writeTree(makeScratch(), { ...files, 'package.json': '{ "type": "module" }' });
  onTestFinished(() => remove(site));
  const pagefind = await import(/* @vite-ignore */ pathToFileURL(join(site, 'pagefind/pagefind.js')).href);
  await pagefind.options({ basePath: `${await serve(site)}pagefind/`, baseUrl: '/' });
  return pagefind;
}
