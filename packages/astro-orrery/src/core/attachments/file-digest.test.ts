import { readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { scratchVault } from '../../../../../test/support/attach.ts';
import { digestOf } from '../cache.ts';
import { digestOfFile } from './file-digest.ts';
import { withRealFile } from './real-file.ts';

afterEach(() => vi.useRealTimers());

function setUp() {
  const path = join(scratchVault({ 'a.png': 'one' }), 'a.png');
  utimesSync(path, 1000, 1000);
  const table = new Map();
  const read = vi.fn(() => readFileSync(path));
  return { path, read, digest: () => withRealFile(path, (handle) => digestOfFile(handle, path, read, table)) };
}

test('a file is read again only once it is touched, even if its size and date are put back', async () => {
  const { path, read, digest } = setUp();
  await new Promise((tick) => setTimeout(tick, 30));
  vi.setSystemTime(Date.now() + 60_000);
  expect([await digest(), await digest(), read.mock.calls.length]).toEqual([digestOf('one'), digestOf('one'), 1]);
  writeFileSync(path, 'two');
  utimesSync(path, 1000, 1000);
  expect(await digest()).toBe(digestOf('two'));
});

test('a file that has just changed is always read, since it may change again within one tick of its clock', async () => {
  const { read, digest } = setUp();
  vi.setSystemTime(Date.now());
  await digest();
  await digest();
  expect(read).toHaveBeenCalledTimes(2);
});
