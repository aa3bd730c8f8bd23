import { join } from 'node:path';
import { beforeAll, expect, inject, onTestFinished, test, vi } from 'vitest';
import { readTrail, withTrail } from '../../packages/astro-orrery/src/client/stack/trail.ts';
import { readJson, readTree, writeTree } from '../support/files.ts';
import { PIXEL } from '../support/odd-vault.ts';
import { ORRERY, runOrThrow } from '../support/processes.ts';

// What authors write in their notes, beyond what `v1` has.
const note = (properties, text = '## One\n\n## Two\n\n## Three') => `---\n${properties}\n---\n${text}`;
const FILES = {
  'orrery.config.mjs': `export default {
    site: 'https://example.org',
    plugins: { dataview: true },
    giscus: { repo: 'owner/name', repoId: 'R_1', category: 'Comments', categoryId: 'DIC_1' },
  };`,
  'Plain.md': note('title: Plain'),
  'Bare.md': note('enableToc: false\ncomments: false'),
  'Shared.md': note('description: For readers\nsocialDescription: For sharing\nsocialImage: leaf.png'),
  'Unlisted.md': note('unlisted: true'),
  'Locked.md': note('password: open sesame', 'Marmalade'),
  'Stealthy.md': note('password: open sesame\nstealth: true'),
  'Private.md': note('private: true'),
  'Unshared.md': note('share: false'),
  'Gardened.md': note('dg-publish: false'),
  'Query.md': '```dataview\nLIST\n```\n\n```dataview\nNONSENSE\n```',
  'leaf.png': PIXEL,
};
const [vault, out, report] = ['properties notes', 'properties', 'properties.json'].map((name) =>
  join(inject('scratch'), name),
);

let site = {};
beforeAll(async () => {
  await runOrThrow([ORRERY, 'build', writeTree(vault, FILES), '--out', out, '--report', report]);
  site = readTree(out);
});

test('who may read a note, and the report’s word for it', () => {
  expect(Object.fromEntries(readJson(report).notes.map(({ url, access }) => [url, access ?? 'open']))).toEqual({
    '/bare/': 'open',
    '/plain/': 'open',
    '/query/': 'open',
    '/shared/': 'open',
    '/unlisted/': 'unlisted',
    '/locked/': 'locked',
    // Those who were given this address have no other way to the note.
    '/6ce3bd7b6abaaaa2272e/': 'locked',
  });
  expect(site['locked/index.html']).not.toContain('Marmalade');
  const listed = ['locked', '6ce3bd7b6abaaaa2272e', 'unlisted'].filter((slug) =>
    site['archive/index.html'].includes(`/${slug}/`),
  );
  expect(listed).toEqual(['locked']);
});

test.each(['orrery-contents', 'DIC_1'])('enableToc and comments take away %s', (part) => {
  const hasIt = (slug) => site[`${slug}/index.html`].replace(/<style.*?<\/style>/gs, '').includes(part);
  expect(['plain', 'bare'].map(hasIt)).toEqual([true, false]);
});

test('socialDescription and socialImage', () => {
  expect(site['shared/index.html']).toContain('og:description" content="For sharing"');
  expect(site['shared/index.html']).toContain('og:image:width" content="1"');
  expect(site['shared/index.html']).not.toContain('<img');
});

test('[data-orrery-query] is on each result, and says which failed', () => {
  const values = [...site['query/index.html'].matchAll(/ data-orrery-query="([^"]*)"/g)].map(([, value]) => value);
  expect(values).toEqual(['dataview', 'failed']);
});

test('the address of a shared stack of notes', () => {
  const href = 'https://example.org/kyoto/?stack=/trips/&stack=/japan/';
  vi.stubGlobal('location', new URL(href));
  onTestFinished(() => vi.unstubAllGlobals());
  expect([readTrail('/'), withTrail('/kyoto/', ['/trips/', '/japan/'])]).toEqual([['/trips/', '/japan/'], href]);
});
