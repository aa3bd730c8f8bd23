import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, inject, test } from 'vitest';
import { COARSE, serve, shareBrowser } from './support/browser.ts';
import { readTree, writeTree } from './support/files.ts';
import { ORRERY, runOrThrow } from './support/processes.ts';

const open = shareBrowser();
const out = join(inject('scratch'), 'russian site');
const stars = Array.from({ length: 20 }, (_, number) => [
  `Звёзды/Звезда ${number}.md`,
  `[[Orbit]] ${number < 3 ? 'комета' : 'планета'}`,
]);
const VAULT = {
  'orrery.config.mjs': `export default { lang: 'ru-RU', words: { backlinks: { title: 'Кто ссылается' } } };`,
  'Orbit.md': '- [ ] Раз\n- [ ] Два\n\n```tasks\ngroup by due\n```',
  ...Object.fromEntries(stars),
};

beforeAll(() =>
  runOrThrow([ORRERY, 'build', writeTree(join(inject('scratch'), 'russian vault'), VAULT), '--out', out]),
);

test('pages are in the site’s language, under its own words, and no file holds another', () => {
  const site = Object.fromEntries(
    Object.keys(readTree(out)).map((path) => [path, readFileSync(join(out, path), 'utf8')]),
  );
  for (const text of ['1 минута чтения', '2 задачи', 'Дата сдачи не указана', 'На орбите', 'Кто ссылается'])
    expect(site['orbit/index.html']).toContain(text);
  expect(site['graph/index.html']).toContain('из 21 заметки');
  expect(Object.keys(site).filter((path) => site[path].includes('Rückverweise'))).toEqual([]);
});

test('search and the explorer count in that language', async () => {
  const page = await open(`${await serve(out)}graph/`, { ...COARSE, reducedMotion: 'reduce' });
  await page.getByLabel('Поиск по заметкам').fill('комета');
  await page.getByText('3 из 21 заметки', { exact: true }).waitFor();

  await page.getByRole('button', { name: 'Поиск', exact: true }).click();
  const status = page.locator('.orrery-search [role=status]');
  for (const [query, count] of [
    ['комета', '3 заметки'],
    ['планета', '17 заметок'],
  ]) {
    await page.getByPlaceholder('Поиск заметок или #тегов').fill(query);
    await expect.poll(() => status.textContent(), { timeout: 30_000 }).toBe(count);
  }
});
