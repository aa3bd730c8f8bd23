// The process of a trial build. It makes the site's pages and as little else as it can, and sends back what they show.
import { fileURLToPath } from 'node:url';
import { type AstroIntegration, build } from 'astro';
import { reasonOf } from '../../core/diagnostics/diagnostic.ts';
import { NOT_CONFIGURED, readBuiltPages, TRIAL_VARIABLE, type TrialResult } from './trial-build.ts';
import { loadedEntries, observeLoaders } from './trial-loaders.ts';

const MIDDLEWARE_ID = 'virtual:orrery/skip-endpoints';
let endpoints: string[] = [];

/** Endpoints draw social pictures and the like, which is slow and says nothing of pages. */
const skipEndpoints = {
  name: 'orrery:skip-endpoints',
  resolveId: (id: string) => (id === MIDDLEWARE_ID ? `\0${id}` : undefined),
  load: (id: string) =>
    id === `\0${MIDDLEWARE_ID}`
      ? `export const onRequest = ({ routePattern }, next) =>
          ${JSON.stringify(endpoints)}.includes(routePattern) ? new Response(null) : next();`
      : undefined,
};

/** Styles say nothing of pages either, and Tailwind's `@apply` across files can fail by the order that they load in. */
const skipStyles = {
  name: 'orrery:skip-styles',
  enforce: 'pre' as const,
  transform: (_code: string, id: string) =>
    /(?<!\.module)\.(?:p?css|s[ac]ss|less|styl)$/.test(id) ? { code: '', map: null } : undefined,
};

/** Ends the process, which a site's integrations may otherwise keep alive. */
function end(result: TrialResult): Promise<never> {
  return new Promise(() => process.send!(result, () => process.exit()));
}

const observer: AstroIntegration = {
  name: 'orrery:trial',
  hooks: {
    'astro:config:setup'({ config, updateConfig, addMiddleware }) {
      if (!config.integrations.some(({ name }) => name === 'astro-orrery')) throw new Error(NOT_CONFIGURED);
      addMiddleware({ entrypoint: MIDDLEWARE_ID, order: 'pre' });
      updateConfig({
        image: { service: { entrypoint: 'astro/assets/services/noop' } },
        vite: { plugins: [skipEndpoints, skipStyles, observeLoaders(fileURLToPath(config.srcDir))] },
      });
    },
    'astro:routes:resolved'({ routes }) {
      endpoints = routes.filter(({ type }) => type === 'endpoint').map(({ pattern }) => pattern);
    },
    'astro:config:done'({ config }) {
      // These index, compress, move or upload the output.
      for (const integration of config.integrations.filter(({ name }) => name !== observer.name)) {
        const { 'astro:build:generated': _generated, 'astro:build:done': _done, ...hooks } = integration.hooks;
        integration.hooks = hooks;
      }
    },
    'astro:build:done': ({ dir }) => end({ pages: readBuiltPages(fileURLToPath(dir)), entries: loadedEntries() }),
  },
};

// The build that started this one is gone.
process.on('disconnect', () => process.exit());
await build({ ...JSON.parse(process.env[TRIAL_VARIABLE]!), logLevel: 'silent', integrations: [observer] }).catch(
  (error) => end({ failure: reasonOf(error) }),
);
