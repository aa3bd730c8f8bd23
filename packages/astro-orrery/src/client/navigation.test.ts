import { expect, test } from 'vitest';
import { pageKey } from './navigation.ts';

test.each(['/blog/élm', '/blog/%C3%A9lm/', '/blog/%c3%a9lm.html', '/blog/élm/index.html'])('%s is one page', (path) => {
  expect(pageKey(path)).toBe('/blog/élm');
});

test('a stray percent sign is kept', () => {
  expect(pageKey('/100%/')).toBe('/100%');
});
