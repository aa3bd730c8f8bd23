#!/usr/bin/env node
// Plain JavaScript with no static imports of the source, so that an old Node gets as far as being told so.
import { createRequire } from 'node:module';

const [needed] = createRequire(import.meta.url)('astro/package.json').engines.node.match(/\d+\.\d+\.\d+/);

if (process.versions.node.localeCompare(needed, 'en', { numeric: true }) < 0) {
  console.error(`error: Orrery needs Node ${needed} or later, but this is Node ${process.versions.node}.`);
  console.error('  Install a newer Node, or start the command with "npx -y -p node@24 -p pnpm@12".');
  process.exitCode = 1;
} else {
  import('../src/cli/main.ts').then(({ main }) => main(process.argv.slice(2)));
}
