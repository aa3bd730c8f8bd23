import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CALLER_FOLDER } from './arguments.ts';
import type { Change, Editor, Note } from './edit-note.ts';
import { findDifferences, weighFolder } from './folders.ts';
import { ORRERY, remove } from './support.js';
import { type Cost, timeCommand } from './time-command.ts';
import { apart, envOf, makeCold, SITE_FLAGS, type Workspace } from './workspace.ts';

export interface BuildCost extends Cost {
  outputBytes: number;
}

const reportOf = ({ root }: Workspace): string => join(root, 'report.json');

function timeOrrery(space: Workspace, command: string, ...flags: string[]): Promise<Cost> {
  const args = [ORRERY, command, space.vault, ...SITE_FLAGS, ...flags];
  return timeCommand([process.execPath, ...args], space.root, envOf(space));
}

async function timeBuild(space: Workspace): Promise<BuildCost> {
  const cost = await timeOrrery(space, 'build', '--out', space.out, '--report', reportOf(space));
  return { ...cost, outputBytes: weighFolder(space.out) };
}

export const timeColdBuild = (space: Workspace): Promise<BuildCost> => timeBuild(makeCold(space));

export const timeCheck = (space: Workspace): Promise<Cost> => timeOrrery(makeCold(apart(space, 'check')), 'check');

/** The notes that the last build published. */
export const readPublished = (space: Workspace): Note[] => JSON.parse(readFileSync(reportOf(space), 'utf8')).notes;

/** The peer gets a fresh copy of the vault each time, since it may keep a cache there or change the notes. */
export async function timePeerBuild(ours: Workspace, command: string): Promise<BuildCost> {
  const space = { ...makeCold(apart(ours, 'peer')), vault: join(ours.root, 'peer-vault') };
  cpSync(ours.vault, space.vault, { recursive: true, preserveTimestamps: true });
  // The paths travel in variables, so the shell never reads them as code.
  const script = command.replace(/(["']?)\{(vault|out)\}\1/g, (_, _quote, name) => `"$BENCH_${name.toUpperCase()}"`);
  const env = { ...envOf(space), BENCH_VAULT: space.vault, BENCH_OUT: space.out };
  const cost = await timeCommand(['sh', '-c', script], CALLER_FOLDER, env);
  const outputBytes = existsSync(space.out) ? weighFolder(space.out) : 0;
  if (outputBytes === 0) throw new Error("The peer's command wrote nothing to {out}.");
  for (const folder of [space.vault, space.out]) remove(folder);
  return { ...cost, outputBytes };
}

/** Edits one note, and builds over the last build with its cache. */
export async function timeRebuild(space: Workspace, editor: Editor, change: Change): Promise<BuildCost> {
  const { word, save } = editor.prepare(change);
  save();
  const cost = await timeBuild(space);
  const page = join(space.out, decodeURIComponent(editor.note.url), 'index.html');
  if (!readFileSync(page, 'utf8').includes(word)) throw new Error(`The page of "${editor.note.path}" lacks the edit.`);
  return cost;
}

/** A cold build of the vault as it is now, and the files in which the last build differs from it. */
export async function compareWithColdBuild(space: Workspace): Promise<{ cost: BuildCost; differences: string[] }> {
  const cold = apart(space, 'comparison');
  const cost = await timeColdBuild(cold);
  const differences = findDifferences(space.out, cold.out);
  remove(cold.out);
  return { cost, differences };
}
