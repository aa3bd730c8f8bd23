import { promisify } from 'node:util';
import { gunzipSync, gzip, gzipSync } from 'node:zlib';
import { digestOf } from '../../core/cache.ts';

const SIGNATURE = Buffer.from('pagefind_dcd');

/** The fields that a record may have, in the order by which Pagefind numbers them. */
export const META_FIELDS = ['names', 'tags', 'title'] as const;

/** A term is a word's stem, or that and a spelling with accents, after this mark. */
export const SPELLING_MARK = '\0';
/** A page's entry is its number, the term's places in its text, and those in its fields. */
export const ENTRY_LENGTH = 3;
/** Of a word outside a heading. */
export const PROSE_WEIGHT = 24;

/** The usual level takes twice as long, for files that are 4% smaller. */
const LEVEL = 4;

const signed = (pieces: readonly Uint8Array[]): Buffer => Buffer.concat([SIGNATURE, ...pieces]);

export const pack = (pieces: readonly Uint8Array[]): Buffer => gzipSync(signed(pieces), { level: LEVEL });

/** For a large file, on another thread, and without a return to this one for each part of it. */
export const packAside = (pieces: readonly Uint8Array[]): Promise<Buffer> =>
  promisify(gzip)(signed(pieces), { level: LEVEL, chunkSize: 2 ** 18 });

export const unpack = (file: Uint8Array): Buffer => gunzipSync(file, { chunkSize: 2 ** 18 }).subarray(SIGNATURE.length);

/** Every reader loads the names of all files, so they are short. */
export const nameOf = (content: string | Uint8Array): string => digestOf(content).slice(0, 12);
