import { assertNoWarnings, summarize } from '../build/reporter.ts';
import type { Flags } from './arguments.ts';
import { formatCheck } from './check-text.ts';
import { loadSetup } from './config.ts';
import { toCheckReport } from './report.ts';
import { openStandalone } from './standalone.ts';

/** Takes a build's steps up to the rendering of pages, and writes nothing. */
export async function runCheck(vault: string, given: Flags): Promise<void> {
  const setup = await loadSetup(vault, given);
  const { options, flags } = setup;
  // Progress stays out of the standard output, which may be JSON.
  const log = { info: console.warn, warn: console.warn };
  const { publisher, routes } = openStandalone(vault, setup, { isDev: false, isDry: true, log });
  const contents = publisher.read();
  const finished = await publisher.publish(contents, routes).finish();
  const report = toCheckReport(finished, contents);
  if (flags.json) console.log(JSON.stringify(report, null, 2));
  else console.log([...formatCheck(report, flags.all ?? false), summarize(finished)].join('\n\n'));
  if (options.strict) assertNoWarnings(finished);
}
