import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { makeScratch, remove, writeTree } from '../../../../../test/support/files.ts';
import { publisherOf } from '../../../../../test/support/publish.ts';

const scratch = makeScratch();
afterAll(() => remove(scratch));
let count = 0;
const note = (yaml, body = '') => `---\n${yaml}\n---\n${body}`;

async function publish(files, options) {
  const vault = writeTree(join(scratch, `${++count}`, 'content'), files);
  const publication = publisherOf(vault, { options, origin: 'https://example.org' })();
  const { diagnostics } = (await publication.finish()).findings;
  return { ...publication, notes: publication.model.notes, codes: diagnostics.map(({ code }) => code) };
}

test('"home" puts a note at the top, and its other addresses lead there', async () => {
  const { notes, redirects, codes } = await publish(
    { 'Start/Hello.md': note('permalink: hi') },
    { home: 'start/hello' },
  );
  expect([notes.get('Start/Hello.md').url, codes]).toEqual(['/blog/', []]);
  expect([...redirects().keys()].sort()).toEqual(['hi', 'start/hello']);
});

test('"home" wins over index.md, publishes no draft, and is reported if it names nothing', async () => {
  const beside = await publish({ 'index.md': '', 'A.md': '' }, { home: 'A.md' });
  expect(beside.notes.get('A.md').url).toBe('/blog/');
  expect((await publish({ 'A.md': note('draft: true') }, { home: 'A.md' })).notes.size).toBe(0);
  expect((await publish({ 'A.md': '' }, { home: 'B.md' })).codes).toEqual(['unused-pattern']);
});

test.each([
  [true, false, false],
  [false, true, true],
  [undefined, true, false],
])('"strictLineBreaks" %s wins over the vault’s %s', async (strictLineBreaks, ofVault, hasBreak) => {
  const files = { 'A.md': 'one\ntwo', '.obsidian/app.json': JSON.stringify({ strictLineBreaks: ofVault }) };
  const { site, notes } = await publish(files, { strictLineBreaks });
  expect((await site.render(notes.get('A.md'))).includes('<br')).toBe(hasBreak);
});

test('renamed properties and Digital Garden’s meta tags are read', async () => {
  const tags = 'dg-metatags: { description: Tall, "og:image": "https://example.org/a.png" }';
  const options = { movedFrom: 'digital-garden', movedProperties: { Planted: 'created' } };
  const { notes } = await publish({ 'A.md': note(`planted: 2020-01-02\n${tags}`) }, options);
  expect(notes.get('A.md')).toMatchObject({
    date: '2020-01-02',
    description: 'Tall',
    cover: undefined,
    socialImage: 'https://example.org/a.png',
  });
});

test('a socialImage and a link reach the files of Quartz’s static folder', async () => {
  const files = {
    'A.md': note('socialImage: my card.png', '[CV](/static/cv.pdf)'),
    '../static/my card.png': '',
    '../static/cv.pdf': '',
  };
  const { seo, site, notes, codes } = await publish(files, { movedFrom: 'quartz-4', files: ['../static'] });
  expect((await seo().pictureOf(notes.get('A.md'))).src).toBe('https://example.org/blog/static/my%20card.png');
  expect(await site.render(notes.get('A.md'))).toContain('href="/blog/static/cv.pdf"');
  expect(codes).toEqual([]);
});

test('a socialImage is shared in place of the cover, which stays on the page', async () => {
  const pictures = 'cover: https://example.org/cover.png\nsocialImage: https://example.org/shared.png';
  const { seo, notes } = await publish({ 'A.md': note(pictures) });
  expect(notes.get('A.md').cover).toBe('https://example.org/cover.png');
  expect((await seo().pictureOf(notes.get('A.md'))).src).toBe('https://example.org/shared.png');
});
