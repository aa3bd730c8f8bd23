import { readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroConfig, IntegrationResolvedRoute } from 'astro';
import { createDater } from '../found/note-dates.ts';
import { crawlerPlaces } from '../found/places.ts';
import { toSlug } from '../links/slug.ts';
import { parseTarget } from '../links/target.ts';
import { createUrls, type UrlRules, type Urls } from '../links/urls.ts';
import { createVaultReader, type OptionsSource, type VaultContents } from '../model/read-vault.ts';
import { looksLikeConfig } from '../vault/config-names.ts';
import { assertVaultIsSafe, locateVault, realPath } from './folders.ts';
import type { VaultOptions } from './options.ts';
import { type Publication, publish } from './publication.ts';
import { createProgress, type Log } from './reporter.ts';
import { surveySite } from './routes.ts';

export interface Publisher {
  vault: string;
  urls: Urls;
  /** Reads the vault as it is now. */
  read(): VaultContents;
  publish(contents: VaultContents, routes: readonly IntegrationResolvedRoute[]): Publication;
}

export interface Occasion {
  includeDrafts: boolean;
  log: Log;
  /** The command line's configuration file, if it has one. */
  source?: OptionsSource | undefined;
}

/** What Astro's configuration comes down to. `vault` is a real path. */
export interface Surroundings {
  vault: string;
  defaultTitle: string;
  urlRules: UrlRules;
  origin?: string | undefined;
  publicDir: string;
  assetsFolder: string;
  /** Where drawn social cards are kept between builds. */
  cardCache?: string | undefined;
}

/** Works without Astro, so that a check takes the very steps that a build does. */
export function createPublisher(options: VaultOptions, surroundings: Surroundings, occasion: Occasion): Publisher {
  const { vault, urlRules, origin, defaultTitle } = surroundings;
  const urls = createUrls(urlRules);
  const { includeDrafts, source, log } = occasion;
  const avatar = options.author?.avatar === undefined ? undefined : parseTarget(options.author.avatar);
  const title = options.title ?? defaultTitle;
  const addDates = createDater({ ...options, root: vault, warn: (message) => log.warn(message) });
  const readVault = createVaultReader({
    root: vault,
    includeDrafts,
    publish: options.publish,
    ignore: options.ignore,
    trustHtml: options.trustHtml,
    shownProperties: options.properties,
    source,
    onProgress: createProgress(log, 'Reading notes'),
  });
  return {
    vault,
    urls,
    read: () => addDates(readVault()),
    publish(contents, routes) {
      const mount = toSlug(options.mount);
      const themeFiles = crawlerPlaces(mount, options.pages);
      const survey = surveySite(routes, {
        ...surroundings,
        mount,
        themeFiles,
        format: urlRules.format,
        isDev: includeDrafts,
      });
      const projectUrls = createUrls({ ...urlRules, formatOf: survey.formatOf });
      const shape = { ...survey, urls, projectUrls, origin, avatar, mount, prefix: toSlug(options.prefix) };
      return publish(contents, { ...options, vault, title }, { ...shape, cardCache: surroundings.cardCache });
    },
  };
}

/** A vault that moved here from the command line may have left its privacy settings behind. */
function warnOfUnreadConfig(vault: string, log: Log): void {
  for (const name of readdirSync(vault).filter(looksLikeConfig)) {
    log.warn(
      `The vault's "${name}" is read only by the command line, not by the integration.\n  Move its options, above all "ignore" and "publish", to orrery({ … }) in your Astro configuration.`,
    );
  }
}

/** Joins Orrery's options and Astro's configuration, and stops at once if they could harm the vault. */
export function createAstroPublisher(options: VaultOptions, config: AstroConfig, occasion: Occasion): Publisher {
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
  if (!occasion.source) warnOfUnreadConfig(vault, occasion.log);
  if (!config.site && !occasion.includeDrafts && options.pages.sitemap !== false)
    occasion.log.info('A sitemap and social pictures need the address of the site. Set "site", or pass --site.');
  // The command line's project is thrown away, with its cache.
  const caches = occasion.source
    ? process.env.XDG_CACHE_HOME || join(homedir(), '.cache')
    : fileURLToPath(config.cacheDir);
  const cardCache = realPath(resolve(caches, 'orrery-cards'));
  const { base, trailingSlash } = config;
  // With "always", Astro's dev server answers for `/a/` but not for the `/a.html` that a build writes.
  const format = occasion.includeDrafts && trailingSlash === 'always' ? 'directory' : config.build.format;
  const urlRules = { base, trailingSlash, format };
  const surroundings = {
    vault,
    defaultTitle: basename(given),
    urlRules,
    origin: config.site,
    publicDir,
    assetsFolder: config.build.assets,
    cardCache: cardCache.startsWith(vault + sep) ? undefined : cardCache,
  };
  return createPublisher(options, surroundings, occasion);
}
