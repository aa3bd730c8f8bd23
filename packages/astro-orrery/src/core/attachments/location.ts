import { inflateSync } from 'node:zlib';
import readExif from 'exif-reader';
import { pngChunks } from './chunks.ts';
import { rasterFormatOf } from './format.ts';
import { MAX_FILE_BYTES, MEGABYTE, type OpenFile, readPart } from './real-file.ts';

/** EXIF is a small TIFF file, in whatever format holds it. */
const TIFF_SIGNATURES = ['II*\0', 'MM\0*'];
const XMP_NAMES = [':GPSLatitude', ':GpsLatitude', ':GPSCoordinates'];
/** Bounds the work on a file that is made of look-alikes. */
const MAX_CANDIDATES = 64;
const MAX_BOXES = 10_000;

function positionsOf(bytes: Buffer, text: string): number[] {
  const positions: number[] = [];
  while (positions.length < MAX_CANDIDATES) {
    const at = bytes.indexOf(text, (positions.at(-1) ?? -1) + 1, 'latin1');
    if (at < 0) break;
    positions.push(at);
  }
  return positions;
}

/** A camera without a fix still writes the GPS table, but with no coordinates or with zeros. */
function hasCoordinates(tiff: Buffer): boolean {
  try {
    const { GPSLatitude, GPSLongitude } = readExif(tiff).GPSInfo ?? {};
    return [GPSLatitude, GPSLongitude].flat().some(Boolean);
  } catch {
    return false;
  }
}

/** Looks at all of the bytes, because previews and second pictures carry metadata of their own. */
function holdsLocation(bytes: Buffer): boolean {
  return (
    XMP_NAMES.some((name) => bytes.includes(name)) ||
    TIFF_SIGNATURES.some((signature) => positionsOf(bytes, signature).some((at) => hasCoordinates(bytes.subarray(at))))
  );
}

/** A PNG's text can be compressed, and ImageMagick stores whole EXIF tables in it as hexadecimal. */
function pngTexts(bytes: Buffer): Buffer[] {
  const texts: Buffer[] = [];
  try {
    for (const { type, data } of pngChunks(bytes)) {
      if (!/^(?:tEX|zTX|iTX)t$/.test(type) || texts.length >= MAX_CANDIDATES) continue;
      const afterZero = (from: number) => data.indexOf(0, from) + 1;
      const afterName = afterZero(0);
      const start = type === 'iTXt' ? afterZero(afterZero(afterName + 2)) : afterName + Number(type === 'zTXt');
      const isCompressed = type === 'zTXt' || (type === 'iTXt' && data[afterName] === 1);
      const stored = data.subarray(start);
      const text = isCompressed ? inflateSync(stored, { maxOutputLength: 4 * MEGABYTE }) : stored;
      const isHex = data.toString('latin1', 0, afterName).startsWith('Raw profile');
      texts.push(isHex ? Buffer.from(text.toString('latin1').trim().split(/\s+/).slice(2).join(''), 'hex') : text);
    }
  } catch {
    // What came before the damage still counts.
  }
  return texts;
}

export function photoHasLocation(bytes: Buffer): boolean {
  return holdsLocation(bytes) || (rasterFormatOf(bytes) === 'png' && pngTexts(bytes).some(holdsLocation));
}

/** Android's, 3GPP's and Apple's names for where a film was taken. */
const MOVIE_NAMES = ['\xa9xyz', 'loci', 'com.apple.quicktime.location.ISO6709'];

/** Walks the boxes of an MP4 or QuickTime file, and reads only those that hold metadata. */
function movieHasLocation(handle: OpenFile, size: number): boolean {
  for (let at = 0, count = 0; at + 8 <= size && count < MAX_BOXES; count++) {
    const header = Buffer.concat([readPart(handle, at, 16)], 16);
    const type = header.toString('latin1', 4, 8);
    const stated = header.readUInt32BE();
    const length = stated === 1 ? Number(header.readBigUInt64BE(8)) : stated || size - at;
    if (length < 8) return false;
    if (['udta', 'meta', 'uuid'].includes(type)) {
      const box = readPart(handle, at, Math.min(length, size - at, 16 * MEGABYTE));
      if (MOVIE_NAMES.some((name) => box.includes(name, 0, 'latin1')) || holdsLocation(box)) return true;
    }
    // A box's children follow its header, so stepping over only that enters it.
    at += type === 'moov' || type === 'trak' ? (stated === 1 ? 16 : 8) : length;
  }
  return false;
}

/** Whether a photo or a film says where it was taken. False for any other kind of file. */
export async function fileHasLocation(handle: OpenFile): Promise<boolean> {
  const { size } = handle;
  const start = readPart(handle, 0, 16);
  if (rasterFormatOf(start)) return photoHasLocation(readPart(handle, 0, Math.min(size, MAX_FILE_BYTES)));
  return /^(?:ftyp|moov|mdat|wide|free)$/.test(start.toString('latin1', 4, 8)) && movieHasLocation(handle, size);
}
