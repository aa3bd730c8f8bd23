import { relative, sep } from 'node:path';
import type { HookParameters } from 'astro';
import { isHiddenName } from '../vault/scan.ts';
import { SETTINGS_FILES } from '../vault/settings.ts';
import { isWithin } from './folders.ts';
import { RESOLVED_MODULE_ID } from './virtual-module.ts';

type DevServer = HookParameters<'astro:server:setup'>['server'];

/** A rename or a sync arrives as a burst of events, which should cause one update. */
const SETTLE_MS = 60;

/** Obsidian rewrites its workspace file at every click, so of the hidden files only the settings count. */
function matters(vault: string, file: string): boolean {
  if (!isWithin(vault, file)) return false;
  const names = relative(vault, file).split(sep);
  return !names.some(isHiddenName) || Object.values<string>(SETTINGS_FILES).includes(names.join('/'));
}

/** Makes Astro ask for the list of pages again, or a new note would be a 404, and reloads the browser. */
function refreshPages({ environments }: DevServer): void {
  for (const { moduleGraph } of Object.values(environments)) {
    const module = moduleGraph.getModuleById(RESOLVED_MODULE_ID);
    if (module) moduleGraph.invalidateModule(module);
  }
  environments.client.hot.send({ type: 'full-reload' });
}

/** Calls `update` and refreshes the pages after each change to the vault. Returns a function that stops this. */
export function watchVault(server: DevServer, vault: string, update: () => void): () => void {
  let timer: NodeJS.Timeout | undefined;
  function onEvent(_event: string, file: string): void {
    if (!matters(vault, file)) return;
    clearTimeout(timer);
    timer = setTimeout(() => {
      update();
      refreshPages(server);
    }, SETTLE_MS);
  }
  server.watcher.add(vault).on('all', onEvent);
  return () => {
    clearTimeout(timer);
    server.watcher.off('all', onEvent);
  };
}
