import { setImmediate as nextTurn } from 'node:timers/promises';
import { warnOfLimits } from '../build/host-limits.ts';
import type { Finished } from '../build/publication.ts';
import { createProgress, logWarnings } from '../build/reporter.ts';
import type { Setup } from './config.ts';
import type { EarlierSite } from './output-folder.ts';
import { createSiteWriter, type SiteWriter } from './site-writer.ts';
import { openStandalone } from './standalone.ts';
import { log } from './terminal.ts';
import { loadTheme } from './theme/compiled-theme.ts';
import { type PlannedPage, planPages } from './theme/plan-pages.ts';

/** While one page waits for its pictures, the others go on. */
const PAGES_UNDER_WAY = 8;
/** Rendering waits for nothing by itself, and would starve Pagefind, sharp and signals of their callbacks. */
const TURN_MS = 4;

async function writePages(pages: readonly PlannedPage[], writer: SiteWriter): Promise<void> {
  const report = createProgress(log, 'Rendering pages');
  const waiting = pages.values();
  let done = 0;
  let turn: Promise<void> | undefined;
  let turnStart = performance.now();
  async function endTurn(): Promise<void> {
    await nextTurn();
    [turn, turnStart] = [undefined, performance.now()];
  }
  async function work(): Promise<void> {
    for (const { file, render } of waiting) {
      writer.write(file, await render());
      report(++done, pages.length);
      if (performance.now() - turnStart > TURN_MS) turn ??= endTurn();
      await turn;
    }
  }
  await Promise.all(Array.from({ length: PAGES_UNDER_WAY }, work));
}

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
  const theme = loadTheme(urls);
  const publication = publisher.publish(publisher.read(), routes);
  const writer = createSiteWriter(folder, earlier);
  await Promise.all([
    publication.attachmentFiles().then(writer.writeAll),
    Promise.all([publication.finish(), publication.attachmentFiles()]).then(([{ files }, attachments]) =>
      writer.writeAll(new Map([...theme.files, ...files].filter(([path]) => !attachments.has(path)))),
    ),
    publication.searchFiles().then(writer.writeAll),
    writePages([...planPages(theme, publication, { routes, urls, origin: setup.flags.site }).values()], writer),
  ]);
  for (const [from, { file, text }] of publication.redirects())
    if (!writer.has(file) && !writer.has(`${from}.html`)) writer.write(file, text);
  cache.close();
  const finished = await publication.finish();
  logWarnings(log, finished);
  warnOfLimits(writer.list(), log);
  return { finished, kept: writer.kept };
}
