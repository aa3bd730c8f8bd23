import { expect, test } from 'vitest';
import { describeHost, routerTest } from './support/host-suite.ts';
import { swupIsReady } from './support/router-checks.ts';

const host = describeHost('astro5', { ownsLinks: true });

test('remark-wiki-link keeps its links, and they are in the graph', () => {
  expect(host.read('posts/links')).toContain('<a class="internal new" href="/posts/berths/">by slug</a>');
  expect(host.edgesFrom('links.md')).toEqual(['posts/tides/index.md', 'posts/a-renamed-file.md', 'notes/gulls.md']);
});

test('the site’s plugin keeps its alerts', () => {
  expect(host.read('posts/syntax')).toMatch(/<aside class="host-alert">\s*<p>An alert/);
});

routerTest(host, swupIsReady);

host.finish();
