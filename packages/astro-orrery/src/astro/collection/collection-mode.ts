import { isDeepStrictEqual } from 'node:util';
import type { AstroConfig, HookParameters } from 'astro';
import { type Publication, publish } from '../../build/publication.ts';
import type { Publisher, RunOptions } from '../../build/publisher.ts';
import { type Routes, surveyRoutes } from '../../build/survey-routes.ts';
import { reasonOf } from '../../core/diagnostics/diagnostic.ts';
import { HOME } from '../../core/index/assign-slugs.ts';
import { createUrls } from '../../core/index/urls.ts';
import { pathFrom } from '../../core/system/disk.ts';
import type { BuiltPages } from '../../host/shown-posts.ts';
import { type LoaderOptions, parseLoaderOptions } from '../../options/loader-options.ts';
import { type Options, SITE_ONLY } from '../../options/options.ts';
import { setupError } from '../../options/setup-error.ts';
import { hideVault } from '../hide-vault.ts';
import { findMissingPages } from '../host/check-pages.ts';
import { islandLoader, linkTo, readIslandAssets, readSyntaxStyles } from '../host/host-assets.ts';
import { projectOf } from '../host/host-mode.ts';
import { isTrialBuild, tryTrialBuild } from '../host/trial-build.ts';
import { type Addressed, type OptionSpeller, verifyAddresses } from '../host/verify-addresses.ts';
import type { Mode } from '../mode.ts';
import { mattersInVault, watchFolder } from '../watch.ts';
import { urlHint } from './addresses.ts';
import { fillStore } from './fill-store.ts';
import { type LoadRequest, meetingPoint } from './meeting-point.ts';
import { openVault } from './open-vault.ts';
import { checkOwnPosts } from './own-posts.ts';
import { publishEntries } from './publish-entries.ts';
import { createRecentPages } from './recent-pages.ts';

interface CollectionRunOptions extends RunOptions {
  /** The content configuration. */
  loaderConfig: string;
  finalConfig(): AstroConfig;
  routes(): Routes;
  /** Tells the integration that `publish` has something new. */
  onLoaded(): void;
}

function readAssets({ words }: Options) {
  const islands = readIslandAssets(words);
  const sheets = [{ marker: '', styles: readSyntaxStyles(true), words: {} }, ...islands];
  return { sheets, script: islandLoader(islands) };
}

