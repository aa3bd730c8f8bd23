import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import type { IndexFile } from 'pagefind';
import { type Cache, digestOf, NO_CACHE } from '../../core/cache.ts';
import type { IndexedTag } from '../../core/index/tags.ts';
import type { Urls } from '../../core/index/urls.ts';
import type { Outputs } from '../../core/output-file.ts';
import { divide } from './divide.ts';
import { createLexicon } from './lexicon.ts';
import { PAGEFIND_FOLDER } from './location.ts';
import { type Entry, fileOf, mergeShards } from './merge-shards.ts';
import { type IndexText, withPagefind } from './pagefind-process.ts';
import type { Recordable } from './record.ts';
import { MAX_SHARDS_UNDER_WAY, makeShard, type Shard } from './shard.ts';
import { type ShardThread, startShardThread } from './shard-thread.ts';

/** What an edit has indexed again. */
const MAX_SHARD_NOTES = 256;
/** Enough that the thread does not run dry during this one's long steps. */
const MAX_SHARDS_SENT = 24;
/** Past this many, notes share their files, because some hosts limit how many a site may have. */
const MAX_FRAGMENTS = 2000;
/** Fewer are indexed sooner than a thread starts. */
const MIN_NOTES_FOR_THREAD = 1000;

interface SearchableNote {
  url: string;
  /** Changes whenever its record would. */
  key: string;
  /** Its tree is read only if the note's shard is not in the cache. */
  content: Recordable;
}

export interface Searchable {
  /** In the order of their URLs. */
  notes: readonly SearchableNote[];
  /** They count their notes in that list. */
  tags: readonly Pick<IndexedTag, 'name' | 'notes'>[];
  urls: Pick<Urls, 'file'>;
  lang: string;
  cache?: Cache | undefined;
  onProgress?: ((done: number, total: number) => void) | undefined;
}

/** The language whose word endings are ignored. Pagefind would divide Chinese and Japanese a second time. */
function stemmerFor(lang: string): string {
  const { language } = new Intl.Locale(lang);
  return language === 'zh' || language === 'ja' ? 'en' : language;
}

/** What a browser runs, less Pagefind's own interfaces and the engine for languages that the index is not in. */
async function makeEngine(indexText: IndexText, language: string): Promise<{ files: IndexFile[]; entry: Entry }> {
  const { files: all } = await indexText({ content: 'word', language });
  const hasStemmer = all.some(({ path }) => /^wasm\.(?!unknown\.)/.test(path));
  const isUsed = ({ path }: IndexFile) =>
    path.startsWith('wasm.') ? !hasStemmer || !path.includes('.unknown.') : /^pagefind(?:-worker)?\.js$/.test(path);
  const entry = all.find(({ path }) => path === 'pagefind-entry.json')!;
  return { files: all.filter(isUsed), entry: JSON.parse(Buffer.from(entry.content).toString()) };
}

/**
 * One index of all notes, whatever their language, in Pagefind's format. It is made in shards, which the cache keeps,
 * and these are merged. So an edit costs one shard, and a reader gets the results and the few requests of a single index.
 * Merged in the browser instead, each shard that lacks a word of the search would ignore that word.
 */
export function buildSearchIndex(
  searchable: Searchable,
  spareCores = availableParallelism() - 1,
): Promise<Outputs['files']> {
  const { notes, tags, urls, lang, cache = NO_CACHE, onProgress } = searchable;
  const language = stemmerFor(lang);
  // In the browser, Pagefind puts the base back.
  const baseLength = urls.file('').replace(/\/$/, '').length;
  const members = notes.map((note) => ({ note, url: note.url.slice(baseLength) || '/', tags: [] as string[] }));
  for (const tag of tags) for (const at of tag.notes) members[at]!.tags.push(tag.name);
  const maxGroup = 2 * Math.ceil(notes.length / MAX_FRAGMENTS) - 1;

  const usesThread = notes.length >= MIN_NOTES_FOR_THREAD && spareCores > 0;
  let thread: ShardThread | undefined;

  return withPagefind(async (indexText) => {
    const lexicon = createLexicon(indexText, language);
    function shardOf(run: typeof members): Promise<Shard> {
      const key = digestOf(
        JSON.stringify([language, maxGroup, run.map(({ url, note, tags }) => [url, note.key, tags])]),
      );
      return cache.remember(`search shard ${key}`, async () => {
        const given = run.map(({ url, note, tags }) => ({ url, note: note.content, tags }));
        if (usesThread) thread ??= startShardThread({ language, maxGroup });
        return thread ? thread.index(given) : makeShard(given, { language, maxGroup }, lexicon);
      });
    }
    let done = 0;
    async function countedShardOf(run: typeof members): Promise<Shard> {
      const shard = await shardOf(run);
      done += run.length;
      onProgress?.(done, notes.length);
      return shard;
    }
    const engine = await cache.remember(`search engine ${language}`, () => makeEngine(indexText, language));
    const limit = pLimit(usesThread ? MAX_SHARDS_SENT : MAX_SHARDS_UNDER_WAY);
    const shards = await limit.map(divide(members, MAX_SHARD_NOTES), countedShardOf).finally(() => {
      limit.clearQueue();
      return thread?.end();
    });
    const files = mergeShards(shards, engine.entry);
    for (const { path, content } of engine.files) files.set(path, fileOf(content));
    return new Map([...files].map(([path, file]) => [`${PAGEFIND_FOLDER}/${path}`, file]));
  });
}
