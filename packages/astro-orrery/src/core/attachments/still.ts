import type { Cache } from '../cache.ts';
import { strippedPng } from './animation.ts';
import { measure, type Size, sample } from './decode.ts';
import type { RasterFormat } from './format.ts';
import { encodeAll, looksDrawn, planRenditions, type Rendition } from './renditions.ts';

/** How a still picture is published. It is plain data, so a cache can keep it. */
interface Plan {
  size: Size;
  flaw: string | undefined;
  isOpaque: boolean;
  renditions: Rendition[];
}

/** Up to here, lossless WebP is quick to make. Past it, that would be most of a build's work. */
const MAX_RECOMPRESSED_PIXELS = 300_000;

async function planStill(bytes: Buffer, format: RasterFormat): Promise<Plan> {
  const { width, height, hasAlpha, isPlain } = await measure(bytes, format);
  const { pixels, flaw, alpha } = await sample(bytes, format);
  // What has been compressed as a photo has no exact pixels left to keep.
  const isDrawn = format !== 'jpeg' && looksDrawn(pixels);
  const size = { width, height };
  const isOpaque = !hasAlpha || alpha === 'opaque';
  // What was rubbed out may still be there, beneath pixels that are wholly transparent.
  const isFit = format === 'png' && isPlain && !flaw && (isOpaque || alpha === 'clean');
  const keepsPng = isFit && width * height > MAX_RECOMPRESSED_PIXELS;
  return { size, flaw, isOpaque, renditions: planRenditions(size, { isDrawn, isOpaque, keepsPng }) };
}

/** `digest` is that of `bytes`, which are not held on to. */
export async function prepareStill(bytes: Buffer, format: RasterFormat, digest: string, cache: Cache) {
  const plan = await cache.remember(`plan ${digest}`, () => planStill(bytes, format));
  return { ...plan, convert: createConverter(plan, digest, cache) };
}

function createConverter({ renditions, isOpaque }: Plan, digest: string, cache: Cache) {
  const encoded = renditions.filter(({ quality }) => quality !== 'own');
  return async (source: Buffer, rendition: Rendition): Promise<Uint8Array> => {
    if (rendition.quality === 'own') return strippedPng(source);
    const files = await cache.remember(`renditions ${digest}`, () => encodeAll(source, encoded, isOpaque));
    return files[encoded.indexOf(rendition)]!;
  };
}
