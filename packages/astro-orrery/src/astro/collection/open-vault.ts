import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroConfig } from 'astro';
import { locateVault } from '../../build/folders.ts';
import type { Publisher, RunOptions } from '../../build/publisher.ts';
import { admitDocuments } from '../../core/source/documents.ts';
import { createDater } from '../../core/source/note-dates.ts';
import type { LoaderOptions } from '../../options/loader-options.ts';
import type { Options } from '../../options/options.ts';
import { createAstroPublisher, warnOfUnreadConfig } from '../vault-publisher.ts';

const NO_THEME = { sitemap: false, rss: false, search: false, tags: false, categories: false, folders: false };

/** A publisher without the theme's outputs. It reads bases and canvases as notes, and dates them all. */
export function openVault(
  { path, url: _url, coverBase: _coverBase, datesFrom, ...ofLoader }: LoaderOptions,
  options: Options,
  config: AstroConfig,
  run: RunOptions,
): Publisher {
  const fix = 'Give vault() the "path" of your notes, relative to the project root.';
  const root = locateVault(resolve(fileURLToPath(config.root), path), fix);
  warnOfUnreadConfig(root, run.log, 'vault({ … }) in your content configuration');
  const { plugins = options.plugins, timeZone = options.timeZone } = ofLoader;
  const publisher = createAstroPublisher(
    { ...options, ...ofLoader, plugins, timeZone, vault: path, datesFrom: [], pages: NO_THEME },
    config,
    run,
  );
  const addDates = createDater({ root, datesFrom, datesStandingPages: true, warn: (text) => run.log.warn(text) });
  return { ...publisher, read: () => addDates(admitDocuments(publisher.read())) };
}
