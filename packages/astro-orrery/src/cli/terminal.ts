import { printable } from '../diagnostics/format.ts';
import type { Log } from '../integration/reporter.ts';
import { HOME } from '../links/assign-slugs.ts';
import { createUrls } from '../links/urls.ts';
import type { Flags } from './arguments.ts';

export const log: Log = { info: console.log, warn: console.warn };

export function announce(port: number, { host = 'localhost', base = '/' }: Flags): void {
  const origin = `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
  const home = createUrls({ base, trailingSlash: 'ignore', format: 'directory' }).page(HOME);
  log.info(`Serving ${origin}${home} (Ctrl-C stops)`);
}

export function printError(error: unknown): void {
  const hint = error instanceof Error && 'hint' in error ? error.hint : undefined;
  const isExplained = error instanceof Error && typeof hint === 'string';
  console.error(isExplained ? `error: ${printable(error.message)}\n  ${printable(hint)}` : error);
}
