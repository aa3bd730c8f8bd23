import { fileURLToPath } from 'node:url';
import type { AstroConfig, AstroIntegration, IntegrationResolvedRoute } from 'astro';
import { warnOfHostLimits } from '../build/host-limits.ts';
import { warmUp, writeFiles } from '../build/output-files.ts';
import type { Finished, Publication } from '../build/publication.ts';
import { assertNoWarnings, createProgress, type Log, logWarnings, summarize } from '../build/reporter.ts';
import type { OptionsSource } from '../core/source/read-vault.ts';
import { parseOptions } from '../options/options.ts';
import { translate } from '../options/translate.ts';
import type { Site } from '../outputs/site.ts';
import { setUpCollectionMode } from './collection/collection-mode.ts';
import { findLoaderConfig } from './collection/find-loader.ts';
import { meetingPoint } from './collection/meeting-point.ts';
import { componentScripts } from './component-scripts.ts';
import { panelScript } from './dev-diagnostics.ts';
import { createDevReporter, serveOwnFiles } from './dev-server.ts';
import { setUpHostMode } from './host/host-mode.ts';
import { isTrialBuild } from './host/trial-build.ts';
import { liveViewFiles } from './live-view-files.ts';
import { lowerStyles } from './lower-styles.ts';
import type { Mode } from './mode.ts';
import { writeRedirects } from './redirects.ts';
import { splitComponents } from './split-components.ts';
import { setUpVaultMode } from './vault-mode.ts';
import { siteModule } from './virtual-module.ts';

/** How the command line listens in. It is not public. */
export interface Listener {
  log?: Log;
  source?: OptionsSource | undefined;
  caches?: string;
  onBuilt?: (finished: Finished) => void;
}

function withProgress(site: Site, log: Log): Site {
  const report = createProgress(log, 'Rendering pages');
  let rendered = 0;
  return {
    ...site,
    render(note, shown) {
      report(++rendered, site.notes.length);
      return site.render(note, shown);
    },
  };
}

