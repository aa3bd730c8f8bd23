import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { makeScratch, remove } from '../../../../../test/support/files.ts';
import { modelOf } from '../../../../../test/support/memory-vault.ts';
import { openIndex } from '../../../../../test/support/pagefind.ts';
import { indexWithPagefind } from '../../../../../test/support/pagefind-oracle.ts';
import { openCache } from '../../build/cache/disk-cache.ts';
import { digestOf } from '../../core/cache.ts';
import { buildSearchIndex } from './build-index.ts';
import { toRecord } from './record.ts';

const WORDS = 'comet comets café cafe naïve orbit 𐐀stral ｚenith 图书馆 well-known dust ice tail'.split(' ');

function noteOf(name, text, title = name) {
  const tree = { type: 'root', children: [{ type: 'paragraph', children: [{ type: 'text', value: text }] }] };
  const content = { title, aliases: [], description: undefined, body: { tree, headings: [] } };
  return { url: `/${name}/`, key: digestOf(JSON.stringify(toRecord(content))), content };
}

function notesOf(count, length) {
  return Array.from({ length: count }, (_, at) => {
    const words = Array.from({ length }, (_, place) => `${WORDS[(at * place) % ((at % 13) + 1)]} w${at % 7}x${place}`);
    return noteOf(`n${String(at).padStart(4, '0')}`, `${words.join(' ')} only${at}z`, `Note ${WORDS[at % 5]}`);
  });
}

/** The same note, which calls `onRead` when its content is asked for. */
const watched = (note, onRead) =>
  Object.defineProperty({ ...note }, 'content', { get: () => onRead() && note.content });

async function build(notes, more = {}, spareCores = 1) {
  const files = await buildSearchIndex({ notes, tags: [], urls: { file: () => '/' }, lang: 'en', ...more }, spareCores);
  const made = await Promise.all([...files].map(async ([path, file]) => [path, Buffer.from(await file.make())]));
  return Object.fromEntries(made);
}

async function ask(index, query, options) {
  const { results, filters } = await index.search(query, options);
  const pages = await Promise.all(results.slice(0, 5).map((result) => result.data()));
  return { filters, pages, results: results.map(({ score, words }) => [score.toFixed(3), words]) };
}

test('merged shards give the results, order and excerpts of one index that Pagefind makes of all notes', async () => {
  const notes = notesOf(600, 40);
  // Only in some shards.
  const tags = [{ name: 'sky', notes: [1, 2, 598] }];
  const files = await build(notes, { tags });
  expect(Object.keys(files).filter((path) => path.endsWith('.pf_index')).length).toBeGreaterThan(2);
  const merged = await openIndex(files);
  const single = await openIndex(await indexWithPagefind(notes, tags, 'en'));

  expect(await merged.filters()).toEqual(await single.filters());
  const words = ['comet', 'café', 'cafe', 'naive ice', '𐐀stral', 'ｚenith', '图书', 'known', 'note', 'sky'];
  for (const query of [...words, 'w3x39', '"dust w3x1"', 'only0z', 'comet only599z']) {
    const expected = await ask(single, query);
    expect(expected.results, query).not.toEqual([]);
    expect(await ask(merged, query), query).toEqual(expected);
  }
  const tagged = await ask(merged, null, { filters: { tag: 'sky' } });
  expect(tagged.pages.map(({ url }) => url)).toEqual(['/n0001/', '/n0002/', '/n0598/']);
});

const ODD_WORDS = [
  ...WORDS,
  ...'HTTPServer camelCase snake_case a-b-a x_ fs.readFile.call 1.2.3 (aside) "quoted" it’s 5$ * … — 🚀 go🚀👩‍🚀 Größe ÉCOLE İstanbul'.split(
    ' ',
  ),
  ...'e\u0301te zero\u200bwidth no\u00a0break next\u0085line a<b AT&amp;T кометы https://example.org/a-b/c_d?e=1.'.split(
    ' ',
  ),
  'a-'.repeat(40).replaceAll('a', 'ab'),
];
const oddLine = fc.array(fc.constantFrom(...ODD_WORDS), { minLength: 1, maxLength: 9 }).map((words) => words.join(' '));
const oddBlock = fc
  .tuple(fc.constantFrom('', '', '- ', '# ', '## ', '### ', '###### ', '    '), oddLine)
  .map((parts) => parts.join(''));

/** Each index's words as they are stored, and its pages' texts. */
function contentsOf(files) {
  const read = (ending) =>
    Object.entries(files)
      .filter(([path]) => path.endsWith(ending))
      .map(([, bytes]) => gunzipSync(bytes).subarray('pagefind_dcd'.length));
  const pages = read('.pf_fragment').map((bytes) => JSON.parse(bytes.toString()));
  return {
    words: read('.pf_index').map((bytes) => bytes.toString('hex')),
    pages: pages.sort((a, b) => a.url.localeCompare(b.url)),
  };
}

