import { mkdtempSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { makeScratch, remove, writeTree } from '../../../../../test/support/files.ts';
import { fingerprintOf } from '../../../bin/fingerprint.js';

const scratch = makeScratch();
afterAll(() => remove(scratch));

const PACKAGE = 'packages/orrery';
const PACKED = { dependencies: { parser: '^1' }, bundled: ['drawer 1'] };
const CHECKOUT = { dependencies: { parser: '^1' }, devDependencies: { drawer: '^1' } };
const library = (name, version, dependencies) => JSON.stringify({ name, version, dependencies });
const PARSER = 'node_modules/.store/parser/node_modules';

/** Laid out as by pnpm, where a library's own libraries lie beside its real folder. */
function fingerprint(changes = {}, libraries = PACKED) {
  const root = writeTree(mkdtempSync(join(scratch, 'project-')), {
    [`${PACKAGE}/src/note.ts`]: '',
    [`${PACKAGE}/components/Sky.astro`]: '',
    [`${PACKAGE}/theme/page.css`]: '',
    [`${PARSER}/parser/package.json`]: library('parser', '1', { lexer: '^1', absent: '^1' }),
    [`${PARSER}/lexer/package.json`]: library('lexer', '1', { parser: '^1' }),
    'node_modules/drawer/package.json': library('drawer', '1'),
    ...changes,
  });
  symlinkSync(join(root, PARSER, 'parser'), join(root, 'node_modules/parser'), 'junction');
  return fingerprintOf(join(root, PACKAGE), libraries);
}

describe('the fingerprint changes with', () => {
  test.each(['src/note.ts', 'src/math/math.css', 'src/math/signs.json', 'components/Sky.astro', 'theme/page.css'])(
    '%s',
    (path) => expect(fingerprint({ [`${PACKAGE}/${path}`]: 'changed' })).not.toBe(fingerprint()),
  );

  test.each([
    ['a dependency', { [`${PARSER}/parser/package.json`]: library('parser', '2', { lexer: '^1' }) }],
    ['a dependency of a dependency', { [`${PARSER}/lexer/package.json`]: library('lexer', '2') }],
  ])('%s', (_what, changes) => expect(fingerprint(changes)).not.toBe(fingerprint()));

  test('a bundled library', () => {
    expect(fingerprint({}, { ...PACKED, bundled: ['drawer 2'] })).not.toBe(fingerprint());
  });

  test('a library that a checkout has yet to bundle', () => {
    const newer = { 'node_modules/drawer/package.json': library('drawer', '2') };
    expect(fingerprint(newer, CHECKOUT)).not.toBe(fingerprint({}, CHECKOUT));
  });

  test('what pnpm has installed in a checkout', () => {
    const installed = (text) => fingerprint({ 'node_modules/.pnpm/lock.yaml': text }, CHECKOUT);
    expect(installed('drawer@2')).not.toBe(installed('drawer@1'));
  });
});

test.each([
  `${PACKAGE}/src/note.test.ts`,
  `${PACKAGE}/src/note.d.ts`,
  'node_modules/other/package.json',
  'node_modules/.pnpm/lock.yaml',
])('the fingerprint of a packed package ignores %s', (path) => {
  expect(fingerprint({ [path]: '{}' })).toBe(fingerprint());
});
