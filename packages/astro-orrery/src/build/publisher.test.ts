import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as fc from 'fast-check';
import { afterAll, expect, test, vi } from 'vitest';
import { makeScratch, readTree, remove, writeTree } from '../../../../test/support/files.ts';
import { svg } from '../../../../test/support/pictures.ts';
import { publisherOf } from '../../../../test/support/publish.ts';
import { parseBody } from '../core/parse/parse-body.ts';
import { renderNote } from '../core/render/render-note.ts';
import { layOut } from '../graph/layout.ts';
import { readPassages } from '../outputs/blog/mentions-prose.ts';
import { openCache } from './cache/disk-cache.ts';

vi.mock('../core/parse/parse-body.ts', { spy: true });
vi.mock('../core/render/render-note.ts', { spy: true });
vi.mock('../graph/layout.ts', { spy: true });
vi.mock('../outputs/blog/mentions-prose.ts', { spy: true });

const scratch = makeScratch();
afterAll(() => remove(scratch));
let count = 0;
const folderOf = (files) => writeTree(join(scratch, `folder${++count}`), files);

/** All that readers and the author get to see. */
async function outcomeOf({ site, blog, finish, redirects }) {
  const { files, findings } = await finish();
  const notes = site.notes.map(async (note) => ({
    ...note,
    body: undefined,
    embeds: undefined,
    html: await site.render(note),
    ties: site.neighbours[site.indexOf(note)],
    backlinks: site.backlinksOf(note).map(({ note: { path }, excerpt }) => [path, excerpt]),
    mentions: blog()
      .mentionsOf(note)
      .map(({ note: { path }, excerpt }) => [path, excerpt]),
    related: blog()
      .relatedTo(note)
      .map(({ path }) => path),
  }));
  const texts = [...files]
    .filter(([place]) => /\.(?:json|xml)$/.test(place))
    .map(async ([place, file]) => [place, file.text ?? Buffer.from(await file.make()).toString()]);
  return {
    findings,
    redirects: redirects(),
    places: [...files.keys()],
    notes: await Promise.all(notes),
    texts: await Promise.all(texts),
  };
}

const NOTES = ['Alpha.md', 'Beta.md', 'in/Alpha.md', 'in/Gamma.md', 'in/index.md'];
const OTHERS = ['dot.svg', 'in/dot.svg', 'Board.canvas'];

const reference = fc
  .tuple(
    fc.constantFrom('', '!'),
    fc.constantFrom('Alpha', 'Beta', 'Gamma', 'in/Alpha', 'Nickname', 'dot.svg', 'Board.canvas'),
    fc.constantFrom('', '', '#Part', '#^block'),
  )
  .map(([mark, name, part]) => `See ${mark}[[${name}${part}]] here.`);
const blocks = fc.oneof(
  reference,
  reference,
  fc.constantFrom(
    '# Part',
    '# Alpha',
    'A claim. ^block',
    'Of Gamma and Nickname.',
    '#tag',
    '#Tag/below',
    '[all](/tags/tag/)',
  ),
);
const properties = fc.constantFrom(
  ...['', '', '', 'draft: true', 'publish: false', 'title: Nickname', 'aliases: [Nickname]', 'permalink: beta'],
  ...['date: 2020-01-02', 'tags: [tag]', 'up: "[[Beta]]"', 'broken: a: b'],
);
const noteText = fc
  .tuple(properties, fc.array(blocks, { maxLength: 4 }))
  .map(([yaml, parts]) => (yaml && `---\n${yaml}\n---\n`) + parts.join('\n\n'));
const canvasOf = (text) =>
  JSON.stringify({ nodes: [{ id: 'a', type: 'text', text, x: 0, y: 0, width: 9, height: 9 }] });
const pictureOf = (width) => svg('', `width="${width}" height="9"`);

const change = fc.oneof(
  { weight: 6, arbitrary: fc.record({ write: fc.constantFrom(...NOTES), text: noteText }) },
  fc.record({ write: fc.constantFrom('dot.svg', 'in/dot.svg'), text: fc.integer({ min: 1, max: 3 }).map(pictureOf) }),
  fc.record({ write: fc.constant('Board.canvas'), text: reference.map(canvasOf) }),
  fc.record({ move: fc.constantFrom(...NOTES), to: fc.constantFrom(...NOTES) }),
  fc.record({ drop: fc.constantFrom(...NOTES, ...OTHERS) }),
);
const history = fc.tuple(fc.array(noteText, { minLength: 4, maxLength: 4 }), fc.array(change, { minLength: 6 }));

function startVault(texts) {
  return folderOf({ ...Object.fromEntries(texts.map((text, at) => [NOTES[at], text])), 'dot.svg': pictureOf(9) });
}

/** Returns what the watcher would report: the edited file, unless one came or went. */
function apply(vault, { write, text, move, to, drop }) {
  const isEdit = write && existsSync(join(vault, write));
  if (write) writeTree(vault, { [write]: text });
  if (drop) remove(join(vault, drop));
  if (move && existsSync(join(vault, move))) {
    mkdirSync(dirname(join(vault, to)), { recursive: true });
    renameSync(join(vault, move), join(vault, to));
  }
  return isEdit ? new Set([write]) : undefined;
}

