import manifest from './package.json' with { type: 'json' };

/** @type {import('knip').KnipConfig} */
export default {
  // A stale entry or exception here is a fault too.
  treatConfigHintsAsErrors: true,
  // Knip's own reads no component in the package's folder, where Astro is only a peer.
  compilers: {
    astro: (text) =>
      [...text.matchAll(/^---\n(.*?)\n---|<script>(.*?)<\/script>/gs)]
        .map(([, front, script]) => front ?? script)
        .join('\n'),
  },
  workspaces: {
    '.': {
      // Named by path, in a configuration or by the benchmark, or read only by the type checker.
      entry: [
        'site/components/*.astro',
        'test/surface/program/*.{astro,ts}',
        'test/surface/v1/look/*.astro',
        'test/bench/baseline-page.ts',
        'test/bench/support.d.ts',
      ],
      // These are judged in the package's folder, which has a copy of the list.
      ignoreDependencies: [new RegExp(`^(?:${Object.keys(manifest.dependencies).join('|')})$`)],
    },
    'packages/astro-orrery': {
      // Named by path: routes, frames, a middleware and features' assets for Astro, a script for the dev server, a worker, a process, and the live view's bundle.
      entry: [
        'theme/pages/*.astro',
        'theme/layouts/{Document,Guest}.astro',
        'theme/complete-head.ts',
        'src/**/Assets.astro',
        'src/client/dev-page.ts',
        'src/cli/theme/template-runtime.ts',
        'scripts/compile-theme.js',
        'scripts/bundle-cli.js',
        'src/cli/main.ts',
        'src/**/*-worker.ts',
        'src/astro/host/trial-process.ts',
        'scripts/bundle-live-view.js',
        'src/client/live/view.ts',
      ],
    },
    'test/hosts/*': {},
  },
};
