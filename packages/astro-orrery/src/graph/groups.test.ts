import { expect, test } from 'vitest';
import { folderOf } from '../core/source/path.ts';
import { colourGroups, colourNotes, cssColourOf, groupNotes } from './groups.ts';

test('a group is the category, else the folder that tells most, else the first tag', () => {
  const notes = [
    ['a/1.md', 'Cats'],
    ['small/deep/2.md'],
    ['big/x/3.md'],
    ['big/x/4.md'],
    ['big/y/5.md'],
    ['6.md', undefined, 'tag'],
    ['7.md'],
  ];
  const groups = groupNotes(notes.map(([path, category, ...tags]) => ({ folder: folderOf(path), category, tags })));
  expect(groups).toEqual(['Cats', 'small', 'big/x', 'big/x', 'big/y', 'tag', '']);
});

test('groups get distinct colours, which stay when one outgrows another', () => {
  const groups = [...'abcdefghi'];
  expect(new Set(colourGroups(groups)).size).toBe(9);
  expect(colourGroups([...groups, 'h', 'h']).slice(0, 9)).toEqual(colourGroups(groups));
});

test('a new group of one note recolours no larger one', () => {
  const groups = [...'abcdef'].flatMap((group) => Array(5).fill(group));
  for (const newcomer of ['', 'A', 'b2', 'z'])
    expect(colourGroups([...groups, newcomer]).slice(0, -1)).toEqual(colourGroups(groups));
});

test('a fixed colour goes by category, then the innermost folder, then a tag', () => {
  const fixed = { Cats: 'red', a: 'green', 'a/b': 'blue', sea: 'teal' };
  const notes = [
    { folder: 'a/b', category: 'Cats', tags: ['sea'] },
    { folder: 'a/b/c', tags: ['sea'] },
    { folder: 'a/d', tags: [] },
    { folder: 'e', tags: ['land', 'sea'] },
    { folder: 'constructor', tags: [] },
  ];
  const colours = colourNotes(notes, groupNotes(notes), fixed).map((colour) => cssColourOf(colour, fixed));
  expect(colours).toEqual(['red', 'blue', 'green', 'teal', expect.stringMatching(/^var\(--_\d\)$/)]);
});

test('among many groups, none takes the colour of the three largest', () => {
  const small = Array.from({ length: 40 }, (_, group) => `small ${group}`);
  const colours = colourGroups([...'xyz'.repeat(4), ...small]);
  expect(colours.slice(12).filter((colour) => colours.slice(0, 3).includes(colour))).toEqual([]);
});
