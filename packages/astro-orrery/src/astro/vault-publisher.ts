import { readdirSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroConfig } from 'astro';
import { cacheFor } from '../build/cache/cache-folder.ts';
import { assertVaultIsSafe, locateVault, realPath } from '../build/folders.ts';
import { createPublisher, type Publisher, type RunOptions } from '../build/publisher.ts';
import type { Log } from '../build/reporter.ts';
import { looksLikeConfig } from '../core/source/config-names.ts';
import type { VaultOptions } from '../options/options.ts';

/** A vault that moved here from the command line may have left its privacy settings behind. */
export function warnOfUnreadConfig(vault: string, log: Log, place: string): void {
  for (const name of readdirSync(vault).filter(looksLikeConfig)) {
    log.warn(
      `The vault's "${name}" is read only by the command line, not by the integration.\n  Move its options, above all "ignore" and "publish", to ${place}.`,
    );
  }
}

export function adviseOfOrigin({ pages }: Pick<VaultOptions, 'pages'>, origin: string | undefined, log: Log): void {
  if (!origin && (pages.sitemap !== false || pages.rss !== false))
    log.info('The feed, the sitemap and social pictures need the address of the site. Set "site", or pass --site.');
}

/** Joins Orrery's options and Astro's configuration, and stops at once if they could harm the vault. */
export function createAstroPublisher(options: VaultOptions, config: AstroConfig, run: RunOptions): Publisher {
  const folder = (url: URL) => realPath(fileURLToPath(url));
  const given = resolve(fileURLToPath(config.root), options.vault);
  const vault = locateVault(given, 'Set "vault" to the folder of your notes, relative to the project root.');
  const publicDir = folder(config.publicDir);
  assertVaultIsSafe(vault, {
    root: folder(config.root),
    outDir: folder(config.outDir),
    publicDir,
    pagesDir: folder(new URL('pages/', config.srcDir)),
  });
  if (!run.source) warnOfUnreadConfig(vault, run.log, 'orrery({ … }) in your Astro configuration');
  if (!run.isDev) adviseOfOrigin(options, config.site, run.log);
  const { base, trailingSlash } = config;
  // With "always", Astro's dev server answers for `/a/` but not for the `/a.html` that a build writes.
  const format = run.isDev && trailingSlash === 'always' ? 'directory' : config.build.format;
  const urlRules = { base, trailingSlash, format };
  const project = {
    vault,
    defaultTitle: basename(given),
    urlRules,
    origin: config.site,
    publicDir,
    assetsFolder: config.build.assets,
    cache: cacheFor(vault, run.caches ?? folder(config.cacheDir), [publicDir, folder(config.outDir)]),
  };
  return createPublisher(options, project, run);
}
