import { existsSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { makeScratch, remove, writeTree } from '../../../../../test/support/files.ts';
import { fingerprintCode } from '../../../bin/fingerprint.js';
import { digestOf } from '../../core/cache.ts';
import { cacheFor } from './cache-folder.ts';
import { openCache } from './disk-cache.ts';

vi.mock('../../../bin/fingerprint.js', () => ({ fingerprintCode: vi.fn(() => 'this code') }));

const KEY = digestOf('key');

function scratch() {
  const root = makeScratch();
  onTestFinished(() => remove(root));
  const folder = join(root, digestOf('vault'));
  return { root, folder, files: () => readdirSync(folder).map((name) => join(folder, name)) };
}

/** One build, which makes `fresh` wherever the cache has nothing. */
async function build(root, fresh) {
  const cache = openCache(root, 'vault');
  const large = await cache.remember('picture', async () => fresh);
  const small = cache.table('pages').get(KEY)?.toString() ?? fresh;
  cache.table('pages').set(KEY, Buffer.from(small));
  cache.close();
  return [large, small];
}

test('what one build made, the next one gets', async () => {
  const { root } = scratch();
  await build(root, 'first');
  expect(await build(root, 'second')).toEqual(['first', 'first']);
});

test('an entry that is set again as it was got lasts from build to build', async () => {
  const { root } = scratch();
  await build(root, 'first');
  const cache = openCache(root, 'vault');
  cache.table('pages').set(KEY, cache.table('pages').get(KEY));
  cache.close();
  expect((await build(root, 'third'))[1]).toBe('first');
});

test('a file with any byte changed, or cut short anywhere, is discarded', async () => {
  const { root, files } = scratch();
  await build(root, 'first');
  const originals = files().map((file) => [file, readFileSync(file)]);
  const shortest = Math.min(...originals.map(([, bytes]) => bytes.length));
  for (let at = 0; at < shortest; at++) {
    for (const damage of [(bytes) => bytes.subarray(0, at), (bytes) => bytes.with(at, bytes[at] ^ 1)]) {
      for (const [file, bytes] of originals) writeFileSync(file, damage(bytes));
      expect(await build(root, 'second')).toEqual(['second', 'second']);
    }
  }
});

test('what other code made is discarded and removed', async () => {
  const { root, files } = scratch();
  fingerprintCode.mockReturnValue('older code');
  await build(root, 'first');
  fingerprintCode.mockReturnValue('this code');
  expect(await build(root, 'second')).toEqual(['second', 'second']);
  expect(files()).toHaveLength(2);
});

test('a build that never ends leaves the table as it was, and its leavings go later', async () => {
  const { root, files } = scratch();
  await build(root, 'first');
  openCache(root, 'vault')
    .table('pages')
    .set(KEY, Buffer.alloc(2 ** 21));
  expect(await build(root, 'second')).toEqual(['first', 'first']);
  expect(files()).toHaveLength(3);
  for (const file of files()) utimesSync(file, 0, 0);
  await build(root, 'third');
  expect(files()).toHaveLength(2);
});

test('what a build did not use goes, so a note made private does not stay', async () => {
  const { root, files } = scratch();
  await build(root, 'secret');
  const cache = openCache(root, 'vault');
  cache.table('pages');
  cache.close();
  expect(files().map((file) => readFileSync(file, 'latin1'))).toEqual(['']);
});

test('two builds at once each get a whole result, and leave a whole one', async () => {
  const { root } = scratch();
  const values = ['a', 'b'].map((letter) => letter.repeat(2 ** 21));
  const results = await Promise.all(values.map((value) => build(root, value)));
  for (const result of [...results.flat(), ...(await build(root, 'third'))]) expect(values.includes(result)).toBe(true);
});

test('a cache that cannot be written only makes things again', async () => {
  const { root } = scratch();
  writeTree(root, { file: '' });
  const cache = openCache(join(root, 'file'), 'vault');
  expect([cache.isKept, await cache.remember('picture', async () => 'made')]).toEqual([false, 'made']);
});

test('only its own files are ever removed, and only its owner may read it', async () => {
  const { root, folder } = scratch();
  await build(root, 'first');
  const idle = join(root, digestOf('gone'));
  const others = [join(root, 'notes.txt'), join(folder, 'notes.txt')];
  writeTree(idle, {});
  for (const file of others) writeFileSync(file, '');
  for (const path of [idle, ...others]) utimesSync(path, 0, 0);
  await build(root, 'second');
  expect([idle, ...others].map(existsSync)).toEqual([false, true, true]);
  if (process.platform !== 'win32') expect(statSync(folder).mode & 0o077).toBe(0);
});

test('there is no cache inside the vault or a published folder', () => {
  const { root } = scratch();
  const [vault, out] = [writeTree(join(root, 'vault'), {}), writeTree(join(root, 'out'), {})];
  const isKept = (caches) => cacheFor(vault, caches, [out]).isKept;
  expect([join(vault, '.cache'), join(out, 'cache'), join(root, 'caches')].map(isKept)).toEqual([false, false, true]);
  expect([readdirSync(vault), readdirSync(out)]).toEqual([[], []]);
});
