import { BUILD_SCRIPT, SITE_FOLDER } from './templates.ts';

export interface Host {
  /** By their path from the repository's root. None holds a name that a user chose, so none needs quoting. */
  files: Record<string, string>;
  /** What is left to do in the host's own settings. */
  nextStep: string;
}

const NODE_VERSION = '24';

/** A workflow's own `${{ … }}`, which a template literal would take for JavaScript. */
const expression = (text: string): string => `\${{ ${text} }}`;

const WORKFLOW = `name: Publish with Orrery

on:
  push:
    branches: ['**']
  workflow_dispatch:

jobs:
  publish:
    if: github.ref_name == github.event.repository.default_branch
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${expression('steps.deployment.outputs.page_url')}
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          lfs: true
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: ${NODE_VERSION}
          package-manager-cache: false
      - id: pages
        uses: actions/configure-pages@v6
      # A cache is never overwritten, so each run saves its own and starts from the latest.
      - uses: actions/cache@v6
        with:
          path: ${expression('runner.temp')}/cache/astro-orrery
          key: orrery-${expression('github.run_id')}-${expression('github.run_attempt')}
          restore-keys: orrery-
      - run: sh ${BUILD_SCRIPT} --site "$PAGES_ORIGIN" --base "$PAGES_BASE/"
        env:
          PAGES_ORIGIN: ${expression('steps.pages.outputs.origin')}
          PAGES_BASE: ${expression('steps.pages.outputs.base_path')}
          XDG_CACHE_HOME: ${expression('runner.temp')}/cache
      - uses: actions/upload-pages-artifact@v5
        with:
          path: ${SITE_FOLDER}
      - id: deployment
        uses: actions/deploy-pages@v5
`;

const NETLIFY = `[build]
command = 'sh ${BUILD_SCRIPT} \${URL:+--site="$URL"}'
publish = "${SITE_FOLDER}"

[build.environment]
NODE_VERSION = "${NODE_VERSION}"
`;

const VERCEL = {
  $schema: 'https://openapi.vercel.sh/vercel.json',
  framework: null,
  installCommand: '',
  buildCommand: `sh ${BUILD_SCRIPT} \${VERCEL_PROJECT_PRODUCTION_URL:+--site="https://$VERCEL_PROJECT_PRODUCTION_URL"}`,
  outputDirectory: SITE_FOLDER,
};

/** Without `not_found_handling`, a Worker answers a wrong address with an empty page. */
const WRANGLER = {
  name: 'notes',
  compatibility_date: '2026-01-01',
  assets: { directory: `./${SITE_FOLDER}`, not_found_handling: '404-page' },
};

export const HOSTS = {
  github: {
    files: { '.github/workflows/orrery.yml': WORKFLOW },
    nextStep: 'On GitHub, open Settings > Pages, and set Source to "GitHub Actions".',
  },
  netlify: {
    files: { 'netlify.toml': NETLIFY },
    nextStep:
      'On Netlify, import the repository. netlify.toml has the settings. On the free plan, each push to the main branch uses up credits.',
  },
  vercel: {
    files: { 'vercel.json': `${JSON.stringify(VERCEL, null, 2)}\n` },
    nextStep: `On Vercel, import the repository, and see that the project's Node.js version is ${NODE_VERSION}. For the dates from a private repository, add the environment variable VERCEL_DEEP_CLONE=true.`,
  },
  cloudflare: {
    files: { '.node-version': `${NODE_VERSION}\n` },
    nextStep: `On Cloudflare Pages, import the repository with the build command "sh ${BUILD_SCRIPT}" and the output directory "${SITE_FOLDER}". Set "site" in the configuration, and turn on the build cache.`,
  },
  'cloudflare-workers': {
    files: { '.node-version': `${NODE_VERSION}\n`, 'wrangler.jsonc': `${JSON.stringify(WRANGLER, null, 2)}\n` },
    nextStep: `On Cloudflare, import the repository as a Worker with the name in wrangler.jsonc and the build command "sh ${BUILD_SCRIPT}". Set "site" in the configuration, and turn on the build cache.`,
  },
} satisfies Record<string, Host>;

export const isHost = (name: string): name is keyof typeof HOSTS => Object.hasOwn(HOSTS, name);
