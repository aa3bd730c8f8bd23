import { setImmediate as nextTurn } from 'node:timers/promises';
import { createProgress } from '../build/reporter.ts';
import type { Table } from '../core/cache.ts';
import type { SiteWriter } from './site-writer.ts';
import { log } from './terminal.ts';
import type { PlannedPage } from './theme/plan-pages.ts';

/** While one page waits for its pictures, the others go on. */
const MAX_PAGES_UNDER_WAY = 64;

/** `digests` has the digest of each page's file, by that of its inputs. */
async function writePage(page: PlannedPage, writer: SiteWriter, digests: Table | undefined): Promise<void> {
  const inputs = digests && (await page.inputs());
  const earlier = inputs && digests.get(inputs);
  const isKept = earlier && writer.keep(page.file, earlier.toString());
  const digest = isKept ? earlier : Buffer.from(writer.write(page.file, await page.render()));
  if (inputs) digests.set(inputs, digest);
}

/** Renders only the pages that the earlier site does not have as they should be. */
export async function writePages(
  pages: readonly PlannedPage[],
  writer: SiteWriter,
  digests: Table | undefined,
): Promise<void> {
  const report = createProgress(log, 'Rendering pages');
  const underWay = new Set<Promise<void>>();
  let done = 0;
  let failure: { error: unknown } | undefined;
  for (const page of pages) {
    const writing: Promise<void> = writePage(page, writer, digests)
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
