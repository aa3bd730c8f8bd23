import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { makeScratch, readTree, remove } from '../../../../test/support/files.ts';
import { createSiteWriter } from './site-writer.ts';

const scratch = makeScratch();
afterAll(() => remove(scratch));

const PAGES = Object.fromEntries(
  Array.from({ length: 1200 }, (_, at) => [`${at}/index.html`, `${at} `.repeat(at === 1100 ? 200_000 : at)]),
);

function writeAll(name) {
  const writer = createSiteWriter(join(scratch, name), undefined, undefined, 1);
  for (const [path, html] of Object.entries(PAGES)) writer.write(path, html);
  return writer;
}

test('all of a large site is on the disk once its writer is closed', async () => {
  await writeAll('whole').close();
  expect(readTree(join(scratch, 'whole'))).toEqual(PAGES);
});

test('a file that the other thread cannot write is an error that names it', async () => {
  const writer = writeAll('blocked');
  writer.write('0/index.html/within.html', '');
  await expect(writer.close()).rejects.toThrow('"0/index.html/within.html" could not be written');
});

test('a file with a key is made again only if the key is new, or the earlier file is not what it gave', async () => {
  const folder = join(scratch, 'earlier');
  const digests = new Map();
  async function makes(key) {
    const earlier = { folder, files: new Set(['a.txt']), fileCount: 1 };
    let isMade = false;
    async function make() {
      isMade = true;
      return Buffer.from(key);
    }
    await createSiteWriter(folder, earlier, digests).writeAll(new Map([['a.txt', { key, make }]]));
    expect(readTree(folder)).toEqual({ 'a.txt': key });
    return isMade;
  }
  expect([await makes('one'), await makes('one'), await makes('two')]).toEqual([true, false, true]);
  writeFileSync(join(folder, 'a.txt'), 'owt');
  expect(await makes('two')).toBe(true);
});
