import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { inject } from 'vitest';
import { ROOT, readJson } from './files.ts';

const PACKAGE = 'packages/astro-orrery';
const isSource = (path) => !['node_modules', 'dist', '.astro'].includes(basename(path));

/** Runs a program as a user's shell would, without the settings that the test runner and pnpm hand down. */
export async function shell(program, args, cwd, extraEnv = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(VITEST|NODE_(ENV|PATH)$|TEST$|BASE_URL$|MODE$|DEV$|PROD$|SSR$|npm_config_(package|call)$)/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), NO_COLOR: '1', ...extraEnv };
  try {
    return (await promisify(execFile)(program, args, { cwd, env })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** Packs a copy of the repository, so that the checkout's own `dist` is left alone. */
async function pack(stage) {
  for (const path of ['package.json', 'README.md', 'LICENSE', '.gitignore', PACKAGE]) {
    cpSync(join(ROOT, path), join(stage, path), { recursive: true, filter: isSource });
  }
  symlinkSync(join(ROOT, 'node_modules'), join(stage, 'node_modules'), 'junction');
  await shell('npm', ['pack'], stage);
  const { name, version } = readJson(stage, 'package.json');
  return join(stage, `${name}-${version}.tgz`);
}

/** The path of the package's tarball. The first test file to ask packs it, and the others wait for that. */
export async function packOnce() {
  const stage = join(inject('scratch'), 'packed');
  const [tarball, failure] = [join(stage, 'astro-orrery.tgz'), join(stage, 'failure.txt')];
  const isFirst = mkdirSync(stage, { recursive: true }) !== undefined;
  if (isFirst) {
    await pack(stage).then(
      (packed) => renameSync(packed, tarball),
      (error) => writeFileSync(failure, String(error)),
    );
  }
  while (!existsSync(tarball)) {
    if (existsSync(failure)) throw new Error(`The package could not be packed. ${readFileSync(failure, 'utf8')}`);
    await sleep(100);
  }
  return tarball;
}

/** Installs the tarball and the dependencies of the project in `root`. `astro` is the script to give to Node. */
export async function installInto(root) {
  const manifest = readJson(root, 'package.json');
  manifest.dependencies = { ...manifest.dependencies, 'astro-orrery': `file:${await packOnce()}` };
  writeFileSync(join(root, 'package.json'), JSON.stringify(manifest, null, 2));
  await shell('pnpm', ['install', '--prefer-offline', '--ignore-scripts', '--no-frozen-lockfile'], root);
  const astro = join(root, 'node_modules/astro');
  return { root, astro: join(astro, readJson(astro, 'package.json').bin.astro) };
}

/** Installs a fresh copy of `test/hosts/NAME` outside the checkout. */
export function installHost(name) {
  const root = mkdtempSync(join(inject('scratch'), `${name}-`));
  cpSync(join(ROOT, 'test/hosts', name), root, { recursive: true, filter: isSource });
  return installInto(root);
}
