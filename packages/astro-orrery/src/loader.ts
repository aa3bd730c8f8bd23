import type { Loader } from 'astro/loaders';
import { meetingPoint } from './astro/collection/meeting-point.ts';
import type { VaultLoaderOptions } from './options/loader-options.ts';
import { setupError } from './options/setup-error.ts';

export type { VaultLoaderOptions };

/** Shared by the loaders that one run of the content configuration makes. Another run may rename the collection. */
let currentRun: { collection?: string } = {};

/** Loads an Obsidian vault into a content collection. It needs the `orrery()` integration. */
export function vault(options: VaultLoaderOptions): Loader {
  if (currentRun.collection !== undefined) currentRun = {};
  const run = currentRun;
  return {
    name: 'astro-orrery',
    async load(context) {
      run.collection ??= context.collection;
      if (run.collection !== context.collection) {
        throw setupError(
          `The collections "${run.collection}" and "${context.collection}" both use vault(), but a site has one graph.`,
          'Keep one, and filter its entries in getCollection().',
        );
      }
      const point = meetingPoint(context.config.root);
      if (point.load) return point.load({ options, context });
      // What an earlier build left there may be private by now.
      context.store.clear();
      throw context.config.integrations.some(({ name }) => name === 'astro-orrery')
        ? setupError(
            `The collection "${context.collection}" uses vault(), but the orrery() integration is not set up for it.`,
            'Remove the option "vault" from orrery(), and call vault() in the content configuration. If you have just added it, restart the dev server.',
          )
        : setupError(
            `The collection "${context.collection}" uses vault(), which needs Orrery's integration for its attachments, styles and graph.`,
            `In your Astro configuration, add "import orrery from 'astro-orrery'" and "integrations: [orrery()]".`,
          );
    },
  };
}
