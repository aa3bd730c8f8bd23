import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SEVERITIES } from './diagnostic.ts';

test('the manual lists every code, with its severity', () => {
  const manual = readFileSync(new URL('../../../../docs/command-line.md', import.meta.url), 'utf8');
  const rows = manual.split('## Diagnostics')[1].matchAll(/^\| `([a-z-]+)` +\| (_Info\._)?/gm);
  expect(Object.fromEntries([...rows].map(([, code, info]) => [code, info ? 'info' : 'warning']))).toEqual(SEVERITIES);
});
