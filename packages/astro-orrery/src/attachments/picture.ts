import { createHash } from 'node:crypto';
import type { FileHandle } from 'node:fs/promises';
import { strippedAnimation } from './animation.ts';
import { measure, type Size, sample } from './decode.ts';
import { type RasterFormat, rasterFormatOf, startsAsMarkup } from './format.ts';
import { readWhole } from './real-file.ts';
import { ENCODER, encode, looksDrawn, planRenditions } from './renditions.ts';
import { cleanSvg } from './svg.ts';

/** One of the files that show a picture. */
export interface Version {
  /** Changes whenever the bytes do. */
  key: string;
  extension: string;
  width?: number;
  /** Takes the source again, so that no picture stays in memory between uses. */
  convert(source: Buffer): Uint8Array | Promise<Uint8Array>;
}

export interface PictureFacts {
  size: Size | undefined;
  /** From the narrowest to the widest. */
  versions: Version[];
  /** Damage that does not stop it from being shown. */
  flaw?: string | undefined;
  /** Only an SVG can still have any, in a photo within it. */
  hasLocation?: boolean;
}

/** The last frame needs all before it. Past this many pixels in all, only the first is checked. */
const MAX_CHECKED_PIXELS = 1e9;

const hashOf = (content: string | Uint8Array) => createHash('sha256').update(content).digest('hex').slice(0, 16);

function inspectVector(bytes: Buffer, trustHtml: boolean): PictureFacts {
  const { bytes: cleaned, size, hasLocation } = cleanSvg(bytes, trustHtml);
  return { size, hasLocation, versions: [vectorVersion(hashOf(cleaned), trustHtml)] };
}

function vectorVersion(key: string, trustHtml: boolean): Version {
  return { key, extension: 'svg', convert: (source) => cleanSvg(source, trustHtml).bytes };
}

function animatedVersion(key: string, format: RasterFormat): Version {
  function convert(source: Buffer): Buffer {
    const stripped = rasterFormatOf(source) === format && strippedAnimation(source, format);
    if (!stripped) throw new Error('it changed while the site was being built');
    return stripped;
  }
  return { key, extension: format, convert };
}

async function inspectAnimation(bytes: Buffer, format: RasterFormat): Promise<PictureFacts> {
  const { width, height, frames } = await measure(bytes, format);
  const { flaw } = await sample(bytes, format, width * height * frames <= MAX_CHECKED_PIXELS ? frames - 1 : 0);
  return { size: { width, height }, flaw, versions: [animatedVersion(hashOf(bytes), format)] };
}

function stillVersions(sourceHash: string, ...plan: Parameters<typeof planRenditions>): Version[] {
  return planRenditions(...plan).map((rendition) => ({
    key: hashOf(JSON.stringify([sourceHash, rendition, ENCODER])),
    extension: rendition.format,
    width: rendition.width,
    convert: (source) => encode(source, rendition),
  }));
}

async function inspectStill(bytes: Buffer, format: RasterFormat): Promise<PictureFacts> {
  const { width, height, hasAlpha } = await measure(bytes, format);
  const { pixels, flaw } = await sample(bytes, format);
  // What has been compressed as a photo has no exact pixels left to keep.
  const isDrawn = format !== 'jpeg' && looksDrawn(pixels);
  const size = { width, height };
  return { size, flaw, versions: stillVersions(hashOf(bytes), size, isDrawn, !hasAlpha) };
}

/** Decides how an embedded picture is published, and encodes nothing. Throws the reason if it cannot be shown. */
export async function inspectPicture(handle: FileHandle, _path: string, trustHtml: boolean): Promise<PictureFacts> {
  const bytes = await readWhole(handle);
  if (bytes.length === 0) throw new Error('the file is empty');
  const format = rasterFormatOf(bytes);
  if (format) {
    const animation = strippedAnimation(bytes, format);
    return animation ? inspectAnimation(animation, format) : inspectStill(bytes, format);
  }
  if (startsAsMarkup(bytes)) return inspectVector(bytes, trustHtml);
  if (bytes.toString('latin1', 0, 23) === 'version https://git-lfs')
    throw new Error('it is a Git LFS pointer, whose picture "git lfs pull" would fetch');
  throw new Error('its contents are not in a known picture format');
}
