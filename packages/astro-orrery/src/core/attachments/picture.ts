import { type Cache, digestOf } from '../cache.ts';
import { isLfsPointer, LFS_REASON } from '../source/lfs.ts';
import { strippedAnimation } from './animation.ts';
import { measure, type Size, sample } from './decode.ts';
import { type RasterFormat, rasterFormatOf, startsAsMarkup } from './format.ts';
import type { InspectionRules } from './inspector.ts';
import { type OpenFile, readWhole } from './real-file.ts';
import { ENCODER } from './renditions.ts';
import { prepareStill } from './still.ts';
import { cleanSvg } from './svg.ts';

/** One of the files that show a picture. */
interface Version {
  /** Changes whenever the bytes do. */
  key: string;
  extension: string;
  width?: number;
  isSlow?: boolean;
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

const hashOf = (content: string | Uint8Array) => digestOf(content).slice(0, 16);
const changed = () => new Error('it changed while the site was being built');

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
    if (!stripped) throw changed();
    return stripped;
  }
  return { key, extension: format, convert };
}

async function inspectAnimation(bytes: Buffer, format: RasterFormat, cache: Cache): Promise<PictureFacts> {
  const digest = digestOf(bytes);
  const facts = await cache.remember(`animation ${digest}`, async () => {
    const { width, height, frames } = await measure(bytes, format);
    const { flaw } = await sample(bytes, format, width * height * frames <= MAX_CHECKED_PIXELS ? frames - 1 : 0);
    return { size: { width, height }, flaw };
  });
  return { ...facts, versions: [animatedVersion(digest.slice(0, 16), format)] };
}

function stillFacts({ size, flaw, renditions, convert }: Awaited<ReturnType<typeof prepareStill>>, digest: string) {
  const versions = renditions.map(
    (rendition, index): Version => ({
      key: hashOf(JSON.stringify([digest, rendition, ENCODER])),
      extension: rendition.format,
      width: rendition.width,
      // Making the first makes them all.
      isSlow: index === 0 && rendition.quality !== 'own',
      // Or the cache would keep another picture under this one's key.
      convert: (source) => (digestOf(source) === digest ? convert(source, rendition) : Promise.reject(changed())),
    }),
  );
  return { size, flaw, versions };
}

async function inspectStill(bytes: Buffer, format: RasterFormat, cache: Cache): Promise<PictureFacts> {
  const digest = digestOf(bytes);
  return stillFacts(await prepareStill(bytes, format, digest, cache), digest);
}

/** Decides how an embedded picture is published, and encodes nothing. Throws the reason if it cannot be shown. */
export async function inspectPicture(
  handle: OpenFile,
  _path: string,
  { trustHtml, cache }: InspectionRules,
): Promise<PictureFacts> {
  const bytes = readWhole(handle);
  if (bytes.length === 0) throw new Error('the file is empty');
  const format = rasterFormatOf(bytes);
  if (format) {
    const animation = strippedAnimation(bytes, format);
    return animation ? inspectAnimation(animation, format, cache) : inspectStill(bytes, format, cache);
  }
  if (startsAsMarkup(bytes)) return inspectVector(bytes, trustHtml);
  if (isLfsPointer(bytes)) throw new Error(LFS_REASON);
  throw new Error('its contents are not in a known picture format');
}
