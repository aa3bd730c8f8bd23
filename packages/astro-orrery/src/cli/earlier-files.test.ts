import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { makeScratch, remove, writeTree } from '../../../../test/support/files.ts';
import { digestOf } from '../core/cache.ts';
import { surveyEarlierFiles } from './earlier-files.ts';

const scratch = makeScratch();
afterAll(() => remove(scratch));
const files = { has: (path) => path !== 'stray.html' };

function siteIn(name) {
  const folder = writeTree(join(scratch, name), { 'a/index.html': 'one', 'stray.html': 'two' });
  symlinkSync(join(folder, 'a'), join(folder, 'link'), 'junction');
  return folder;
}

test('only a plain file that the earlier build wrote is known', () => {
  const factsOf = surveyEarlierFiles({ folder: siteIn('small'), files, fileCount: 3 });
  const paths = ['a/index.html', 'stray.html', 'link', 'gone.html'];
  expect(paths.map(factsOf)).toEqual([[digestOf('one'), 3], undefined, undefined, undefined]);
});

test('another thread reads a large site', async () => {
  const folder = siteIn('large');
  const factsOf = surveyEarlierFiles({ folder, files, fileCount: 5000 }, 1);
  // Once its findings have come, the disk is no longer asked.
  function isAnsweredWithoutDisk() {
    const known = factsOf('a/index.html');
    const unique = String(performance.now());
    writeTree(folder, { 'a/index.html': unique });
    return known !== undefined && factsOf('a/index.html')[0] !== digestOf(unique);
  }
  await expect.poll(isAnsweredWithoutDisk).toBe(true);
  expect([factsOf('stray.html'), factsOf('link')]).toEqual([undefined, undefined]);
});
