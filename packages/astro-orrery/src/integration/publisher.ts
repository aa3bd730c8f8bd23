import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroConfig, IntegrationResolvedRoute } from 'astro';
import { toSlug } from '../links/slug.ts';
import { parseTarget } from '../links/target.ts';
import { createUrls } from '../links/urls.ts';
import { createVaultReader } from '../model/read-vault.ts';
import { assertVaultIsSafe, locateVault, realPath } from './folders.ts';
import type { Options } from './options.ts';
import { type Publication, publish } from './publication.ts';
import { createProgress, type Log } from './reporter.ts';
import { surveySite } from './routes.ts';

export interface Publisher {
  vault: string;
  /** Reads the vault as it is now. */
  publish(routes: readonly IntegrationResolvedRoute[]): Publication;
}

/** Joins Orrery's options and Astro's configuration, and stops at once if they could harm the vault. */
export function createPublisher(options: Options, config: AstroConfig, includeDrafts: boolean, log: Log): Publisher {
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

  const read = createVaultReader({ root: vault, includeDrafts, onProgress: createProgress(log, 'Reading notes') });
  const urls = createUrls({ base: config.base, trailingSlash: config.trailingSlash, format: config.build.format });
  const avatar = options.author?.avatar === undefined ? undefined : parseTarget(options.author.avatar);
  const title = options.title ?? basename(given);
  return {
    vault,
    publish(routes) {
      const survey = surveySite(routes, { publicDir, assetsFolder: config.build.assets });
      return publish(read(), { ...options, vault, title }, { ...survey, urls, avatar, prefix: toSlug(options.prefix) });
    },
  };
}
