import { appendFileSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { generateNotes } from './bench/generate-vault.ts';
import { readTree, writeTree } from './support/files.ts';
import { ORRERY, runOrThrow } from './support/processes.ts';

const NOTE_COUNT = 700;
/** The notes at both ends, their neighbours and lists, and the dozen files that describe the whole vault. */
const MAX_CHANGED = 45;

test('a link and a note change a few dozen files, and no page that is far from them', async () => {
  const cwd = mkdtempSync(join(inject('scratch'), 'changed-'));
  const notes = Object.fromEntries(generateNotes(NOTE_COUNT));
  const vault = writeTree(join(cwd, 'vault'), notes);
  writeTree(cwd, { 'orrery.config.mjs': 'export default { pages: { search: false } };' });
  const [edited, target] = [0.4, 0.7].map((share) => Object.keys(notes)[(share * NOTE_COUNT) >> 0]);
  async function build() {
    await runOrThrow([ORRERY, 'build', vault, '--site', 'https://example.org', '--config', 'orrery.config.mjs'], cwd);
    return readTree(join(cwd, 'dist'));
  }

  const before = await build();
  appendFileSync(join(vault, edited), `\nSee [[${target}]].\n`);
  writeFileSync(join(vault, dirname(target), 'A newcomer.md'), `Hello, [[${target}]].\n`);
  const after = await build();

  const changed = Object.keys(after).filter((path) => after[path] !== before[path]);
  expect(Object.keys(after).length).toBeGreaterThan(NOTE_COUNT);
  expect(changed).toContain('graph.json');
  expect(changed.length, changed.join('\n')).toBeLessThanOrEqual(MAX_CHANGED);
});
