import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { HookParameters } from 'astro';
import { followVault } from '../build/follow-vault.ts';
import type { RunOptions } from '../build/publisher.ts';
import { toSlug } from '../core/index/slug.ts';
import { withSlashes } from '../core/system/disk.ts';
import { PACKAGE_ROOT } from '../core/system/package-root.ts';
import type { VaultOptions } from '../options/options.ts';
import { findDynamicPages } from './dynamic-pages.ts';
import { hideVault } from './hide-vault.ts';
import type { Mode } from './mode.ts';
import { serveOtherDrives } from './other-drives.ts';
import { themeRoutes } from './routes.ts';
import { themeModules } from './theme-modules.ts';
import { createAstroPublisher } from './vault-publisher.ts';
import { watchVault } from './watch.ts';

/** The theme's routes show a vault, which Astro's content layer never sees. */
export function setUpVaultMode(
  options: VaultOptions,
  { config, addMiddleware, injectRoute, updateConfig }: HookParameters<'astro:config:setup'>,
  run: RunOptions,
): Mode {
  const publisher = createAstroPublisher(options, config, run);
  for (const route of themeRoutes(fileURLToPath(config.srcDir), toSlug(options.mount), options.pages))
    injectRoute(route);
  if (options.layout)
    addMiddleware({ entrypoint: withSlashes(join(PACKAGE_ROOT, 'theme/complete-head.ts')), order: 'post' });
  const { plugin, ownFiles } = themeModules(options, config.root);
  // The command line's project lies apart from the site's own files, which Vite would then refuse to serve.
  updateConfig({ vite: { plugins: [plugin], ...(run.source && { server: { fs: { allow: ownFiles } } }) } });
  const { publish, trustWatcher, noteChange } = followVault(publisher);
  return {
    urls: publisher.urls,
    publish,
    cache: publisher.cache,
    reviseFiles: ({ seo }, outDir, routes) => seo().sitemapFiles(() => findDynamicPages(outDir, routes)),
    watch({ server }, update) {
      server.middlewares.use(hideVault(publisher.vault, server.config.root, ownFiles));
      if (process.platform === 'win32') server.middlewares.use(serveOtherDrives(server.config.server.fs.allow));
      trustWatcher();
      function onChange(files?: ReadonlySet<string>): void {
        noteChange(files);
        update();
      }
      return watchVault(server, publisher.vault, onChange, run.log);
    },
  };
}
