import { promisify } from 'node:util';
import { crc32, inflate } from 'node:zlib';
import { release } from '../system/release.ts';
import { pngChunks } from './chunks.ts';
import { MAX_HELD_PIXELS } from './decode.ts';

const PALETTE = 3;
/** By colour type. Those with an alpha channel are missing, as only their pixels tell what they hide. */
const CHANNELS = new Map([
  [0, 1],
  [2, 3],
  [PALETTE, 1],
]);
const LAST_FILTER = 4;

async function check(bytes: Buffer): Promise<boolean> {
  const chunks = [...pngChunks(bytes)];
  const dataOf = (type: string) => chunks.filter((chunk) => chunk.type === type).map(({ data }) => data);
  const header = dataOf('IHDR')[0]!;
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)];
  const [depth, colourType, isInterlaced] = [header[8]!, header[9]!, header[12]];
  const channels = CHANNELS.get(colourType);
  if (!channels || isInterlaced || width * height > MAX_HELD_PIXELS || chunks.at(-1)?.type !== 'IEND') return false;
  // Two transparent colours are enough to hide a shape.
  const mayHide = (alphas: Buffer) => colourType !== PALETTE || alphas.indexOf(0) !== alphas.lastIndexOf(0);
  if (dataOf('tRNS').some(mayHide)) return false;
  if (chunks.some(({ whole }) => crc32(whole.subarray(4, -4)) !== whole.readUInt32BE(whole.length - 4))) return false;
  const parts = dataOf('IDAT');
  const first = chunks.findIndex(({ type }) => type === 'IDAT');
  if (chunks.findLastIndex(({ type }) => type === 'IDAT') !== first + parts.length - 1) return false;

  const rowBytes = 1 + Math.ceil((width * channels * depth) / 8);
  const length = rowBytes * height;
  const rows = await promisify(inflate)(Buffer.concat(parts), { chunkSize: length, maxOutputLength: length });
  let isSound = rows.length === length;
  for (let at = 0; isSound && at < length; at += rowBytes) isSound = rows[at]! <= LAST_FILTER;
  release(rows);
  return isSound;
}

/**
 * Whether a PNG is surely whole, and hides nothing beneath transparent pixels. Its rows are inflated but not turned
 * into pixels, which is most of the work of decoding. False only means that a decoder has to judge.
 */
export const isSoundPng = (bytes: Buffer): Promise<boolean> => check(bytes).catch(() => false);
