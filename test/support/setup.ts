import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { makeScratch } from './files.ts';
import { findBrowser } from './find-browser.ts';

/** Finds a browser, and makes the folder that the tests work in. */
export default function setup({ provide }) {
  provide('browserPath', findBrowser());
  const scratch = makeScratch();
  provide('scratch', scratch);
  // Inherited by every build, so that the tests leave nothing in the user's own cache.
  process.env.XDG_CACHE_HOME = join(scratch, 'caches');
  // Spares each build from compiling Astro and stripping our types again.
  process.env.NODE_COMPILE_CACHE = join(scratch, 'compiled');
  // Not the blocking kind, during which Vitest would give up on its workers.
  return () => rm(scratch, { recursive: true, force: true, maxRetries: 3 });
}
