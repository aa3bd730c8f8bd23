import { type AstroInlineConfig, build, dev, preview } from 'astro';
import { setupError } from '../integration/errors.ts';
import { isWithin, realPath } from '../integration/folders.ts';
import { createIntegration } from '../integration/integration.ts';
import type { Finished } from '../integration/publication.ts';
import { type Log, summarize } from '../integration/reporter.ts';
import { HOME } from '../links/assign-slugs.ts';
import { createUrls } from '../links/urls.ts';
import type { Flags } from './arguments.ts';
import { assertReplaceable, installSite, readManifest } from './output-folder.ts';
import { enterProject } from './project.ts';
import { assertReportable, writeReport } from './report.ts';

const log: Log = { info: console.log, warn: console.warn };

async function buildInProject(vault: string, project: AstroInlineConfig): Promise<Finished> {
  let built: Finished | undefined;
  const onBuilt = (publication: Finished) => {
    built = publication;
  };
  log.info(`Building ${vault}`);
  await build({ ...project, integrations: [createIntegration({ vault }, { log, onBuilt })] });
  if (!built) throw new Error('Astro ended without building the site.');
  return built;
}

function announce(port: number, { host = 'localhost', base = '/' }: Flags): void {
  const origin = `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
  const home = createUrls({ base, trailingSlash: 'ignore', format: 'directory' }).page(HOME);
  log.info(`Serving ${origin}${home} (Ctrl-C stops)`);
}

async function runBuild(vault: string, flags: Flags): Promise<void> {
  // Run from inside the vault, the site goes beside it.
  const out = realPath(flags.out ?? (isWithin(vault, realPath('dist')) ? `${vault}-site` : 'dist'));
  const report = flags.report && realPath(flags.report);
  assertReplaceable(out, vault);
  if (report) assertReportable(report, vault, out);

  const project = enterProject(flags);
  const publication = await buildInProject(vault, project);
  // Again, because a long build leaves time for something to be put there.
  assertReplaceable(out, vault);
  installSite(project.outDir, out, flags.base ?? '/');
  if (report) writeReport(report, publication);
  log.info(`${summarize(publication)}. Built in ${process.uptime().toFixed(1)} s: ${out}`);
}

async function runDev(vault: string, flags: Flags): Promise<void> {
  const server = await dev({ ...enterProject(flags), integrations: [createIntegration({ vault }, { log })] });
  announce(server.address.port, flags);
}

async function runPreview(vault: string, given: Flags): Promise<void> {
  const out = given.out && realPath(given.out);
  const earlier = out ? readManifest(out) : undefined;
  if (out && !earlier)
    throw setupError(`There is no build in "${out}".`, 'Run "orrery build" first, or leave out --out.');
  const flags = earlier ? { ...given, base: earlier.base } : given;
  const project = enterProject(flags);
  if (!out) log.info(summarize(await buildInProject(vault, project)));
  const server = await preview({ ...project, outDir: out || project.outDir });
  announce(server.port, flags);
}

export const COMMANDS = { build: runBuild, dev: runDev, preview: runPreview };
