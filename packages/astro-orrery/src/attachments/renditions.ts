import sharp from 'sharp';
import { openRaster, type Size } from './decode.ts';

/** One encoding of a still picture. */
export interface Rendition extends Size {
  format: 'webp' | 'jpeg' | 'png';
  quality: keyof typeof WEBP_OPTIONS;
}

/** A thumbnail, the text column, and the column on a dense screen. */
const WIDTHS = [360, 720, 1440];
const MAX_PHOTO_WIDTH = 2560;
/** A screenshot of a 4K screen keeps every pixel. */
const MAX_DRAWING_WIDTH = 3840;
/** A width nearer than this to the largest saves too little to be worth a file. */
const MAX_PHOTO_STEP = 0.8;
/** Resizing blends flat colours into many, so a drawing must shrink further before it weighs less. */
const MAX_DRAWING_STEP = 0.6;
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
  const repeats = pixels.filter((pixel, at) => pixel === pixels[at - 1]).length;
  return repeats > pixels.length / 2 || new Set(pixels).size <= 64;
}

/** From the narrowest to the widest, and never wider than the picture. A drawing's widest loses nothing. */
export function planRenditions(size: Size, isDrawn: boolean, isOpaque: boolean): Rendition[] {
  const widest = Math.min(size.width, isDrawn ? MAX_DRAWING_WIDTH : MAX_PHOTO_WIDTH);
  const step = isDrawn ? MAX_DRAWING_STEP : MAX_PHOTO_STEP;
  return [...WIDTHS.filter((width) => width <= widest * step), widest].map((width) => {
    const height = Math.max(1, Math.round((size.height * width) / size.width));
    const quality = isDrawn ? (width === size.width ? 'exact' : 'crisp') : 'photo';
    const tallFormat = !isDrawn && isOpaque && height <= MAX_JPEG_SIDE ? 'jpeg' : 'png';
    return { width, height, quality, format: height <= MAX_WEBP_SIDE ? 'webp' : tallFormat };
  });
}

/** sharp converts to sRGB and writes no metadata. */
export function encode(bytes: Buffer, { width, height, format, quality }: Rendition): Promise<Buffer> {
  const image = openRaster(bytes).resize(width, height, { fit: 'fill' });
  return (format === 'webp' ? image.webp(WEBP_OPTIONS[quality]) : image.toFormat(format)).toBuffer();
}
