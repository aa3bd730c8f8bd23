import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { remove } from './files.ts';

export function succeeds([command, ...args], env) {
  const options = { env: { ...env, DEBIAN_FRONTEND: 'noninteractive' }, stdio: ['ignore', 'ignore', 'inherit'] };
  return spawnSync(command, args, options).status === 0;
}

/** `choices` are lists of packages, and the first that apt has is taken. */
function runApt(apt, choices, env, run) {
  // One unreachable source fails the update, though the others may still have the package.
  run([...apt, 'update'], env);
  return choices.some((names) => run([...apt, 'install', '-y', '--no-install-recommends', ...names], env));
}

/** Installs for the whole machine. It calls `sudo` only where `CI` or `TEST_SUDO` is set. */
export function installWithApt(choices, env, { isRoot, run }) {
  const maySudo = [env.CI, env.TEST_SUDO].some((value) => value && !['0', 'false'].includes(value));
  if (!isRoot && !maySudo) return false;
  return runApt([...(isRoot ? [] : ['sudo', '-n']), 'apt-get', '-qq'], choices, env, run);
}

const LAUNCHER = `#!/bin/sh
here=$(dirname "$0")
for folder in "$here"/usr/lib/*-linux-gnu* "$here"/usr/lib/*-linux-gnu*/pulseaudio "$here"/lib/*-linux-gnu*; do
  export LD_LIBRARY_PATH="$folder\${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
done
export XDG_DATA_DIRS="$here/usr/share:\${XDG_DATA_DIRS:-/usr/share}"
`;

/**
 * Unpacks apt's packages, and the libraries that the machine lacks, into `folder`. That needs no root.
 * `folder/start` then runs the first of `programs` that they hold.
 */
export function unpackFromApt(choices, programs, folder, env, { run }) {
  const state = join(folder, 'apt');
  for (const part of ['lists', 'archives']) mkdirSync(join(state, part, 'partial'), { recursive: true });
  const settings = [`Dir::State::Lists=${state}/lists`, `Dir::Cache=${state}`, 'Debug::NoLocking=1'];
  if (runApt(['apt-get', '-qq', '--download-only', ...settings.flatMap((each) => ['-o', each])], choices, env, run)) {
    for (const name of readdirSync(join(state, 'archives')).filter((each) => each.endsWith('.deb')))
      run(['dpkg-deb', '--extract', join(state, 'archives', name), folder], env);
  }
  remove(state);
  const program = programs.find((path) => existsSync(join(folder, path)));
  if (program) writeFileSync(join(folder, 'start'), `${LAUNCHER}exec "$here/${program}" "$@"\n`, { mode: 0o755 });
}

export function downloadWithPlaywright(name) {
  const cli = join(dirname(createRequire(import.meta.url).resolve('playwright-core/package.json')), 'cli.js');
  spawnSync(process.execPath, [cli, 'install', '--no-shell', name], { stdio: 'inherit' });
}
