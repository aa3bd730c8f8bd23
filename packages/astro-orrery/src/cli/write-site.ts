import { availableParallelism } from 'node:os';
import { warnOfLimits } from '../build/host-limits.ts';
import type { Finished } from '../build/publication.ts';
import { createProgress, logWarnings } from '../build/reporter.ts';
import { sparingOneCore } from '../core/attachments/inspector.ts';
import type { Setup } from './config.ts';
import type { EarlierSite } from './output-folder.ts';
import { createSiteWriter } from './site-writer.ts';
import { openStandalone } from './standalone.ts';
import { log } from './terminal.ts';
import { loadTheme } from './theme/compiled-theme.ts';
import { readOwnStyles } from './theme/own-styles.ts';
import { planPages } from './theme/plan-pages.ts';
import { writePages } from './write-pages.ts';

/** With more than about this many, the pages take longer than the pictures. */
const PAGES_PER_ATTACHMENT = 10;

export interface WrittenSite {
  finished: Finished;
  /** The files that are not in the folder, because the earlier site has them as they should be. */
  kept: ReadonlySet<string>;
}

/** Builds the site from the compiled theme. Pages, pictures and the search index are made side by side. */
export async function writeSite(
  vault: string,
  setup: Setup,
  folder: string,
  { out, earlier }: { out?: string; earlier?: EarlierSite | undefined } = {},
): Promise<WrittenSite> {
  const { publisher, routes } = openStandalone(vault, setup, { isDev: false, log, out });
  const { urls, cache } = publisher;
  const writer = createSiteWriter(folder, earlier, cache.table('written-files'));
  const theme = loadTheme(urls);
  const publication = publisher.publish(publisher.read(), routes);
  const { links, files: styles } = readOwnStyles(setup.options.css, urls);
  const pages = planPages(theme, publication, { routes, urls, origin: setup.flags.site, links });
  async function render(): Promise<void> {
    await publication.preparePages();
    await writePages([...pages.values()], writer, cache.isKept);
  }
  const isBoundByPages = pages.size > publication.model.attachments.size * PAGES_PER_ATTACHMENT;
  const indexing = publication.searchFiles().then(writer.writeAll);
  const rendering = isBoundByPages ? sparingOneCore(render) : render();
  // With a single core beside the pages', search and pictures take turns on it.
  const turn = isBoundByPages && availableParallelism() <= 2 && Promise.race([indexing, rendering]);
  await Promise.all([
    Promise.all([publication.attachmentFiles(), turn]).then(([files]) =>
      writer.writeAll(files, createProgress(log, 'Writing attachments')),
    ),
    Promise.all([publication.finish(), publication.attachmentFiles()]).then(([{ files }, attachments]) =>
      writer.writeAll(
        new Map([...theme.files, ...styles, ...files].filter(([path]) => !attachments.has(path))),
        createProgress(log, 'Writing other files'),
      ),
    ),
    indexing,
    rendering,
  ]);
  for (const [from, { file, text }] of publication.redirects())
    if (!writer.has(file) && !writer.has(`${from}.html`)) writer.write(file, text);
  cache.close();
  await writer.close();
  const finished = await publication.finish();
  logWarnings(log, finished);
  warnOfLimits(writer.list(), log);
  return { finished, kept: writer.kept };
}
