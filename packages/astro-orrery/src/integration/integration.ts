import { fileURLToPath } from 'node:url';
import type { AstroIntegration, IntegrationResolvedRoute } from 'astro';
import { reasonOf } from '../diagnostics/diagnostic.ts';
import { toSlug } from '../links/slug.ts';
import type { OptionsSource } from '../model/read-vault.ts';
import { componentScripts } from './component-scripts.ts';
import { panelScript, serveDiagnostics } from './dev-diagnostics.ts';
import { hideVault } from './hide-vault.ts';
import { warnOfHostLimits } from './host-limits.ts';
import { parseOptions } from './options.ts';
import { serveFiles, writeFiles } from './output-files.ts';
import type { Finished, Publication } from './publication.ts';
import { createAstroPublisher, type Publisher } from './publisher.ts';
import { serveRedirects, writeRedirects } from './redirect-pages.ts';
import { assertNoWarnings, createProgress, type Log, logWarnings, summarize } from './reporter.ts';
import { themeRoutes } from './routes.ts';
import type { Site } from './site.ts';
import { themeModules } from './theme-modules.ts';
import { siteModule } from './virtual-module.ts';
import { watchVault } from './watch.ts';

/** How the command line listens in. It is not public. */
export interface Listener {
  log?: Log;
  source?: OptionsSource | undefined;
  onBuilt?: (finished: Finished) => void;
}

function withProgress(site: Site, log: Log): Site {
  const report = createProgress(log, 'Rendering pages');
  let rendered = 0;
  return {
    ...site,
    render(note) {
      report(++rendered, site.notes.length);
      return site.render(note);
    },
  };
}

/** Wires the publisher to Astro's hooks. */
export function createIntegration(input: unknown, listener: Listener = {}): AstroIntegration {
  let log: Log;
  let publisher: Publisher;
  let routes: readonly IntegrationResolvedRoute[] = [];
  let publication: Publication | undefined;
  let reported: Finished | undefined;
  let cleanUps: (() => void)[] = [];
  let isDev = false;
  let isStrict = false;

  const current = (): Publication => (publication ??= publisher.publish(publisher.read(), routes));

  async function report(): Promise<void> {
    const started = current();
    const finished = await started.finish();
    // A later edit has overtaken this one, and reports for itself.
    if (publication !== started) return;
    logWarnings(log, finished, reported);
    log.info(summarize(finished));
    reported = finished;
  }

  function updateInDev(): void {
    // Dropped first, so that an update that fails cannot leave a note on show that is now private.
    publication = undefined;
    report().catch((error) => log.warn(reasonOf(error)));
  }

  /** A vault that cannot be published has no files. The log and its pages say why. */
  async function filesInDev(): Promise<Finished['files']> {
    try {
      return (await current().finish()).files;
    } catch {
      return new Map();
    }
  }

  /** Runs before Astro empties the output folder, so the earlier site is left alone. */
  async function stopAtWarnings(): Promise<void> {
    const finished = await current().finish();
    logWarnings(log, finished);
    assertNoWarnings(finished);
  }

  function cleanUp(): void {
    for (const step of cleanUps) step();
    cleanUps = [];
  }

  return {
    name: 'astro-orrery',
    hooks: {
      'astro:config:setup'({ config, injectRoute, injectScript, updateConfig, command, logger }) {
        log = listener.log ?? logger;
        isDev = command === 'dev';
        const options = parseOptions(input);
        isStrict = options.strict;
        publisher = createAstroPublisher(options, config, { includeDrafts: isDev, log, source: listener.source });
        if (isDev) injectScript('page', panelScript(publisher.urls));
        for (const route of themeRoutes(fileURLToPath(config.srcDir), toSlug(options.mount))) injectRoute(route);
        const { plugin, release } = siteModule(() => current().site);
        cleanUps.push(release);
        updateConfig({ vite: { plugins: [plugin, themeModules(options, config.root), componentScripts] } });
      },
      'astro:routes:resolved'(event) {
        routes = event.routes;
        if (isDev && publication) updateInDev();
      },
      async 'astro:server:setup'({ server }) {
        if (!isDev) return;
        // Before the first reading, so that no edit falls between the two.
        cleanUps.push(await watchVault(server, publisher.vault, updateInDev, log));
        await report().catch((error) => {
          cleanUp();
          throw error;
        });
        server.middlewares.use(hideVault(publisher.vault, server.config.root));
        server.middlewares.use(serveDiagnostics(current));
        server.middlewares.use(serveFiles(filesInDev));
        server.middlewares.use(serveRedirects(async () => (await current().finish()).redirects));
      },
      'astro:server:done': cleanUp,
      async 'astro:build:start'() {
        if (isStrict) await stopAtWarnings();
        publication = { ...current(), site: withProgress(current().site, log) };
      },
      // Before `astro:build:done`, in which adapters take the output away.
      async 'astro:build:generated'({ dir }) {
        const { files, redirects } = await current().finish();
        await writeFiles(files, fileURLToPath(dir));
        await writeRedirects(redirects, fileURLToPath(dir));
      },
      async 'astro:build:done'({ dir }) {
        const finished = await current().finish();
        logWarnings(log, finished);
        warnOfHostLimits(fileURLToPath(dir), log);
        if (listener.onBuilt) listener.onBuilt(finished);
        else log.info(summarize(finished));
        cleanUp();
      },
    },
  };
}
