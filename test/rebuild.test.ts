import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { digestOf } from '../packages/astro-orrery/src/core/cache.ts';
import { readTree, writeTree } from './support/files.ts';
import { ORRERY, runOrThrow, start } from './support/processes.ts';
import { sharedSite } from './support/sites.ts';

const rich = await sharedSite('rich');
const workplace = () => mkdtempSync(join(inject('scratch'), 'rebuild-'));
const BUILD = [ORRERY, 'build', rich.vault, '--base', '/blog/'];

/** Which files differ, so that a failure does not print a whole site. */
function differences(out) {
  const [built, cold] = [readTree(out), readTree(rich.out)];
  return Object.keys({ ...built, ...cold }).filter((path) => built[path] !== cold[path]);
}

test('two builds at once, into one folder and from a damaged cache, give the bytes of a cold build', async () => {
  const cwd = workplace();
  const caches = join(cwd, 'caches');
  const own = join('astro-orrery', digestOf(rich.vault));
  cpSync(join(process.env.XDG_CACHE_HOME, own), join(caches, own), { recursive: true });
  const kept = Object.keys(readTree(caches));
  expect(kept.length).toBeGreaterThan(0);
  for (const file of kept.map((path) => join(caches, path))) {
    const bytes = readFileSync(file);
    writeFileSync(file, bytes.fill('damaged', bytes.length >> 1));
  }
  await Promise.all([1, 2].map(() => runOrThrow(BUILD, cwd, { XDG_CACHE_HOME: caches })));
  expect(differences(join(cwd, 'dist'))).toEqual([]);
});

test('a build that is interrupted while it writes leaves the earlier site whole, and nothing behind', async () => {
  const cwd = workplace();
  const temporary = writeTree(join(cwd, 'temporary'), {});
  cpSync(rich.out, join(cwd, 'dist'), { recursive: true });
  // Enough pages that it cannot end between two looks.
  const notes = Object.fromEntries(Array.from({ length: 1000 }, (_, at) => [`notes/${at}.md`, '']));
  const build = start([ORRERY, 'build', writeTree(join(cwd, 'vault'), notes)], cwd, { TMPDIR: temporary });
  const projects = () => readdirSync(temporary).filter((name) => name.startsWith('orrery-'));
  const hasPages = () => projects().some((name) => existsSync(join(temporary, name, 'dist/notes')));
  await expect.poll(hasPages, { interval: 10, timeout: 100_000 }).toBe(true);
  expect((await build.stop()).code).not.toBe(0);
  expect([differences(join(cwd, 'dist')), projects()]).toEqual([[], []]);
});

test('a warm build answers each kind of query again, in a callout, an embed and a canvas', async () => {
  const cwd = workplace();
  const queries = ['dataview\nLIST cargo FROM #ship', 'tasks\nnot done', 'query\ntag:#ship "carries"'];
  const text = queries.map((query) => `\`\`\`${query}\n\`\`\``).join('\n\n');
  const ship = (cargo) => ({
    'Ship.md': `---\ncargo: field ${cargo}\n---\n#ship carries ${cargo}\n\n- [ ] unload ${cargo}`,
  });
  const card = { id: 'a', type: 'text', text, x: 0, y: 0, width: 400, height: 400 };
  const vault = writeTree(join(cwd, 'vault'), {
    ...ship('salt'),
    'Callout.md': `> [!note]\n${text.replace(/^/gm, '> ')}`,
    'Embed.md': '![[Callout]]',
    'Board.md': '![[Board.canvas]]',
    'Board.canvas': JSON.stringify({ nodes: [card], edges: [] }),
  });
  for (const cargo of ['salt', 'tea']) {
    writeTree(vault, ship(cargo));
    await runOrThrow([ORRERY, 'build', vault], cwd);
    for (const page of ['callout', 'embed', 'board']) {
      const html = readFileSync(join(cwd, 'dist', page, 'index.html'), 'utf8');
      const [body] = /data-orrery-body.*<\/article>/s.exec(html.replace(/<\/?mark[^>]*>/g, ''));
      expect(body.match(/(?:field|unload|carries) (?:salt|tea)/g), page).toEqual(
        ['field', 'unload', 'carries'].map((word) => `${word} ${cargo}`),
      );
    }
  }
});

test('a second build writes only what differs, mends what was tampered with, and equals a cold build', async () => {
  const cwd = workplace();
  const vault = writeTree(join(cwd, 'vault'), {
    'a/Kept.md': 'k',
    'a/Marred.md': 'm',
    'b/c/Gone.md': 'g',
    'Edited.md': '1',
  });
  const inodeOf = (page) => statSync(join(cwd, 'dist', page, 'index.html')).ino;
  await runOrThrow([ORRERY, 'build', vault], cwd);
  const before = inodeOf('a/marred');
  const kept = inodeOf('graph');
  const marred = join(cwd, 'dist/a/marred/index.html');
  writeFileSync(marred, readFileSync(marred).fill('x', 0, 9));
  writeTree(vault, { 'Edited.md': '2' });
  await runOrThrow([ORRERY, 'build', vault], cwd);
  expect([inodeOf('graph') === kept, inodeOf('a/marred') === before]).toEqual([true, false]);

  rmSync(join(vault, 'b'), { recursive: true });
  writeTree(vault, { 'a/d/New.md': 'n' });
  await runOrThrow([ORRERY, 'build', vault], cwd);
  await runOrThrow([ORRERY, 'build', vault, '--out', 'cold'], cwd, { XDG_CACHE_HOME: join(cwd, 'caches') });
  const [warm, cold] = ['dist', 'cold'].map((name) => join(cwd, name));
  expect(readdirSync(warm, { recursive: true }).sort()).toEqual(readdirSync(cold, { recursive: true }).sort());
  expect(readTree(warm)).toEqual(readTree(cold));
});
