import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import type { AstroConfig, AstroInlineConfig } from 'astro';
import { globSync } from 'tinyglobby';
import type { Log } from '../../build/reporter.ts';
import { reasonOf } from '../../core/diagnostics/diagnostic.ts';
import { type Slug, slugOfPageFile } from '../../core/index/slug.ts';
import { removeTree } from '../../core/system/file-trees.ts';
import type { LoadedEntry } from '../../host/loaded-entries.ts';
import { type BuiltPages, marksIn } from '../../host/shown-posts.ts';

/** Set in the trial's process, to the configuration that it adds to the site's own. */
export const TRIAL_VARIABLE = 'ORRERY_TRIAL_BUILD';

/** The one failure that is the same at every try. */
export const NOT_CONFIGURED = 'Orrery is not in a configuration file that Astro finds by itself or through --config.';

export type TrialResult = { pages: [Slug, string[]][]; entries: LoadedEntry[] } | { failure: string };

/** The pages that a trial built, with the entries that the site's loaders gave. */
export type Trial = BuiltPages & { loaded: LoadedEntry[] };

export const trialFolder = (cacheDir: URL): string => fileURLToPath(new URL('orrery-trial/', cacheDir));

export const isTrialBuild = (): boolean => process.env[TRIAL_VARIABLE] !== undefined;

/** The pages in a trial's output. A redirect is not one. */
export function readBuiltPages(folder: string): [Slug, string[]][] {
  return globSync('**/*.html', { cwd: folder, dot: true })
    .sort()
    .flatMap((file): [Slug, string[]][] => {
      const html = readFileSync(join(folder, file), 'utf8');
      const marks = marksIn(html);
      const isRedirect = marks.length === 0 && /<meta http-equiv="refresh" content="\d+;\s*url=/i.test(html);
      return isRedirect ? [] : [[slugOfPageFile(file.normalize('NFC')), marks]];
    });
}

/** Astro tells an integration neither its configuration file nor its mode. */
function readFlags(): AstroInlineConfig {
  const options = { config: { type: 'string' }, mode: { type: 'string' } } as const;
  const { config, mode } = parseArgs({ options, strict: false }).values;
  return { ...(typeof config === 'string' && { configFile: config }), ...(typeof mode === 'string' && { mode }) };
}

/**
 * Builds the site once on the side, to see which posts it shows, and where. Astro renders Markdown before it asks
 * any page for its paths, so within one build a link or an embed is written before that can be known.
 * It takes a process of its own, since Astro and other integrations keep their state in modules.
 */
async function runTrialBuild({ root, cacheDir, site, base }: AstroConfig): Promise<Trial> {
  // Astro drops its rendered posts when the configuration changes, so the trial keeps its own, in a fixed place.
  const folder = trialFolder(cacheDir);
  const outDir = join(folder, 'out');
  const added = { ...readFlags(), root: fileURLToPath(root), site, base, outDir, cacheDir: join(folder, 'cache') };
  const child = fork(new URL(`./trial-process${extname(import.meta.url)}`, import.meta.url), process.argv.slice(2), {
    env: { ...process.env, [TRIAL_VARIABLE]: JSON.stringify(added), ASTRO_TELEMETRY_DISABLED: '1' },
    // With the others, such as `--eval` or `--inspect`, it would run something else or wait.
    execArgv: process.execArgv.filter((flag) => /^--(?:max|min|initial|experimental)-/.test(flag)),
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  const results: TrialResult[] = [];
  child.on('message', (result: TrialResult) => results.push(result));
  const [code, signal] = await once(child, 'close');
  removeTree(outDir);
  const [result = { failure: `It ended with ${signal ?? code}.` }] = results;
  if ('failure' in result) throw new Error(result.failure);
  return Object.assign(new Map(result.pages), { loaded: result.entries });
}

/** Resolves to nothing, with a warning, if the trial fails for good. `noun` is what the log calls an entry. */
export async function tryTrialBuild(config: AstroConfig, log: Log, noun: 'post' | 'note'): Promise<Trial | undefined> {
  log.info(`Building the pages once on the side, to see which ${noun}s the site shows.`);
  try {
    // A build can fail by chance, and this one's failure would publish what the site holds back.
    return await runTrialBuild(config).catch((error) =>
      reasonOf(error) === NOT_CONFIGURED ? Promise.reject(error) : runTrialBuild(config),
    );
  } catch (error) {
    log.warn(
      `Orrery could not see which ${noun}s the site shows, because its trial build failed: ${reasonOf(error)}\n` +
        `  The build goes on, and stops if a ${noun} turns out to have no page where Orrery expects it.`,
    );
    return undefined;
  }
}
