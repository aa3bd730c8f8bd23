import { setImmediate as nextTurn } from 'node:timers/promises';
import { createProgress } from '../build/reporter.ts';
import type { SiteWriter } from './site-writer.ts';
import { log } from './terminal.ts';
import type { PlannedPage } from './theme/plan-pages.ts';

/** While one page waits for its pictures, the others go on. */
const MAX_PAGES_UNDER_WAY = 64;

async function writePage(page: PlannedPage, writer: SiteWriter, isCached: boolean): Promise<void> {
  const inputs = isCached ? await page.inputs() : undefined;
  if (!inputs || !writer.keep(page.file, inputs)) writer.write(page.file, await page.render(), inputs);
}

/** Renders only the pages that the earlier site does not have as they should be. */
export async function writePages(pages: readonly PlannedPage[], writer: SiteWriter, isCached: boolean): Promise<void> {
  const report = createProgress(log, 'Rendering pages');
  const underWay = new Set<Promise<void>>();
  let done = 0;
  let failure: { error: unknown } | undefined;
  for (const page of pages) {
    const writing: Promise<void> = writePage(page, writer, isCached)
      .then(() => report(++done, pages.length))
      .catch((error) => {
        failure ??= { error };
      })
      .finally(() => underWay.delete(writing));
    underWay.add(writing);
    // A page seldom waits by itself, and would starve Pagefind, sharp and signals of their callbacks.
    await (underWay.size < MAX_PAGES_UNDER_WAY ? nextTurn() : Promise.race(underWay));
    if (failure) break;
  }
  await Promise.all(underWay);
  if (failure) throw failure.error;
}
