import { MOST_NOTES_FOR_BASELINE, type Settings, type Stage, type VaultSource } from './arguments.ts';
import {
  type BuildCost,
  compareWithColdBuild,
  readPublished,
  timeCheck,
  timeColdBuild,
  timePeerBuild,
  timeRebuild,
} from './builds.ts';
import { type DevTimes, timeDev } from './dev.ts';
import { createEditor } from './edit-note.ts';
import { type LayoutTimes, timeLayout } from './layout.ts';
import { measureSky } from './sky.ts';
import type { Cost } from './time-command.ts';
import { createWorkspace } from './workspace.ts';

/** Lists hold one entry a run. What was skipped or failed is empty or absent. */
export interface Results {
  name: string;
  notes?: number;
  editedNote?: string;
  cold: BuildCost[];
  peer: BuildCost[];
  check: Cost[];
  rebuild: BuildCost[];
  linkRebuild: BuildCost[];
  /** Each right after a run's rebuilds, so that a machine whose speed drifts treats them alike. */
  coldAfterRebuild: BuildCost[];
  rebuildDifferences?: string[];
  dev?: DevTimes;
  sky?: Awaited<ReturnType<typeof measureSky>>;
  layout?: LayoutTimes;
  failures: string[];
}

const DIFFERENCES_SHOWN = 10;

/** Measures one vault inside `root`. A step that fails is recorded, so that it does not cost the other figures. */
export async function measureVault(root: string, source: VaultSource, settings: Settings): Promise<Results> {
  const { stages, runs, peer } = settings;
  const results: Results = {
    name: source.name,
    cold: [],
    peer: [],
    check: [],
    rebuild: [],
    linkRebuild: [],
    coldAfterRebuild: [],
    failures: [],
  };

  async function attempt(step: string, job: () => Promise<unknown>): Promise<void> {
    console.error(`${source.name}: ${step}`);
    try {
      await job();
    } catch (error) {
      results.failures.push(`${step}: ${error instanceof Error ? error.message : error}`);
    }
  }
  const stage = (name: Stage, job: () => Promise<void>) => (stages.has(name) ? attempt(name, job) : undefined);

  await attempt('cold build', async () => {
    const space = createWorkspace(root, source);
    // In turns, so that a machine whose speed drifts treats both alike.
    for (let run = 0; run < (stages.has('build') ? runs : 1); run++) {
      results.cold.push(await timeColdBuild(space));
      if (peer && stages.has('build') && results.peer.length === run)
        await attempt("peer's build", async () => results.peer.push(await timePeerBuild(space, peer)));
    }
    const published = readPublished(space);
    const editor = createEditor(space.vault, published);
    const hasBaseline = settings.wantsBaseline && published.length <= MOST_NOTES_FOR_BASELINE;
    results.notes = published.length;
    results.editedNote = editor.note.path;

    await stage('check', async () => {
      for (let run = 0; run < runs; run++) results.check.push(await timeCheck(space));
    });
    await stage('sky', async () => {
      results.sky = await measureSky(space, editor.note.url, hasBaseline);
      if (results.sky.ours.pointerMs.length === 0) throw new Error('No star answered the pointer.');
    });
    await stage('layout', async () => {
      results.layout = timeLayout(space.out, runs, hasBaseline);
    });
    // The stages that edit the vault come last.
    await stage('rebuild', async () => {
      const differences: string[] = [];
      for (let run = 0; run < runs; run++) {
        results.rebuild.push(await timeRebuild(space, editor, 'prose'));
        results.linkRebuild.push(await timeRebuild(space, editor, 'link'));
        const compared = await compareWithColdBuild(space);
        results.coldAfterRebuild.push(compared.cost);
        differences.push(...compared.differences);
      }
      results.rebuildDifferences = differences;
      if (differences.length === 0) return;
      const shown = differences.slice(0, DIFFERENCES_SHOWN).join('\n');
      throw new Error(`Files that differ from a cold build's (${differences.length}):\n${shown}`);
    });
    await stage('dev', async () => {
      results.dev = await timeDev(space, editor, runs);
    });
  });
  return results;
}
