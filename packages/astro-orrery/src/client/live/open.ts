import bundleName from 'virtual:orrery/live-view';
import type { WireFacts } from '../../graph/facts-wire.ts';
import type { WireSky } from '../../graph/wire.ts';
import { LIVE_VIEW_WORDS, type LiveViewWords } from '../../i18n/en/live-view.ts';
import { fetchJson } from '../fetch-json.ts';
import { openDialog } from './dialog.ts';

export { MAX_LIVE_NOTES } from './limit.ts';

export interface LiveViewOptions {
  skyUrl: string;
  factsUrl: string;
  /** The URLs of the notes to show. Past the limit, the brightest are kept. */
  notes?: string[] | undefined;
  /** The URL of the note to select. Without `notes`, its neighbourhood is shown. */
  centre?: string | undefined;
  words?: Partial<LiveViewWords> | undefined;
}

/** Browsers remember that a module failed, so each new try needs an address of its own. */
let failedImports = 0;

async function importView(skyUrl: string): Promise<typeof import('./view.ts')> {
  const url = new URL(bundleName, new URL(skyUrl, location.href));
  if (failedImports > 0) url.search = `try=${failedImports}`;
  try {
    return await import(/* @vite-ignore */ url.href);
  } catch (error) {
    failedImports++;
    throw error;
  }
}

function hasWebGl(): boolean {
  const gl = document.createElement('canvas').getContext('webgl2');
  gl?.getExtension('WEBGL_lose_context')?.loseContext();
  return gl !== null;
}

/** Opens the live view in a modal dialog. Resolves once it shows the stars, or says why it cannot. */
export async function openLiveView(options: LiveViewOptions): Promise<void> {
  if (document.querySelector('orrery-live-view')) return;
  const words = { ...LIVE_VIEW_WORDS, ...options.words };
  const dialog = openDialog(words);
  const { signal } = dialog;

  async function load(): Promise<void> {
    dialog.say(words.loading);
    try {
      const [{ showView }, sky, facts] = await Promise.all([
        importView(options.skyUrl),
        fetchJson<WireSky>(options.skyUrl, signal),
        fetchJson<WireFacts>(options.factsUrl, signal),
      ]);
      if (sky.edition !== facts.edition) throw new Error('The stars and their facts are of different builds.');
      if (!signal.aborted) showView(dialog, { ...options, sky, facts, words });
    } catch (error) {
      if (signal.aborted) return;
      console.warn('The live view could not start.', error);
      dialog.body.replaceChildren();
      dialog.say(words.failed, load);
    }
  }

  if (hasWebGl()) await load();
  else dialog.say(words.noWebGl);
}
