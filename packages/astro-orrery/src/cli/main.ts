import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { locateVault } from '../build/folders.ts';
import { prepareColouring } from '../features/code/colour.ts';
import { setupError } from '../options/setup-error.ts';
import { HELP, readArguments } from './arguments.ts';
import { printError } from './terminal.ts';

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
  // Resolved now, because the commands that run Astro leave the working directory.
  const flags = { ...request.flags, ...(request.flags.config && { config: resolve(request.flags.config) }) };
  if (request.command === 'build') prepareColouring();
  // Loaded late, so that help, mistakes and checks do not wait for Astro.
  if (request.command === 'check') await (await import('./check.ts')).runCheck(vault, flags);
  else if (request.command === 'init') await (await import('./init/init.ts')).runInit(vault, flags);
  else if (request.command === 'dev') await (await import('./dev/dev.ts')).runDev(vault, flags);
  else await (await import('./commands.ts')).COMMANDS[request.command](vault, flags);
}

/** Node ends with 0 once nothing is left to wait for, even if the work was never done. */
function failUnfinished(): void {
  printError(setupError('Orrery stopped before it had finished.', 'A process that it relies on may have been ended.'));
  process.exitCode = 1;
}

/** Exiting at once would cut short a long report that is on its way through a pipe. */
async function exit(): Promise<never> {
  await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
  process.exit();
}

export async function main(args: string[]): Promise<void> {
  process.once('beforeExit', failUnfinished);
  try {
    await run(args);
    process.off('beforeExit', failUnfinished);
    // Left to end by itself, Node would first give back its heap page by page.
    if (args[0] === 'build') await exit();
  } catch (error) {
    printError(error);
    process.exitCode = 1;
    await exit();
  }
}
