import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { makeScratch, remove, writeTree } from '../../../../test/support/files.ts';
import { assertNoPageIsReplaced, findCopiedFiles } from './copied-files.ts';

const NAMES = ['CNAME', 'static/a/b.txt', 'static/.DS_Store', 'Trips/Kyoto.md', 'Ignored.pdf', '.obsidian/app.json'];
const folder = writeTree(makeScratch(), {
  CNAME: '',
  'README.md': '',
  ...Object.fromEntries(NAMES.map((name) => [`vault/${name}`, ''])),
});
afterAll(() => remove(folder));

const find = (options) =>
  findCopiedFiles({ vault: join(folder, 'vault'), files: [], ...options }, { withheldFiles: new Set(['Ignored.pdf']) });

test('files go to the top of the site, and a folder keeps its name', () => {
  const { files } = find({ files: ['CNAME', 'static/', '../README.md'] });
  expect([...files.keys()]).toEqual(['CNAME', 'static/a/b.txt', 'README.md']);
});

test.each([
  [{ files: ['Trips'] }, 'would publish "Trips/Kyoto.md"'],
  [{ files: ['..'] }, 'would publish'],
  [{ files: ['.obsidian'] }, 'would publish ".obsidian/app.json"'],
  [{ files: ['Ignored.pdf'] }, 'would publish "Ignored.pdf"'],
  [{ files: ['CNAME', '../CNAME'] }, 'two files for "/CNAME"'],
  [{ files: ['Gone'] }, 'names nothing'],
  [{ logo: 'CNAME' }, '"logo" names no picture'],
])('%j stops the build', (options, message) => {
  expect(() => find(options)).toThrow(message);
});

test('so does a file in the place of a page’s folder, in any case', () => {
  expect(() => assertNoPageIsReplaced(find({ files: ['CNAME'] }), ['cname/index.html'])).toThrow('has a page');
});
