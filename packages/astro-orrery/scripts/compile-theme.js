// Compiles the theme through Astro once, so that the command line can render it without a bundler.
// Usage: compile-theme.js PACKAGE_ROOT OUT_FOLDER. The root is the source, or `dist` while the package is packed.
import { existsSync } from 'node:fs';
import { cp, rename, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'astro';
import { rolldown } from 'rolldown';

const [root = '', out = ''] = process.argv.slice(2).map((path) => resolve(path));
const extension = existsSync(join(root, 'src/index.ts')) ? 'ts' : 'js';
const fileOf = (/** @type {string} */ name) => join(root, `src/${name}.${extension}`).replaceAll('\\', '/');
const load = (/** @type {string} */ name) => import(pathToFileURL(fileOf(name)).href);

const { componentScripts } = await load('astro/component-scripts');
const { liveViewFiles } = await load('astro/live-view-files');
const { lowerStyles } = await load('astro/lower-styles');
const { themeRoutes } = await load('astro/routes');
const { themeModules } = await load('astro/theme-modules');
const { writeFiles } = await load('build/output-files');
const { BASE_MARK, DEV_SCRIPT, PAGES_FILE, PUBLIC_FOLDER } = await load('cli/theme/compiled-theme');
const { enterProject } = await load('cli/project');

const RUNTIME = fileOf('cli/theme/template-runtime');
const [SITE, ENTRY] = ['virtual:orrery/site', '\0entry'];
const SITE_SOURCE = `
  let current;
  export const use = (publication) => { current = publication; };
  export const getSite = () => current.site, getBlog = () => current.blog(), getSeo = () => current.seo();`;

/** Leaves to the second bundle what differs from a build through Astro. */
const keepOutside = {
  name: 'orrery:keep-outside',
  enforce: 'pre',
  resolveId(/** @type {string} */ id, /** @type {string} */ importer = '') {
    const isOwnRuntime = id === 'astro/compiler-runtime' && resolve(importer).startsWith(root);
    if (isOwnRuntime || id === SITE) return { id: isOwnRuntime ? 'orrery:runtime' : id, external: true };
    return undefined;
  },
};

/**
 * @param {'cjs' | 'es'} format
 * @param {import('rolldown').InputOptions} options
 */
async function bundle(format, options) {
  const bundler = await rolldown({ ...options, cwd: root, experimental: { attachDebugInfo: 'none' } });
  const { output } = await bundler.generate({ format, comments: false });
  await bundler.close();
  return output[0].code;
}

/**
 * Joins the pages that Astro has compiled, and all that they import, in one script.
 * @param {import('astro').SSRManifest} manifest
 * @param {Map<string, string>} chunks The file of each page's module.
 */
async function bundlePages({ routes, entryModules, inlinedScripts }, chunks) {
  const address = (/** @type {string} */ path) => `${BASE_MARK}/${path}`;
  const scripts = Object.entries(entryModules)
    .filter(([id]) => id.includes('?astro&type=script'))
    .map(([id, file]) => {
      const inline = inlinedScripts.get(id);
      return [
        id,
        inline ? `<script type="module">${inline}</script>` : `<script type="module" src="${address(file)}"></script>`,
      ];
    });
  const pages = routes.filter(({ routeData }) => chunks.has(routeData.route));
  const entry = `
    ${pages.map(({ routeData }, at) => `import * as page${at} from ${JSON.stringify(chunks.get(routeData.route))};`).join('')}
    import { renderToString } from 'orrery:runtime';
    export { use } from '${SITE}';
    const scripts = ${JSON.stringify(Object.fromEntries(scripts))};
    const define = (chunk, styles) => {
      const page = chunk.page();
      return { paths: page.getStaticPaths, render: (request, more) => renderToString(page.default, request, styles + more, scripts) };
    };
    export const pages = {${pages.map(({ routeData, styles }, at) => {
      const links = styles
        .map((sheet) =>
          sheet.type === 'inline'
            ? `<style>${sheet.content}</style>`
            : `<link rel="stylesheet" href="${address(sheet.src)}">`,
        )
        .join('');
      return `${JSON.stringify(routeData.route)}: define(page${at}, ${JSON.stringify(links)})`;
    })}};`;
  const sources = new Map([
    [ENTRY, entry],
    [`\0${SITE}`, SITE_SOURCE],
  ]);
  const code = await bundle('cjs', {
    input: ENTRY,
    platform: 'node',
    treeshake: { moduleSideEffects: false },
    plugins: [
      {
        name: 'theme',
        resolveId: (id) => (id === 'orrery:runtime' ? RUNTIME : [id, `\0${id}`].find((each) => sources.has(each))),
        load: (id) => sources.get(id),
      },
    ],
  });
  // Components and their scripts are named by their paths.
  return code.replaceAll(root.replaceAll('\\', '/'), '');
}

const project = enterProject();
const liveView = liveViewFiles();
/** @type {{ pattern: string, entrypoint: URL }[]} */
const routes = themeRoutes(project.root, '', {});
const chunks = new Map();
const findChunks = {
  name: 'orrery:find-chunks',
  writeBundle(/** @type {{ dir: string }} */ { dir }, /** @type {object} */ written) {
    for (const { fileName, moduleIds = [], exports } of Object.values(written)) {
      const files = moduleIds.map((/** @type {string} */ id) => resolve(id));
      const route = routes.find(({ entrypoint }) => files.includes(fileURLToPath(entrypoint)));
      if (route && exports.includes('page')) chunks.set(route.pattern, join(dir, fileName));
    }
  },
};

let pagesCode = '';
/** Takes the place of Astro's rendering, at which point its server code is on the disk. */
const keepPages = (/** @type {import('astro').AstroPrerenderer} */ own) => ({
  ...own,
  async setup() {
    await own.setup?.();
    // Astro does not promise this, so the test that compares both ways of building holds it.
    const { app } = /** @type {typeof own & { app: { manifest: import('astro').SSRManifest } }} */ (own);
    pagesCode = await bundlePages(app.manifest, chunks);
  },
  getStaticPaths: async () => [],
});

/** @type {import('astro').AstroIntegration['hooks']} */
const hooks = {
  'astro:config:setup'({ config, injectRoute, updateConfig }) {
    for (const route of routes) injectRoute(route);
    const { plugin } = themeModules({ css: [], components: {} }, config.root);
    const plugins = [keepOutside, plugin, componentScripts, lowerStyles, liveView.plugin, findChunks];
    updateConfig({ vite: { plugins } });
  },
  'astro:build:start': ({ setPrerenderer }) => setPrerenderer(keepPages),
};
await build({ ...project, base: BASE_MARK, integrations: [{ name: 'orrery:compile-theme', hooks }] });

// Several builds may compile at once, and none may see half a theme.
const unfinished = `${out}.${process.pid}`;
await cp(project.outDir, join(unfinished, PUBLIC_FOLDER), { recursive: true });
await writeFiles(liveView.files, join(unfinished, PUBLIC_FOLDER));
await writeFile(join(unfinished, PAGES_FILE), pagesCode);
await writeFile(join(unfinished, DEV_SCRIPT), await bundle('es', { input: fileOf('client/dev-page') }));
await rename(unfinished, out).catch(async (error) => {
  await rm(unfinished, { recursive: true });
  if (!existsSync(out)) throw error;
});
