import { existsSync, mkdtempSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { parse } from 'yaml';
import { serve, shareBrowser } from './support/browser.ts';
import { readJson, readTree, writeTree } from './support/files.ts';
import { packOnce, shell } from './support/hosts.ts';
import { ORRERY, run, runOrThrow } from './support/processes.ts';

const VAULT = `-Ann's "notes" $(touch ran) \`touch ran\` $HOME`;
const TITLE = '</title></a><script>window.injected = 1</script>';
const NOTES = {
  'Trips/Kyoto.md': `---\ntitle: "${TITLE}"\npermalink: kyoto\naliases: [Japan/Old capital, Nickname, Diary/Secret]\n---\n## Temples\n%% Unsaid %%`,
  'Diary/Secret.md': '---\ndraft: true\npermalink: secret-page\naliases: [Old/Secret]\n---\nSecret Unsaid',
};

const open = shareBrowser();
const folder = (files) => writeTree(mkdtempSync(join(inject('scratch'), 'deploy-')), files);
const git = (cwd, ...args) =>
  shell('git', ['-c', 'user.name=A', '-c', 'user.email=a@example.org', '-c', 'commit.gpgsign=false', ...args], cwd);

describe('init', () => {
  test('adds only a configuration that works, and asks nothing without a terminal', async () => {
    const vault = join(folder({ [`${VAULT}/A.md`]: 'A' }), VAULT);
    await runOrThrow([ORRERY, 'init'], vault);
    expect(Object.keys(readTree(vault))).toEqual(['A.md', 'orrery.config.mjs']);
    expect(await runOrThrow([ORRERY, 'check', '--strict'], vault)).toContain('1 note, 0 links, 0 withheld, 0 warnings');
  });

  test.each([
    ['outside a repository', {}, 'github', /no repository.*git init/s],
    ['beside a misnamed configuration', { 'orrery.config.json': '{}' }, 'github', /looks like a configuration/],
    ['for an unknown host', {}, 'gitlab', /one of github, netlify, vercel, cloudflare/],
  ])('writes nothing %s', async (_name, files, host, message) => {
    const vault = folder(files);
    const ceiling = { GIT_CEILING_DIRECTORIES: inject('scratch') };
    const { code, log } = await run([ORRERY, 'init', '--deploy', host], vault, ceiling);
    expect([code, log, readTree(vault)]).toEqual([1, expect.stringMatching(message), files]);
  });

  test('has a Worker serve the built site, and its page for a wrong address', async () => {
    const vault = folder({ '.orrery/astro-orrery.tgz': 'Earlier' });
    await git(vault, 'init');
    await runOrThrow([ORRERY, 'init', '--deploy', 'cloudflare-workers'], vault);
    expect(readJson(vault, 'wrangler.jsonc').assets).toEqual({
      directory: './.orrery/site',
      not_found_handling: '404-page',
    });
  });

  test('replaces no file, follows no link in a file’s place, and names what Git ignores', async () => {
    const files = {
      'orrery.config.mjs': 'export default {};',
      'netlify.toml': '# Mine',
      '.orrery/astro-orrery.tgz': 'Earlier',
      '.gitignore': '*.sh',
    };
    const vault = folder(files);
    symlinkSync(join(vault, 'elsewhere'), join(vault, '.orrery/.gitattributes'));
    await git(vault, 'init');
    const log = await runOrThrow([ORRERY, 'init', '--deploy', 'netlify'], vault);
    expect(readTree(vault)).toMatchObject(files);
    expect(existsSync(join(vault, 'elsewhere'))).toBe(false);
    expect(log).toMatch(/warning: Kept netlify\.toml.*Git ignores \.orrery\/build\.sh/s);
  });
});

describe('a pushed vault, built by its workflow’s command', () => {
  let [clone, site, log, checkout, cache] = [];

  beforeAll(async () => {
    // After an edit, packing and `init` would both compile into the same folder.
    await packOnce();
    const notes = Object.entries(NOTES).map(([path, text]) => [`${VAULT}/${path}`, text]);
    const repository = folder({ ...Object.fromEntries(notes), 'Outside.md': 'Secret Unsaid', '.gitignore': '*.tgz' });
    const commit = () => git(repository, 'add', '.').then(() => git(repository, 'commit', '-m', 'Write'));
    await git(repository, 'init');
    await commit();
    log = await runOrThrow([ORRERY, 'init', `./${VAULT}`, '--deploy', 'github'], repository);
    await commit();

    clone = folder({});
    await git(clone, 'clone', '--depth=1', pathToFileURL(repository).href, '.');
    const { steps } = parse(readFileSync(join(clone, '.github/workflows/orrery.yml'), 'utf8')).jobs.publish;
    checkout = steps[0].with;
    const build = steps.find((step) => step.run);
    const context = {
      'steps.pages.outputs.origin': 'https://ann.example',
      'steps.pages.outputs.base_path': '/garden',
      'runner.temp': folder({}),
    };
    const evaluate = (text) => text.replace(/\$\{\{ (\S+) \}\}/g, (_, name) => context[name]);
    const env = Object.entries(build.env).map(([name, value]) => [name, evaluate(value)]);
    const restoring = steps.slice(0, steps.indexOf(build)).find(({ uses }) => uses?.startsWith('actions/cache@'));
    cache = evaluate(restoring.with.path);
    await shell('sh', ['-ec', build.run], clone, { ...Object.fromEntries(env), npm_config_prefer_offline: 'true' });
    site = join(clone, steps.find(({ uses }) => uses?.includes('upload-pages-artifact')).with.path);
  });

  test('was warned about public repositories', () => {
    expect(log).toContain('Anyone can read a public repository');
  });

  test('is under the base path, with the vault’s name as text', async () => {
    expect(readJson(site, 'graph.json').nodes.map(({ name, url }) => [name, url])).toEqual([
      [VAULT, '/garden/'],
      [TITLE, '/garden/kyoto/'],
    ]);
    expect(await git(clone, 'status', '--porcelain')).toBe('');
  });

  test('leaves a cache where the workflow saves it, with published text alone', () => {
    const kept = Object.values(readTree(cache)).join();
    expect(kept).toContain('Temples');
    expect(kept).not.toMatch(/Unsaid/);
  });

  test('is checked out with the files of Git LFS', () => {
    expect(checkout.lfs).toBe(true);
  });

  test('has its full history, even from a shallow clone', async () => {
    expect(await git(clone, 'rev-list', '--count', 'HEAD')).toBe('2\n');
  });

  test('has a redirect for each old path, and none for a withheld note', () => {
    const files = Object.entries(readTree(site));
    const redirects = files.filter(([, text]) => text.includes('http-equiv="refresh"'));
    expect(redirects.map(([path]) => path)).toEqual(['japan/old-capital/index.html', 'trips/kyoto/index.html']);
    expect(redirects[0][1]).toMatch(
      /content="noindex".*rel="canonical" href="https:\/\/ann\.example\/garden\/kyoto\/"/,
    );
    expect(files.filter(([path, text]) => /secret/i.test(path + text)).map(([path]) => path)).toEqual([]);
  });

  test.each([
    ['with its query and fragment', true, 'kyoto/?from=feed#temples'],
    ['without JavaScript', false, 'kyoto/'],
  ])('sends a reader on %s', async (_name, javaScriptEnabled, destination) => {
    const home = await serve(site, '/garden/');
    const page = await open(home, { javaScriptEnabled, reducedMotion: 'reduce' });
    await page.goto(`${home}trips/kyoto/?from=feed#temples`, { waitUntil: 'commit' });
    await page.waitForSelector('[data-orrery-body]');
    expect(page.url().replace(javaScriptEnabled ? '' : /#.*/, '')).toBe(home + destination);
  });

  test('keeps a title as text in a redirect', () => {
    const html = readFileSync(join(site, 'trips/kyoto/index.html'), 'utf8');
    expect(html.match(/<script>.*?<\/script>/g)).toEqual([expect.not.stringContaining('injected')]);
  });
});