/** Wires a mode to Astro's hooks. */
export function createIntegration(input: unknown, listener: Listener = {}): AstroIntegration {
  let log: Log;
  let mode: Mode;
  let config: AstroConfig;
  let routes: readonly IntegrationResolvedRoute[] = [];
  let publication: Publication | undefined;
  let cleanUps: (() => void)[] = [];
  let rendering: AbortController | undefined;
  let isDev = false;
  let isBuild = false;
  let isStrict = false;
  let isWritten = false;
  let openServers = 0;
  const liveView = liveViewFiles();

  const current = (): Publication => (publication ??= mode.publish(routes));
  const devReporter = createDevReporter(current, () => log);

  function reportSoon(): void {
    if (!mode.isWaiting?.()) devReporter.reportSoon();
  }

  function updateInDev(): void {
    // Dropped, and read again on demand, so that an update that fails cannot leave a private note on show.
    publication = undefined;
    reportSoon();
  }

  function onLoaded(): void {
    publication = undefined;
    if (isDev) reportSoon();
  }

  /** Runs before Astro empties the output folder, so the earlier site is left alone. */
  async function stopAtWarnings(): Promise<void> {
    const finished = await current().finish();
    logWarnings(log, finished);
    assertNoWarnings(finished);
  }

  async function writeOwnFiles(dir: URL): Promise<void> {
    rendering?.abort();
    const outDir = fileURLToPath(dir);
    mode.verifyPages?.(current().model, outDir, routes);
    const revised = mode.reviseFiles?.(current(), outDir, routes) ?? [];
    await writeFiles(new Map([...(await current().finish()).files, ...revised]), outDir);
    await writeFiles(liveView.files, outDir);
    await writeFiles(await current().searchFiles(), outDir);
    await writeRedirects(current().redirects(), outDir);
    isWritten = true;
  }

  function cleanUp(): void {
    devReporter.cancel();
    for (const step of cleanUps) step();
    cleanUps = [];
  }

  return {
    name: 'astro-orrery',
    hooks: {
      async 'astro:config:setup'(hook) {
        log = listener.log ?? hook.logger;
        isDev = hook.command === 'dev';
        isBuild = hook.command === 'build';
        config = hook.config;
        publication = undefined;
        const { vault, ...options } = await translate(parseOptions(input));
        isStrict = options.strict && !isTrialBuild();
        const run = { isDev, log, source: listener.source, caches: listener.caches };
        const inSite = { ...run, finalConfig: () => config };
        const loaderConfig = vault === undefined ? await findLoaderConfig(config) : undefined;
        meetingPoint(config.root).load = undefined;
        if (vault !== undefined) mode = setUpVaultMode({ ...options, vault }, hook, run);
        else if (!loaderConfig) mode = setUpHostMode(options, hook, { ...inSite, ensurePublished: current });
        else mode = setUpCollectionMode(options, hook, { ...inSite, loaderConfig, routes: () => routes, onLoaded });
        if (isDev) hook.injectScript('page', panelScript(mode.urls));
        const { plugin, release } = siteModule(current, () => config);
        cleanUps.push(release);
        hook.updateConfig({
          vite: { plugins: [plugin, splitComponents, componentScripts, lowerStyles, liveView.plugin] },
        });
      },
      async 'astro:config:done'(hook) {
        config = hook.config;
        await mode.prepare?.();
        if (!isBuild || !mode.prepareBuild) return;
        await mode.prepareBuild();
        publication = undefined;
      },
      'astro:routes:resolved'(event) {
        routes = event.routes;
        if (isDev && publication) updateInDev();
      },
      async 'astro:server:setup'(hook) {
        if (!isDev) return;
        // Before the first reading, so that no edit falls between the two.
        const stopWatching = await mode.watch(hook, updateInDev);
        cleanUps.push(stopWatching);
        // A restart in place opens the new server, closes the old one, and skips `astro:server:done`.
        openServers++;
        hook.server.httpServer?.once('close', () => (--openServers > 0 ? stopWatching() : cleanUp()));
        try {
          current();
        } catch (error) {
          cleanUp();
          throw error;
        }
        reportSoon();
        serveOwnFiles((middleware) => hook.server.middlewares.use(middleware), current, liveView.files);
      },
      'astro:server:done': cleanUp,
      async 'astro:build:start'() {
        isWritten = false;
        if (isStrict) await stopAtWarnings();
        publication = { ...current(), site: withProgress(current().site, log) };
        rendering = new AbortController();
        const { signal } = rendering;
        const indexing = publication.searchFiles();
        // sharp works while Astro does. A failure is reported when their files are written.
        Promise.all([publication.finish(), indexing])
          .then(([{ files }]) => (mode.cache?.isKept ? warmUp(files, signal) : undefined))
          .catch(() => {});
        // Fed between Astro's steps, Pagefind would end late, when the build needs the most memory itself.
        await indexing.catch(() => {});
      },
      // Before `astro:build:done`, in which adapters take the output away.
      'astro:build:generated': ({ dir }) => writeOwnFiles(dir),
      async 'astro:build:done'({ dir }) {
        // Astro skips the hook before when it has no page to prerender.
        if (!isWritten) await writeOwnFiles(dir);
        mode.cache?.close();
        const built = await current().finish();
        const afterwards = mode.checkOutput?.(built.model, fileURLToPath(dir), routes) ?? [];
        const diagnostics = [...built.findings.diagnostics, ...afterwards];
        const finished = { ...built, findings: { ...built.findings, diagnostics } };
        logWarnings(log, finished);
        if (isStrict && afterwards.length > 0) assertNoWarnings(finished);
        warnOfHostLimits(fileURLToPath(dir), log);
        if (listener.onBuilt) listener.onBuilt(finished);
        else log.info(summarize(finished));
        cleanUp();
      },
    },
  };
}
