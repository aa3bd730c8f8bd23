import { expect, test } from 'vitest';
import { readArguments } from './arguments.ts';

test('flags may come anywhere, in either spelling, and the vault defaults to here', () => {
  expect(readArguments(['--out', 'o', 'build', 'v', '--base=/b/'])).toEqual({
    command: 'build',
    vault: 'v',
    flags: { out: 'o', base: '/b/' },
  });
  expect(readArguments(['check', '--strict', 'v'])).toEqual({ command: 'check', vault: 'v', flags: { strict: true } });
  expect(readArguments(['dev'])).toEqual({ command: 'dev', vault: '.', flags: {} });
});

test.each([
  ['dev --out x', '"orrery dev" has no flag "--out".'],
  ['check --strict=false', '--strict takes no value.'],
  ['build -x', '"orrery build" has no flag "-x".'],
  ['build --out', '--out needs a value.'],
  ['build --out --base /', '--out needs a value.'],
  ['build --site example.org', 'not a valid --site'],
  ['build --site https://example.org/blog', 'not a valid --site'],
  ['build --base https://example.org', 'not a valid --base'],
  ['build --base /../', 'not a valid --base'],
  ['dev --base /блог/', 'cannot serve under'],
  ['dev --port 99999', 'not a valid --port'],
  ['build My Notes', '"Notes" is one argument too many.'],
  ['constructor', 'There is no command "constructor".'],
])('%s is refused', (line, message) => {
  expect(() => readArguments(line.split(' '))).toThrow(message);
});
