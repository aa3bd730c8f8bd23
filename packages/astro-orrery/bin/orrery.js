#!/usr/bin/env node
import { explainOwnPairing } from './pairing.js';

const problem = explainOwnPairing();
if (problem) {
  console.error(`error: ${problem}`);
  process.exitCode = 1;
} else {
  // Loaded only now, since an unsuitable Node would fail on it with a stack trace.
  import('../src/cli/main.ts').then(({ main }) => main(process.argv.slice(2)));
}
