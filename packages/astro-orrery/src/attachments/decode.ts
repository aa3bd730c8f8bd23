import { decode as decodeBmp } from 'bmp-ts';
import sharp, { type Sharp, type SharpOptions } from 'sharp';
import { reasonOf } from '../diagnostics/diagnostic.ts';
import { type RasterFormat, rasterFormatOf } from './format.ts';

export interface Size {
  width: number;
  height: number;
}

/** Phone cameras reach 200. */
const MAX_MEGAPIXELS = 210;
const MAX_SIDE = 100_000;
/** A BMP is decoded whole, in JavaScript. */
const MAX_BMP_MEGAPIXELS = 50;

function openBmp(bytes: Buffer): Sharp {
  const { data, width, height } = decodeBmp(bytes, { toRGBA: true, maxResolutionInMP: MAX_BMP_MEGAPIXELS });
  const image = sharp(data, { raw: { width, height, channels: 4 } });
  // A BMP without transparency leaves that channel at zero.
  for (let at = 3; at < data.length; at += 4) if (data[at]) return image;
  return image.removeAlpha();
}

/** Turned as it is shown. sharp gets only known raster formats: given an SVG, it would follow its references. */
export function openRaster(bytes: Buffer, options: SharpOptions = {}): Sharp {
  const format = rasterFormatOf(bytes);
  if (!format) throw new Error('it is not a picture');
  if (format === 'bmp') return openBmp(bytes);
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

/** Reads only the header, and throws for a picture too large to decode. */
export async function measure(
  bytes: Buffer,
  format: RasterFormat,
): Promise<Size & { frames: number; hasAlpha: boolean }> {
  const header = await openRaster(bytes, { limitInputPixels: false })
    .metadata()
    .catch((error) => Promise.reject(damaged(format, error)));
  if (header.compression === 'hevc') throw new Error('it is a HEIC photo, which most browsers cannot show');
  const { width, height } = header.autoOrient;
  if (width * height > MAX_MEGAPIXELS * 1e6 || Math.max(width, height) > MAX_SIDE) {
    throw new Error(
      `at ${width} × ${height} pixels it is over the limit of ${MAX_MEGAPIXELS} megapixels or ${MAX_SIDE} a side`,
    );
  }
  return { width, height, frames: header.pages ?? 1, hasAlpha: header.hasAlpha };
}

const SAMPLE_SIDE = 128;

/** Some phones write headers that make the decoder complain, around a perfect picture. */
const HARMLESS = /Invalid SOS parameters|unknown JFIF revision|iCCP|sRGB profile/i;

export interface Sample {
  /** A grid of the picture's own pixels, one number for each. */
  pixels: Uint32Array;
  /** Damage that the decoder got past, as a browser would. */
  flaw?: string | undefined;
}

/** Decodes a whole frame, so that damage shows now and not when pages already point at the picture. */
export async function sample(bytes: Buffer, format: RasterFormat, page = 0): Promise<Sample> {
  async function decode(failOn: 'warning' | 'error'): Promise<Uint32Array> {
    const image = openRaster(bytes, { failOn, page, autoOrient: false, ignoreIcc: true });
    // Every row is asked for, because the decoder stops at the last one that is needed.
    const { height } = await image.metadata();
    const data = await image
      .resize(SAMPLE_SIDE, height, { fit: 'fill', kernel: 'nearest' })
      .ensureAlpha()
      .raw()
      .toBuffer();
    return Uint32Array.from({ length: SAMPLE_SIDE ** 2 }, (_, at) => {
      const row = Math.floor((Math.floor(at / SAMPLE_SIDE) * height) / SAMPLE_SIDE);
      return data.readUInt32LE((row * SAMPLE_SIDE + (at % SAMPLE_SIDE)) * 4);
    });
  }
  try {
    return { pixels: await decode('warning') };
  } catch (warning) {
    const pixels = await decode('error').catch((error) => Promise.reject(damaged(format, error)));
    return { pixels, flaw: HARMLESS.test(reasonOf(warning)) ? undefined : decoderReason(warning) };
  }
}