test('in dev, any sequence of edits, renames and deletions gives what a fresh read does', async () => {
  const property = fc.asyncProperty(history, async ([texts, changes]) => {
    const vault = startVault(texts);
    const follow = publisherOf(vault, { isDev: true });
    await outcomeOf(follow());
    for (const each of changes) {
      const updated = await outcomeOf(follow(apply(vault, each)));
      expect(updated).toEqual(await outcomeOf(publisherOf(vault, { isDev: true })()));
    }
  });
  await fc.assert(property, { seed: 11, numRuns: 15 });
});

const contents = new Map();

function expectSameAsBefore(name, content) {
  expect(content).toBe(contents.get(name) ?? content);
  contents.set(name, content);
}

/** It also holds that one digest or key never stands for two contents. */
async function buildWithCache(vault, caches) {
  const cache = openCache(caches, vault);
  const publication = publisherOf(vault, { cache })();
  const outcome = await outcomeOf(publication);
  for (const [at, { html }] of outcome.notes.entries())
    expectSameAsBefore(await publication.site.digestOfHtml(publication.site.notes[at]), html);
  const { files } = await publication.finish();
  for (const [place, text] of outcome.texts)
    if (files.get(place).key) expectSameAsBefore(files.get(place).key + place, text);
  cache.close();
  return outcome;
}

test('after any such change, a build with the last build’s cache gives what a cold one does', async () => {
  const property = fc.asyncProperty(history, async ([texts, changes]) => {
    const [vault, caches] = [startVault(texts), folderOf({})];
    await buildWithCache(vault, caches);
    for (const each of changes) {
      apply(vault, each);
      // Dev, which also reads drafts, shares the cache.
      if ('text' in each && each.text.includes('draft'))
        publisherOf(vault, { isDev: true, cache: openCache(caches, vault) })();
      expect(await buildWithCache(vault, caches)).toEqual(await outcomeOf(publisherOf(vault)()));
    }
  });
  await fc.assert(property, { seed: 12, numRuns: 12 });
});

const LINKED = { 'A.md': '![[B]] ![[B]] [[C]]', 'B.md': '[[A]] b', 'C.md': 'c', 'D.md': '---\ndraft: true\n---\nd' };

test('each published note is parsed once, and after an edit only that note is', async () => {
  const vault = folderOf(LINKED);
  const follow = publisherOf(vault);
  const parsedBy = async (edited) => {
    parseBody.mockClear();
    await outcomeOf(follow(edited));
    return parseBody.mock.calls.map(([text]) => text);
  };
  expect(await parsedBy()).toEqual([LINKED['A.md'], LINKED['B.md'], LINKED['C.md']]);
  expect(await parsedBy(apply(vault, { write: 'B.md', text: 'edited' }))).toEqual(['edited']);
  expect(await parsedBy(apply(vault, { write: 'E.md', text: 'new' }))).toEqual(['new']);
});

test('a second build parses only the edited note, and renders it and those that embed it', async () => {
  const [vault, caches] = [folderOf(LINKED), folderOf({})];
  await buildWithCache(vault, caches);
  apply(vault, { write: 'B.md', text: 'edited' });
  renderNote.mockClear();
  parseBody.mockClear();
  await buildWithCache(vault, caches);
  expect(parseBody.mock.calls.map(([text]) => text)).toEqual(['edited']);
  expect(new Set(renderNote.mock.calls.map(([{ path }]) => path))).toEqual(new Set(['A.md', 'B.md']));
});

test('after an edit to prose, a second build lays nothing out, and reads one note for mentions', async () => {
  const [vault, caches] = [folderOf(LINKED), folderOf({})];
  await buildWithCache(vault, caches);
  apply(vault, { write: 'C.md', text: 'edited' });
  layOut.mockClear();
  readPassages.mockClear();
  await buildWithCache(vault, caches);
  expect([layOut.mock.calls.length, readPassages.mock.calls.length]).toEqual([0, 1]);
});

test('dev keeps the published notes for the next start, but no draft and no comment', async () => {
  const vault = folderOf({ 'A.md': 'Plain words. %%secret%%', 'D.md': '---\ndraft: true\n---\nA secret draft.' });
  const caches = folderOf({});
  const start = () => outcomeOf(publisherOf(vault, { isDev: true, cache: openCache(caches, vault) })());
  const first = await start();
  const kept = Object.values(readTree(caches)).join();
  expect([kept.includes('Plain words.'), kept.includes('secret')]).toEqual([true, false]);
  parseBody.mockClear();
  expect(await start()).toEqual(first);
  expect(parseBody.mock.calls.map(([text]) => text)).toEqual([expect.stringContaining('A secret draft.')]);
});

test('"include" publishes a base or canvas that nothing links to, and an idle pattern is reported', async () => {
  const vault = folderOf({ 'A.md': '', 'All.base': 'views: []', 'Board.canvas': canvasOf('card') });
  const { model, findings } = await publisherOf(vault, { options: { include: ['*.canvas', 'Al.base'] } })().finish();
  expect([...model.notes.keys()]).toEqual(['A.md', 'Board.canvas']);
  expect(findings.diagnostics).toMatchObject([{ code: 'unused-pattern', message: expect.stringContaining('Al.base') }]);
});
