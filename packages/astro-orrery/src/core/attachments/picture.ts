import { digestOf } from '../cache.ts';
import { once } from '../collections.ts';
import { isLfsPointer, LFS_REASON } from '../source/lfs.ts';
import { strippedAnimation } from './animation.ts';
import { measure, type Size, sample } from './decode.ts';
import { digestOfFile } from './file-digest.ts';
import { type RasterFormat, rasterFormatOf, startsAsMarkup } from './format.ts';
import type { InspectionRules } from './inspector.ts';
import { type OpenFile, readWhole } from './real-file.ts';
import { ENCODER } from './renditions.ts';
import { planStill, type StillPlan } from './still.ts';
import { cleanSvg } from './svg.ts';

/** One of the files that show a picture. */
interface Version {
  /** Changes whenever the bytes do. */
  key: string;
  extension: string;
  width?: number;
}

/** All that pages need of a picture, and how to make its files. It is plain data, so a cache can keep it. */
export interface PictureFacts {
  /** Of the source's bytes. */
  digest: string;
  recipe: { kind: 'vector' } | { kind: 'animation'; format: RasterFormat } | { kind: 'still'; plan: StillPlan };
  size: Size | undefined;
  /** From the narrowest to the widest. */
  versions: Version[];
  /** Damage that does not stop it from being shown. */
  flaw?: string | undefined;
  /** Only an SVG can still have any, in a photo within it. */
  hasLocation?: boolean;
}

type Description = Omit<PictureFacts, 'digest'>;

/** The last frame needs all before it. Past this many pixels in all, only the first is checked. */
const MAX_CHECKED_PIXELS = 1e9;

const hashOf = (content: string | Uint8Array) => digestOf(content).slice(0, 16);

function describeVector(bytes: Buffer, trustHtml: boolean): Description {
  const { bytes: cleaned, size, hasLocation } = cleanSvg(bytes, trustHtml);
  return { recipe: { kind: 'vector' }, size, hasLocation, versions: [{ key: hashOf(cleaned), extension: 'svg' }] };
}

async function describeAnimation(bytes: Buffer, format: RasterFormat): Promise<Description> {
  const { width, height, frames } = await measure(bytes, format);
  const { flaw } = await sample(bytes, format, width * height * frames <= MAX_CHECKED_PIXELS ? frames - 1 : 0);
  const versions = [{ key: hashOf(bytes), extension: format }];
  return { recipe: { kind: 'animation', format }, size: { width, height }, flaw, versions };
}

async function describeStill(bytes: Buffer, format: RasterFormat, digest: string): Promise<Description> {
  const plan = await planStill(bytes, format);
  const versions = plan.renditions.map((rendition) => ({
    key: hashOf(JSON.stringify([digest, rendition, ENCODER])),
    extension: rendition.format,
    width: rendition.width,
  }));
  return { recipe: { kind: 'still', plan }, size: plan.size, flaw: plan.flaw, versions };
}

async function describe(bytes: Buffer, digest: string, trustHtml: boolean): Promise<Description> {
  if (bytes.length === 0) throw new Error('the file is empty');
  const format = rasterFormatOf(bytes);
  if (format) {
    const animation = strippedAnimation(bytes, format);
    return animation ? describeAnimation(animation, format) : describeStill(bytes, format, digest);
  }
  if (startsAsMarkup(bytes)) return describeVector(bytes, trustHtml);
  if (isLfsPointer(bytes)) throw new Error(LFS_REASON);
  throw new Error('its contents are not in a known picture format');
}

/**
 * Decides how an embedded picture is published, and encodes nothing. Throws the reason if it cannot be shown.
 * A picture that the cache knows is not even read.
 */
export async function inspectPicture(
  handle: OpenFile,
  path: string,
  { trustHtml, cache }: InspectionRules,
): Promise<PictureFacts> {
  const read = once(() => readWhole(handle));
  const digest = digestOfFile(handle, path, read, cache.table('picture-digests'));
  const description = await cache.remember(`picture ${digest} ${trustHtml}`, () => describe(read(), digest, trustHtml));
  return { ...description, digest };
}
