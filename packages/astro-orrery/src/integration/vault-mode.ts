import { fileURLToPath } from 'node:url';
import type { HookParameters } from 'astro';
import { toSlug } from '../links/slug.ts';
import { hideVault } from './hide-vault.ts';
import type { Mode } from './mode.ts';
import type { VaultOptions } from './options.ts';
import { createAstroPublisher, type Occasion } from './publisher.ts';
import { themeRoutes } from './routes.ts';
import { themeModules } from './theme-modules.ts';
import { watchVault } from './watch.ts';

/** The theme's routes show a vault, which Astro's content layer never sees. */
export function setUpVaultMode(
  options: VaultOptions,
  { config, injectRoute, updateConfig }: HookParameters<'astro:config:setup'>,
  occasion: Occasion,
): Mode {
  const publisher = createAstroPublisher(options, config, occasion);
  for (const route of themeRoutes(fileURLToPath(config.srcDir), toSlug(options.mount), options.pages))
    injectRoute(route);
  const { plugin, ownFiles } = themeModules(options, config.root);
  // The command line's project lies apart from the site's own files, which Vite would then refuse to serve.
  updateConfig({ vite: { plugins: [plugin], ...(occasion.source && { server: { fs: { allow: ownFiles } } }) } });
  return {
    urls: publisher.urls,
    publish: (routes) => publisher.publish(publisher.read(), routes),
    watch({ server }, update) {
      server.middlewares.use(hideVault(publisher.vault, server.config.root, ownFiles));
      return watchVault(server, publisher.vault, update, occasion.log);
    },
  };
}
