import { gunzipSync, gzipSync } from 'node:zlib';
import { digestOf } from '../../core/cache.ts';

const SIGNATURE = Buffer.from('pagefind_dcd');

/** The fields that a record may have, in the order by which Pagefind numbers them. */
export const META_FIELDS = ['names', 'tags', 'title'];

export const pack = (content: Uint8Array): Buffer => gzipSync(Buffer.concat([SIGNATURE, content]));

export const unpack = (file: Uint8Array): Buffer => gunzipSync(file, { chunkSize: 2 ** 18 }).subarray(SIGNATURE.length);

/** Every reader loads the names of all pages, so they are no longer than 65,000 of them need to be distinct. */
export const nameOf = (content: string | Uint8Array): string => digestOf(content).slice(0, 12);
