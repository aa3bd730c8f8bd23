import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serve, shareBrowser } from './support/browser.ts';
import { readJson, writeTree } from './support/files.ts';
import { post } from './support/host-posts.ts';
import { installHost } from './support/hosts.ts';
import { runOrThrow } from './support/processes.ts';
import { skyIsReady } from './support/sky.ts';

const open = shareBrowser();

test('one line gives Starlight links, backlinks and the sky, beside its asides and its own footer', async () => {
  const { root, astro } = await installHost('starlight');
  writeTree(join(root, 'src/content/docs'), {
    'index.mdx': post(
      'Welcome',
      'Start with [[Knots#Bowline|knots]] at 12:30.\n\n:::tip\nOr [[guides|the guides]].\n:::',
    ),
    'guides/index.md': post('Guides', 'All of them.'),
    'guides/knots.md': post('Knots', '## Bowline\n\nBack [home](/).'),
  });
  expect(await runOrThrow([astro, 'build'], root)).toContain('3 notes, 3 links, 0 withheld, 0 warnings');
  expect(readJson(root, 'dist/graph.json').nodes.map(({ url }) => url)).toEqual([
    '/',
    '/',
    '/guides/',
    '/guides/knots/',
  ]);

  const page = await open(await serve(join(root, 'dist')), { reducedMotion: 'reduce' });
  expect(await page.locator('.sl-markdown-content > p').innerText()).toBe('Start with knots at 12:30.');
  expect(await page.getAttribute('.starlight-aside a', 'href')).toBe('/guides/');
  await page.locator('.sl-markdown-content > p a').click();
  await page.waitForURL('**/guides/knots/#bowline');
  await skyIsReady(page);
  expect(await page.locator('[data-orrery-backlinks] a').allInnerTexts()).toEqual(['Welcome']);
  expect(await page.locator('main footer').innerText()).toBe('The site’s own footer');
}, 400_000);
