import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { makeScratch, remove, writeTree } from '../../../../../test/support/files.ts';
import { BUILD_SCRIPT, buildFiles, SITE_FOLDER, TARBALL } from './templates.ts';

const git = (cwd, ...args) =>
  spawnSync('git', ['-c', 'user.name=A', '-c', 'user.email=a@example.org', ...args], { cwd, encoding: 'utf8' }).stdout;

test.each([
  ['fetches the history of a repository that it can read', 'notes', '2\n', false],
  ['says so when it cannot', 'private', '1\n', true],
])('in a shallow clone without a remote, as on Vercel, the script %s', (_what, name, commits, isTold) => {
  const scratch = makeScratch();
  onTestFinished(() => remove(scratch));
  const origin = writeTree(join(scratch, 'ann/notes.git'), buildFiles('', '7.0.0'));
  git(origin, 'init');
  git(origin, 'add', '.');
  for (const message of ['One', 'Two']) git(origin, 'commit', '--no-gpg-sign', '--allow-empty', '-m', message);
  git(scratch, 'clone', '--depth=1', pathToFileURL(origin).href, 'clone');
  const clone = join(scratch, 'clone');
  git(clone, 'remote', 'remove', 'origin');
  git(clone, 'config', `url.${pathToFileURL(scratch)}/.insteadOf`, 'https://github.com/');

  const vercel = { VERCEL_GIT_PROVIDER: 'github', VERCEL_GIT_REPO_OWNER: 'ann', VERCEL_GIT_REPO_SLUG: name };
  // Without the tarball, it stops before it installs anything.
  const { stderr } = spawnSync('sh', [BUILD_SCRIPT], {
    cwd: clone,
    encoding: 'utf8',
    env: { ...process.env, ...vercel, GIT_ALLOW_PROTOCOL: 'file' },
  });
  expect(git(clone, 'rev-list', '--count', 'HEAD')).toBe(commits);
  expect(stderr.includes('without the full Git history')).toBe(isTold);
  expect(stderr).toContain('astro-orrery.tgz');
});

/** Installs an `orrery` whose site is the list of the builds that its cache has seen. */
const NPM = `#!/bin/sh
mkdir -p node_modules/.bin
cat > node_modules/.bin/orrery <<'END'
#!/bin/sh
case "$XDG_CACHE_HOME" in "$PWD"/*) exit 1 ;; esac
mkdir -p "$XDG_CACHE_HOME/astro-orrery" "$4"
echo built >> "$XDG_CACHE_HOME/astro-orrery/builds"
cp "$XDG_CACHE_HOME/astro-orrery/builds" "$4"
END
chmod +x node_modules/.bin/orrery
`;

test.each([
  ['NETLIFY', 'build/cache'],
  ['VERCEL', 'repository/node_modules/.cache'],
  ['CF_PAGES', 'home/.npm'],
  ['WORKERS_CI', 'home/.npm'],
  ['NO_HOST', 'own'],
  ['NETLIFY', undefined],
])('under %s, the cache is kept in %s and never used within the vault', (host, kept) => {
  const scratch = writeTree(makeScratch(), { 'bin/npm': NPM, ...(kept ? {} : { build: 'No folder' }) });
  onTestFinished(() => remove(scratch));
  chmodSync(join(scratch, 'bin/npm'), 0o755);
  const cwd = writeTree(join(scratch, 'repository'), { ...buildFiles('', '7.0.0'), [TARBALL]: '' });
  const env = {
    [host]: '1',
    PATH: join(scratch, 'bin') + delimiter + process.env.PATH,
    HOME: join(scratch, 'home'),
    XDG_CACHE_HOME: join(scratch, 'own'),
    NETLIFY_BUILD_BASE: join(scratch, 'build'),
  };
  for (const _deploy of [1, 2]) {
    const { status, stderr } = spawnSync('sh', [BUILD_SCRIPT], { cwd, env, encoding: 'utf8' });
    expect([status, stderr.includes('could not be kept')]).toEqual([0, !kept]);
  }
  const seen = 'built\n'.repeat(kept ? 2 : 1);
  expect(readFileSync(join(cwd, SITE_FOLDER, 'builds'), 'utf8')).toBe(seen);
  if (kept) expect(readFileSync(join(scratch, kept, 'astro-orrery/builds'), 'utf8')).toBe(seen);
});
