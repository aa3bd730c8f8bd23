import type { Sharp, SharpOptions } from 'sharp';
import { once } from '../collections.ts';
import { reasonOf } from '../diagnostics/diagnostic.ts';
import { release } from '../system/release.ts';
import { type RasterFormat, rasterFormatOf } from './format.ts';

export interface Size {
  width: number;
  height: number;
}

/** A vault without pictures, or with all of them in the cache, never loads libvips. */
export const loadSharp = once(async () => {
  const { default: sharp } = await import('sharp');
  // No picture is opened twice in the same way, so libvips's cache would only hold on to memory.
  sharp.cache(false);
  return sharp;
});

/** Phone cameras reach 200. */
const MAX_MEGAPIXELS = 210;
const MAX_SIDE = 100_000;
/** A BMP is decoded whole, in JavaScript. */
const MAX_BMP_MEGAPIXELS = 50;

async function openBmp(bytes: Buffer): Promise<Sharp> {
  const [sharp, { decode: decodeBmp }] = await Promise.all([loadSharp(), import('bmp-ts')]);
  const { data, width, height } = decodeBmp(bytes, { toRGBA: true, maxResolutionInMP: MAX_BMP_MEGAPIXELS });
  const image = sharp(data, { raw: { width, height, channels: 4 } });
  // A BMP without transparency leaves that channel at zero.
  for (let at = 3; at < data.length; at += 4) if (data[at]) return image;
  return image.removeAlpha();
}

/** Turned as it is shown. sharp gets only known raster formats: given an SVG, it would follow its references. */
export async function openRaster(bytes: Buffer, options: SharpOptions = {}): Promise<Sharp> {
  const format = rasterFormatOf(bytes);
  if (!format) throw new Error('it is not a picture');
  if (format === 'bmp') return openBmp(bytes);
  const sharp = await loadSharp();
  return sharp(bytes, { autoOrient: true, failOn: 'error', limitInputPixels: MAX_MEGAPIXELS * 1e6, ...options });
}

/** Decoders put their own names first, and repeat themselves on further lines. */
function decoderReason(error: unknown): string {
  const [line = ''] = reasonOf(error).split('\n');
  return line.replace(/^.*: (?=\S)/, '').replace(/[.:\s]+$/, '');
}

function damaged(format: RasterFormat, cause: unknown): Error {
  return new Error(`its ${format.toUpperCase()} data is damaged or cut short (${decoderReason(cause)})`, { cause });
}

interface Header extends Size {
  frames: number;
  hasAlpha: boolean;
  /** Whether it has more than 8 bits to a channel. */
  isDeep: boolean;
  /** Whether it is stored the way up that it is shown. */
  isUpright: boolean;
}

/** Reads only the header, and throws for a picture too large to decode. */
export async function measure(bytes: Buffer, format: RasterFormat): Promise<Header> {
  const image = await openRaster(bytes, { limitInputPixels: false });
  const header = await image.metadata().catch((error) => Promise.reject(damaged(format, error)));
  if (header.compression === 'hevc') throw new Error('it is a HEIC photo, which most browsers cannot show');
  const { width, height } = header.autoOrient;
  if (width * height > MAX_MEGAPIXELS * 1e6 || Math.max(width, height) > MAX_SIDE) {
    throw new Error(
      `at ${width} × ${height} pixels it is over the limit of ${MAX_MEGAPIXELS} megapixels or ${MAX_SIDE} a side`,
    );
  }
  const [isDeep, isUpright] = [header.depth !== 'uchar', (header.orientation ?? 1) === 1];
  return { width, height, frames: header.pages ?? 1, hasAlpha: header.hasAlpha, isDeep, isUpright };
}

const SAMPLE_SIDE = 128;

/** Some phones write headers that make the decoder complain, around a perfect picture. */
const HARMLESS = /Invalid SOS parameters|unknown JFIF revision|iCCP|sRGB profile/i;

/** A picture of up to this many pixels is decoded into memory, which is several times faster than streaming it. */
export const MAX_HELD_PIXELS = 16e6;

/** `clean` means that all wholly transparent pixels are alike, so that they hide nothing. */
type Alpha = 'opaque' | 'clean' | 'unknown';

export interface Sample {
  /** A grid of the picture's own pixels, one number for each. */
  pixels: Uint32Array;
  alpha: Alpha;
  /** Damage that the decoder got past, as a browser would. */
  flaw?: string | undefined;
}

function readAlpha(rgba: Buffer): Alpha {
  const view = new DataView(rgba.buffer, rgba.byteOffset, rgba.length);
  let common = -1;
  let hidden = -1;
  for (let at = 0, end = rgba.length; at < end; at += 4) {
    // A whole pixel at a time, with its alpha as the high byte.
    const pixel = view.getInt32(at, true);
    common &= pixel;
    if (pixel >>> 24 !== 0 || pixel === hidden) continue;
    if (hidden !== -1) return 'unknown';
    hidden = pixel;
  }
  return common >>> 24 === 255 ? 'opaque' : 'clean';
}

/** Decodes a whole frame, so that damage shows now and not when pages already point at the picture. */
export async function sample(bytes: Buffer, format: RasterFormat, page = 0): Promise<Sample> {
  async function decode(failOn: 'warning' | 'error'): Promise<Sample> {
    const image = await openRaster(bytes, { failOn, page, autoOrient: false, ignoreIcc: true });
    const header = await image.metadata();
    const isHeld = header.width * header.height <= MAX_HELD_PIXELS && format !== 'jpeg';
    // Every row is asked for, because the decoder stops at the last one that is needed.
    if (!isHeld) image.resize(SAMPLE_SIDE, header.height, { fit: 'fill', kernel: 'nearest' });
    const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
    const { width, height, channels } = info;
    const pixels = new Uint32Array(SAMPLE_SIDE ** 2);
    for (let at = 0; at < pixels.length; at++) {
      const row = Math.floor((Math.floor(at / SAMPLE_SIDE) * height) / SAMPLE_SIDE);
      const column = Math.floor(((at % SAMPLE_SIDE) * width) / SAMPLE_SIDE);
      pixels[at] = data.readUIntLE((row * width + column) * channels, channels);
    }
    const alpha = channels < 4 ? 'opaque' : isHeld ? readAlpha(data) : 'unknown';
    release(data);
    return { pixels, alpha };
  }
  try {
    return await decode('warning');
  } catch (warning) {
    const found = await decode('error').catch((error) => Promise.reject(damaged(format, error)));
    return { ...found, flaw: HARMLESS.test(reasonOf(warning)) ? undefined : decoderReason(warning) };
  }
}