/** The site's own pages show a vault, which the `vault()` loader asks this mode to put in a collection. */
export function setUpCollectionMode(
  options: Options,
  { config, injectScript }: HookParameters<'astro:config:setup'>,
  { loaderConfig, finalConfig, routes, onLoaded, ...run }: CollectionRunOptions,
): Mode {
  const misfit = Object.keys(SITE_ONLY).find((key) => options[key as keyof typeof SITE_ONLY]);
  if (misfit) {
    throw setupError(
      `Orrery's option "${misfit}" is for a site's own posts, but the site has a vault() collection.`,
      'Remove the option. vault() has "url" and "plugins" of its own.',
    );
  }
  const { isDev, log } = run;
  const project = projectOf(config);
  const configFile = pathFrom(project.root, loaderConfig);
  const urls = createUrls({ base: config.base, trailingSlash: config.trailingSlash, format: config.build.format });
  const base = urls.file('').replace(/\/$/, '');
  const { sheets, script } = readAssets(options);
  injectScript('page', script);
  const ownFiles = new Map(sheets.map(({ styles }) => [styles.outputPath, styles]));
  const styleLinks = sheets.map((sheet) => linkTo(sheet, urls));
  const recentPages = createRecentPages();
  const point = meetingPoint(config.root);
  let opened: { options: LoaderOptions; publisher: Publisher; stopWatching?: () => void } | undefined;
  let loaded: Publication | undefined;
  let addressed: Addressed = { posts: [] };
  let builtPages: BuiltPages | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  let isStopped = false;

  async function open(given: LoaderOptions): Promise<Publisher> {
    if (opened && isDeepStrictEqual(opened.options, given)) return opened.publisher;
    opened?.stopWatching?.();
    opened = undefined;
    const publisher = openVault(given, options, finalConfig(), { ...run, source: { file: configFile } });
    opened = { options: given, publisher };
    // Before the first reading, so that no edit falls between the two.
    if (isDev) opened.stopWatching = await watchFolder(publisher.vault, { matters: mattersInVault, onChange, log });
    if (isStopped) opened.stopWatching?.();
    return publisher;
  }

  async function load({ options: input, context }: LoadRequest): Promise<Publication> {
    const given = parseLoaderOptions(input);
    const publisher = await open(given);
    const vault = publisher.read();
    const diagnostics = [...vault.diagnostics, ...checkOwnPosts(project, context.collection)];
    const parts = { ownFiles, ...(isDev && { pages: recentPages() }) };
    const { publication, entries, placed } = await publishEntries(
      { ...vault, diagnostics },
      {
        context,
        url: given.url ?? `/${context.collection}/[slug]/`,
        toCover: (url) => (!given.coverBase && url.startsWith(`${base}/`) ? url.slice(base.length) : url),
        routes: routes(),
        builtPages,
        configFile,
        publish: (contents, addresses) => publisher.publish(contents, routes(), { ...parts, entries: addresses }),
      },
    );
    addressed = placed;
    await fillStore(context, entries, publication.site, styleLinks);
    // A trial never gets to the hook that would.
    if (isTrialBuild()) publisher.cache.close();
    return publication;
  }

  /** One at a time. A load that fails leaves nothing, since a note on show may have become private. */
  function enqueue(request: LoadRequest): Promise<void> {
    const done = queue.then(async () => {
      if (isStopped) return;
      try {
        loaded = await load(request);
      } catch (error) {
        loaded = undefined;
        request.context.store.clear();
        throw error;
      } finally {
        onLoaded();
      }
    });
    queue = done.catch(() => {});
    return done;
  }

  /** Astro reloads the pages when the store changes. */
  function onChange(): void {
    if (point.request) enqueue(point.request).catch((error) => log.warn(reasonOf(error)));
  }

  point.load = (request) => {
    point.request = request;
    return enqueue(request);
  };

  /** Until the loader has run. */
  function publishNothing(known: Routes): Publication {
    const site = surveyRoutes(known, { ...project, assetsFolder: config.build.assets });
    const contents = { paths: [], notes: new Map(), withheldFiles: new Set<never>(), diagnostics: [] };
    const shape = { ...site, urls, prefix: HOME, entries: new Map() };
    return publish(contents, { ...options, vault: project.root, title: options.title ?? 'Home' }, shape, {});
  }

  return {
    urls,
    get cache() {
      return isTrialBuild() ? undefined : opened?.publisher.cache;
    },
    async prepareBuild() {
      if (isTrialBuild()) return;
      builtPages = await tryTrialBuild(finalConfig(), log, 'note');
    },
    isWaiting: () => loaded === undefined,
    publish: (known) => loaded ?? publishNothing(known),
    async watch({ server }) {
      server.middlewares.use((request, response, next) =>
        opened ? hideVault(opened.publisher.vault, server.config.root, [])(request, response, next) : next(),
      );
      // There is a request already only after a restart.
      onChange();
      return () => {
        isStopped = true;
        opened?.stopWatching?.();
      };
    },
    verifyPages(model, outDir, known) {
      const spell: OptionSpeller = (values) => values.map(([, value]) => `vault({ url: ${value} })`).join();
      if (!builtPages) verifyAddresses(addressed, { model, outDir, routes: known }, spell);
    },
    checkOutput: (model, outDir, known) =>
      findMissingPages(model, outDir, known).map((diagnostic) => ({ ...diagnostic, hint: urlHint(known) })),
  };
}
