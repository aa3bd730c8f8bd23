import sharp, { type Sharp } from 'sharp';
import { MAX_HELD_PIXELS, openRaster, release, type Size } from './decode.ts';

/** One encoding of a still picture. */
export interface Rendition extends Size {
  format: 'webp' | 'jpeg' | 'png';
  /** `own` is the source PNG, less its metadata. */
  quality: keyof typeof WEBP_OPTIONS | 'own';
}

/** A thumbnail, the text column, and the column on a dense screen. */
const WIDTHS = [360, 720, 1440];
const MAX_PHOTO_WIDTH = 2560;
/** A screenshot of a 4K screen keeps every pixel. */
const MAX_DRAWING_WIDTH = 3840;
/** A width nearer than this to the largest saves too little to be worth a file. */
const MAX_PHOTO_STEP = 0.8;
/** Resizing blends flat colours into many, so a drawing must shrink further before it weighs less. */
const MAX_DRAWING_STEP = 0.75;
const MAX_WEBP_SIDE = 16_383;
const MAX_JPEG_SIDE = 65_500;

const WEBP_OPTIONS = {
  photo: { quality: 80, effort: 2 },
  crisp: { quality: 88, effort: 2 },
  // Here `quality` is how hard the encoder tries.
  exact: { lossless: true, quality: 25, effort: 1 },
} as const;

/** Whatever besides a picture and its rendition decides the bytes. */
export const ENCODER = JSON.stringify([sharp.versions, WEBP_OPTIONS]);

/** Screenshots, diagrams and pixel art repeat their colours exactly, which photos hardly do. */
export function looksDrawn(pixels: Uint32Array): boolean {
  let repeats = 0;
  for (let at = 1; at < pixels.length; at++) if (pixels[at] === pixels[at - 1]) repeats++;
  return repeats > pixels.length / 2 || new Set(pixels).size <= 64;
}

interface Traits {
  isDrawn: boolean;
  isOpaque: boolean;
  /** Whether the source can serve as a drawing's exact version. */
  keepsPng: boolean;
}

/** From the narrowest to the widest, and never wider than the picture. A drawing's widest loses nothing. */
export function planRenditions(size: Size, { isDrawn, isOpaque, keepsPng }: Traits): Rendition[] {
  const widest = Math.min(size.width, isDrawn ? MAX_DRAWING_WIDTH : MAX_PHOTO_WIDTH);
  const step = isDrawn ? MAX_DRAWING_STEP : MAX_PHOTO_STEP;
  return [...WIDTHS.filter((width) => width <= widest * step), widest].map((width) => {
    const height = Math.max(1, Math.round((size.height * width) / size.width));
    const quality = isDrawn ? (width === size.width ? 'exact' : 'crisp') : 'photo';
    if (quality === 'exact' && keepsPng) return { width, height, quality: 'own', format: 'png' };
    const tallFormat = !isDrawn && isOpaque && height <= MAX_JPEG_SIDE ? 'jpeg' : 'png';
    return { width, height, quality, format: height <= MAX_WEBP_SIDE ? 'webp' : tallFormat };
  });
}

/** sharp writes no metadata. */
function encode(image: Sharp, { format, quality }: Rendition): Promise<Buffer> {
  return (
    format === 'webp' && quality !== 'own' ? image.webp(WEBP_OPTIONS[quality]) : image.toFormat(format)
  ).toBuffer();
}

/** Converting colours costs more than decoding does, so a large screenshot is shrunk first, and keeps its profile. */
async function shrunkInOwnColours(source: Buffer, { width, height }: Size): Promise<Buffer> {
  const image = openRaster(source);
  const own = await image.metadata();
  const gains = own.format === 'png' && own.icc && own.space === 'srgb' && own.width * own.height > 2 * width * height;
  if (!gains || width * height > MAX_HELD_PIXELS) return source;
  return image.keepIccProfile().resize(width, height, { fit: 'fill' }).png({ compressionLevel: 0 }).toBuffer();
}

/** Decodes the source once, to sRGB, and makes each rendition from the pixels of the next wider one. */
export async function encodeAll(whole: Buffer, renditions: readonly Rendition[], isOpaque: boolean): Promise<Buffer[]> {
  const source = await shrunkInOwnColours(whole, renditions.at(-1)!);
  const files: Buffer[] = [];
  let held: Buffer | undefined;
  let open = () => (isOpaque ? openRaster(source).removeAlpha() : openRaster(source));
  for (const rendition of renditions.toReversed()) {
    const { width, height } = rendition;
    const resized = open().resize(width, height, { fit: 'fill' });
    const isNeededAgain = rendition !== renditions[0] && width * height <= MAX_HELD_PIXELS;
    if (isNeededAgain) {
      const { data, info } = await resized.raw().toBuffer({ resolveWithObject: true });
      release(held);
      held = data;
      open = () => sharp(data, { raw: { width, height, channels: info.channels } });
    }
    files.unshift(await encode(isNeededAgain ? open() : resized, rendition));
  }
  release(held);
  return files;
}
