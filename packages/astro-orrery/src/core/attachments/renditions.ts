import type { Sharp } from 'sharp';
import { installedPackages } from '../../../bin/installed-packages.js';
import { PACKAGE_ROOT } from '../system/package-root.ts';
import { release } from '../system/release.ts';
import { loadSharp, MAX_HELD_PIXELS, openRaster, type Size } from './decode.ts';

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
/** A PNG that is published as it is gets a smaller width only if it has more bytes than this, as less is soon loaded. */
const MIN_BYTES_TO_SHRINK = new Map([
  [720, 200_000],
  [1440, 400_000],
]);
const MAX_WEBP_SIDE = 16_383;
const MAX_JPEG_SIDE = 65_500;

const WEBP_OPTIONS = {
  // An exact alpha channel would take longer than the picture, where a window has a soft shadow.
  photo: { quality: 80, effort: 2, alphaQuality: 90 },
  crisp: { quality: 88, effort: 2 },
  // Here `quality` is how hard the encoder tries.
  exact: { lossless: true, quality: 25, effort: 1 },
} as const;

/** From its manifest, since asking sharp would load libvips. */
const SHARP_VERSION = installedPackages(['sharp'], PACKAGE_ROOT)[0]?.version;

/** Whatever besides a picture and its rendition decides the bytes. */
export const ENCODER = JSON.stringify([SHARP_VERSION, WEBP_OPTIONS]);

/** Screenshots, diagrams and pixel art repeat their colours exactly, which photos hardly do. */
export function looksDrawn(pixels: Uint32Array): boolean {
  let repeats = 0;
  for (let at = 1; at < pixels.length; at++) if (pixels[at] === pixels[at - 1]) repeats++;
  return repeats > pixels.length / 2 || new Set(pixels).size <= 64;
}

interface Traits {
  isDrawn: boolean;
  isOpaque: boolean;
  /** The weight of the source, if it can serve as a drawing's exact version. */
  pngBytes: number | undefined;
}

/** From the narrowest to the widest, and never wider than the picture. A drawing's widest loses nothing. */
export function planRenditions(size: Size, { isDrawn, isOpaque, pngBytes }: Traits): Rendition[] {
  const widest = Math.min(size.width, isDrawn ? MAX_DRAWING_WIDTH : MAX_PHOTO_WIDTH);
  const step = isDrawn ? MAX_DRAWING_STEP : MAX_PHOTO_STEP;
  const keepsPng = pngBytes !== undefined && isDrawn && widest === size.width;
  const isWorthMaking = (width: number) =>
    width <= widest * step && (!keepsPng || pngBytes > (MIN_BYTES_TO_SHRINK.get(width) ?? Infinity));
  return [...WIDTHS.filter(isWorthMaking), widest].map((width) => {
    const height = Math.max(1, Math.round((size.height * width) / size.width));
    const quality = isDrawn ? (width === size.width ? 'exact' : 'crisp') : 'photo';
    if (quality === 'exact' && keepsPng) return { width, height, quality: 'own', format: 'png' };
    const tallFormat = !isDrawn && isOpaque && height <= MAX_JPEG_SIDE ? 'jpeg' : 'png';
    return { width, height, quality, format: height <= MAX_WEBP_SIDE ? 'webp' : tallFormat };
  });
}

type Opener = () => Promise<Sharp>;

/** sharp writes no metadata. */
function encode(image: Sharp, { format, quality }: Rendition): Promise<Buffer> {
  return (
    format === 'webp' && quality !== 'own' ? image.webp(WEBP_OPTIONS[quality]) : image.toFormat(format)
  ).toBuffer();
}

/** Decodes the source once, to sRGB, and makes each rendition from the pixels of the next wider one. */
async function encodeInTurn(open: Opener, renditions: readonly Rendition[]): Promise<Buffer[]> {
  const sharp = await loadSharp();
  const files: Buffer[] = [];
  let held: Buffer | undefined;
  let openWider = open;
  for (const rendition of renditions.toReversed()) {
    const { width, height } = rendition;
    const resized = (await openWider()).resize(width, height, { fit: 'fill' });
    const isNeededAgain = rendition !== renditions[0] && width * height <= MAX_HELD_PIXELS;
    if (isNeededAgain) {
      const { data, info } = await resized.raw().toBuffer({ resolveWithObject: true });
      release(held);
      held = data;
      openWider = async () => sharp(data, { raw: { width, height, channels: info.channels } });
    }
    files.unshift(await encode(isNeededAgain ? await openWider() : resized, rendition));
  }
  release(held);
  return files;
}

/** They keep its colour profile, as the PNG itself does. Converting to sRGB would be half of the work. */
async function encodeBesidePng(open: Opener, renditions: readonly Rendition[]): Promise<Buffer[]> {
  const files: Buffer[] = [];
  let openWider = open;
  for (const rendition of renditions.toReversed()) {
    let image = (await openWider()).keepIccProfile().resize(rendition.width, rendition.height, { fit: 'fill' });
    if (rendition !== renditions[0]) {
      // Unlike raw pixels, it can carry the profile to the next.
      const held = await image.tiff({ compression: 'none' }).toBuffer();
      const sharp = await loadSharp();
      openWider = async () => sharp(held);
      image = sharp(held).keepIccProfile();
    }
    files.unshift(await encode(image, rendition));
  }
  return files;
}

/** The bytes of each rendition but the source's own, which is always the last. */
export function encodeAll(source: Buffer, renditions: readonly Rendition[], isOpaque: boolean): Promise<Buffer[]> {
  const open: Opener = () => openRaster(source).then((image) => (isOpaque ? image.removeAlpha() : image));
  return renditions.at(-1)!.quality === 'own'
    ? encodeBesidePng(open, renditions.slice(0, -1))
    : encodeInTurn(open, renditions);
}
