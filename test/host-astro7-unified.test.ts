import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { describeEverySyntax } from './support/host-every-syntax.ts';
import { describeHost } from './support/host-suite.ts';
import { startServer } from './support/processes.ts';
import { skyIsReady } from './support/sky.ts';

const host = describeHost('astro7-unified', { ending: '.html', out: 'dist/client', hasMdx: true });

test('the components work on a page that is rendered on demand', async () => {
  const server = await startServer([join(host.root, 'dist/server/entry.mjs')], host.root, {
    HOST: '127.0.0.1',
    PORT: '0',
  });
  onTestFinished(server.stop);
  const page = await host.open(`${server.url}live?post=gulls`, { reducedMotion: 'reduce' });
  await skyIsReady(page);
  expect(await page.locator('[data-orrery-backlinks] a').allInnerTexts()).toEqual(['Links']);
});

host.finish(() => describeEverySyntax(host, { ownsMath: true }));
