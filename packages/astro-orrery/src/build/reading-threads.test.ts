import { afterAll, expect, test } from 'vitest';
import { makeScratch, remove, writeTree } from '../../../../test/support/files.ts';
import { createVaultReader } from '../core/source/read-vault.ts';
import { FEATURES } from '../features/index.ts';
import { shareReading } from './reading-threads.ts';

const COUNT = 600;
const noteAt = (at) =>
  `---\ntags: [t${at}]\npublish: ${at % 10 > 0}\n---\n# ${at}\n\nSee [[${at + 1}]]. %%secret%% ^end`;
const root = writeTree(
  makeScratch(),
  Object.fromEntries(Array.from({ length: COUNT }, (_, at) => [`${at}.md`, noteAt(at)])),
);
afterAll(() => remove(root));
const read = (shareWork) => createVaultReader({ root, features: FEATURES, includeDrafts: false, shareWork })().notes;

test('notes that another thread has parsed are the same as those parsed here', () => {
  const given = [];
  function shareAndWait(job) {
    const work = shareReading(job, 1);
    let asked = 0;
    function take(key) {
      // The thread would otherwise still be starting when this one is done.
      const deadline = ++asked === 102 ? Date.now() + 60_000 : 0;
      let packed = work.take(key);
      while (!packed && Date.now() < deadline) {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
        packed = work.take(key);
      }
      if (packed) given.push(packed.toString());
      return packed;
    }
    // The main thread seems to stay at the start, so that the other takes all.
    return { ...work, take, reach: (path) => asked < 20 && work.reach(path) };
  }
  expect(read(shareAndWait)).toEqual(read());
  expect(given.length).toBeGreaterThan(COUNT / 2);
  expect(given.join()).not.toContain('secret');
});