test.each(['en', 'de', 'ru', 'ko'])('in %s, the words are stored byte for byte as Pagefind would', async (lang) => {
  const texts = await fc.sample(fc.array(oddBlock, { maxLength: 8 }), { seed: 7, numRuns: 40 });
  const titles = await fc.sample(oddLine, { seed: 8, numRuns: 40 });
  const { model } = modelOf(Object.fromEntries(texts.map((blocks, at) => [`n${at}.md`, blocks.join('\n\n')])));
  const notes = [...model.notes.values()].map((note, at) => ({
    url: note.url,
    key: note.path,
    content: { ...note, title: titles[at].replaceAll('&amp;', '&'), aliases: at % 3 ? [] : ['Other-Name'] },
  }));
  const tags = [{ name: 'deep-sky/星空', notes: [1, 5] }];
  const expected = contentsOf(await indexWithPagefind(notes, tags, lang));
  expect([expected.words.length, expected.pages.length]).toEqual([1, 40]);
  expect(contentsOf(await build(notes, { tags, lang }))).toEqual(expected);
});

test('what Pagefind would take for an instruction, or could not read, is only text', async () => {
  const index = await openIndex(
    await build([noteOf('a', '___PAGEFIND_WEIGHT___0 comet \ud800 ___END_PAGEFIND_WEIGHT___ tail')]),
  );
  const [{ words, data }] = (await index.search('tail')).results;
  expect([words, (await data()).content.split(' ')[0]]).toEqual([[4], '___PAGEFIND_WEIGHT___0']);
});

test('Thai is divided into words, in a title too', async () => {
  const notes = [noteOf('a', 'ดาวหางโคจรรอบดวงอาทิตย์ comet'), noteOf('b', 'dust', 'กล้องโทรทรรศน์อวกาศ')];
  const index = await openIndex(await build(notes, { lang: 'th' }));
  const found = async (query) => (await ask(index, query)).pages;
  expect(await found('โคจร')).toMatchObject([{ excerpt: 'ดาวหาง<mark>โคจร</mark>รอบดวงอาทิตย์ comet.' }]);
  expect(await found('comet')).toMatchObject([{ excerpt: 'ดาวหางโคจรรอบดวงอาทิตย์ <mark>comet.</mark>' }]);
  expect(await found('อวกาศ')).toMatchObject([{ url: '/b/' }]);
});

test('in a large vault, a change asks for few records, alters few files, and gives what a cold build does', async () => {
  const root = makeScratch();
  onTestFinished(() => remove(root));
  let asked = 0;
  async function buildWithCache(notes) {
    asked = 0;
    const cache = openCache(root, 'vault');
    const counted = notes.map((note) => watched(note, () => ++asked));
    return build(counted, { cache }).finally(() => cache.close());
  }
  const notes = notesOf(2100, 2);
  const before = await buildWithCache(notes);
  expect(asked).toBe(2100);
  expect(Object.keys(before).length).toBeLessThan(2000);
  expect([await buildWithCache(notes), asked]).toEqual([before, 0]);

  const changed = notes.with(1500, noteOf('n1500', 'zebra')).toSpliced(701, 0, noteOf('n0700a', 'zebra'));
  const after = await buildWithCache(changed);
  expect(asked).toBeLessThan(600);
  expect(Object.keys(after).filter((path) => !before[path]?.equals(after[path])).length).toBeLessThan(15);
  // With no thread, too.
  expect(after).toEqual(await build(changed, {}, 0));
  const index = await openIndex(after);
  expect((await ask(index, 'zebra')).pages.map(({ url }) => url)).toEqual(['/n0700a/', '/n1500/']);
  expect((await index.search(null)).results).toHaveLength(2101);
});

test('a note that is withheld leaves the index and the cache, and a new tag reaches them', async () => {
  const root = makeScratch();
  onTestFinished(() => remove(root));
  async function publish(notes, tags = []) {
    const cache = openCache(root, 'vault');
    const files = await build(notes, { cache, tags }).finally(() => cache.close());
    const kept = readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    const index = Object.entries(files).filter(([path]) => path.includes('.pf_'));
    return {
      cached: kept.map(({ parentPath, name }) => readFileSync(join(parentPath, name), 'latin1')).join(),
      published: index.map(([, bytes]) => gunzipSync(bytes)).join(),
    };
  }
  const notes = [noteOf('a', 'Plain'), noteOf('b', 'xylophonic')];
  expect(Object.values(await publish(notes)).map((text) => text.includes('xylophon'))).toEqual([true, true]);
  expect(Object.values(await publish([notes[0]])).map((text) => text.includes('xylophon'))).toEqual([false, false]);
  expect((await publish([notes[0]], [{ name: 'Marimba', notes: [0] }])).published).toContain('Marimba');
});

test('a vault without notes, or without words, gets an index that finds nothing', async () => {
  for (const notes of [[], [noteOf('a', '', '…')]]) {
    expect((await (await openIndex(await build(notes))).search('word')).results).toEqual([]);
  }
});

test('the death of Pagefind’s process is an error, and the next index gets a new one', async () => {
  const children = [];
  const onProcess = ({ process }) => children.push(process);
  subscribe('child_process', onProcess);
  onTestFinished(() => unsubscribe('child_process', onProcess));
  const note = noteOf('a', 'Words');
  async function remember(key, make) {
    const [child] = children;
    if (key.startsWith('search shard'))
      await new Promise((done) => child.once('exit', done).kill('SIGKILL') && child.ref());
    return make();
  }
  await expect(build([note], { cache: { remember } })).rejects.toThrow('its process was ended by SIGKILL');
  expect(await build([note])).toHaveProperty(['pagefind/pagefind.js']);
});
