#!/usr/bin/env node
import module from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { restartForBuild } from './restart.js';

if (['build', 'dev', 'check', 'preview'].includes(process.argv[2] ?? '')) restartForBuild();
const problem = (await import('./pairing.js')).explainOwnPairing();
if (problem) {
  console.error(`error: ${problem}`);
  process.exitCode = 1;
} else {
  // Compiling the code anew is a good part of a small build. Node 20 cannot keep the result.
  const { directory } = module.enableCompileCache?.() ?? {};
  // For the threads.
  if (directory) process.env.NODE_COMPILE_CACHE ??= directory;
  // Loaded only now, since an unsuitable Node would fail on it with a stack trace.
  import('./compiled.js')
    .then(({ compiledFolder }) => import(pathToFileURL(join(compiledFolder('bundled-cli'), 'main.js')).href))
    .then(({ main }) => main(process.argv.slice(2)));
}
