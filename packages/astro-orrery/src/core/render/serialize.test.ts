import * as fc from 'fast-check';
import { toHtml } from 'hast-util-to-html';
import { expect, test } from 'vitest';
import { serialize } from './serialize.ts';

const MARKS = [...'<>&"\'`\0 \n=a,é😀', '&amp;', '</script>', 'hidden', 'download'];
const words = fc.array(fc.constantFrom(...MARKS), { maxLength: 4 }).map((marks) => marks.join(''));
const name = fc.constantFrom(
  ...'href className class id hidden download checked accept srcSet dataLine data-x ariaLabel viewBox'.split(' '),
  'a"b <c>',
);
const value = fc.oneof(
  words,
  fc.array(words, { maxLength: 3 }),
  fc.constantFrom(true, false, null, undefined, 0, 7, Number.NaN),
);
const { parent } = fc.letrec((tie) => ({
  node: fc.oneof(
    { maxDepth: 3 },
    fc.record({ type: fc.constantFrom('text', 'text', 'raw', 'comment'), value: words }),
    tie('parent'),
  ),
  parent: fc.record({
    type: fc.constant('element'),
    tagName: fc.constantFrom(...'p a br IMG input svg path script style textarea my-element'.split(' ')),
    properties: fc.array(fc.tuple(name, value), { maxLength: 3 }).map(Object.fromEntries),
    children: fc.array(tie('node'), { maxLength: 3 }),
  }),
}));

test('gives the same HTML as the library', async () => {
  for (const child of await fc.sample(parent, { seed: 5, numRuns: 4000 })) {
    const tree = { type: 'root', children: [child] };
    expect(serialize(tree), JSON.stringify(child)).toBe(toHtml(tree, { allowDangerousHtml: true }));
  }
});
