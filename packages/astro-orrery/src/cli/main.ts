import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { printable } from '../diagnostics/format.ts';
import { locateVault } from '../integration/folders.ts';
import { HELP, readArguments } from './arguments.ts';

async function run(args: string[]): Promise<void> {
  const request = readArguments(args);
  if (!('vault' in request)) {
    console.log(request.command === 'help' ? HELP : createRequire(import.meta.url)('../../package.json').version);
    return;
  }
  const vault = locateVault(
    resolve(request.vault),
    `Give the folder of your notes: orrery ${request.command} path/to/vault`,
  );
  // Loaded late, so that help and mistakes do not wait for Astro.
  const { COMMANDS } = await import('./commands.ts');
  await COMMANDS[request.command](vault, request.flags);
}

export async function main(args: string[]): Promise<void> {
  try {
    await run(args);
  } catch (error) {
    const isExplained = error instanceof Error && 'hint' in error && typeof error.hint === 'string';
    console.error(isExplained ? `error: ${printable(error.message)}\n  ${error.hint}` : error);
    process.exit(1);
  }
}
