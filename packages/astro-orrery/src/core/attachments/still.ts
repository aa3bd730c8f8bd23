import { measure, type Size, sample } from './decode.ts';
import type { RasterFormat } from './format.ts';
import { looksDrawn, planRenditions, type Rendition } from './renditions.ts';
import { isSoundPng } from './sound-png.ts';

/** How a still picture is published. It is plain data, so a cache can keep it. */
export interface StillPlan {
  size: Size;
  flaw: string | undefined;
  isOpaque: boolean;
  renditions: Rendition[];
}

/** Up to here, lossless WebP is quick to make. Past it, that would be most of a build's work. */
const MAX_RECOMPRESSED_PIXELS = 100_000;
/** A screenshot with shadows and gradients passes for a photo, but no photo compresses this well without loss. */
const MAX_SCREENSHOT_BYTES_PER_PIXEL = 0.5;

export async function planStill(bytes: Buffer, format: RasterFormat): Promise<StillPlan> {
  const { width, height, hasAlpha, isDeep, isUpright } = await measure(bytes, format);
  const size = { width, height };
  const mayBeKept = format === 'png' && isUpright && width * height > MAX_RECOMPRESSED_PIXELS;
  const isScreenshot = mayBeKept && bytes.length <= width * height * MAX_SCREENSHOT_BYTES_PER_PIXEL;
  if (isScreenshot && (await isSoundPng(bytes))) {
    const traits = { isDrawn: true, isOpaque: !hasAlpha, pngBytes: bytes.length };
    return { size, flaw: undefined, isOpaque: !hasAlpha, renditions: planRenditions(size, traits) };
  }
  const { pixels, flaw, alpha } = await sample(bytes, format);
  // What has been compressed as a photo has no exact pixels left to keep.
  const isDrawn = isScreenshot || (format !== 'jpeg' && looksDrawn(pixels));
  const isOpaque = !hasAlpha || alpha === 'opaque';
  // What was rubbed out may still be there, beneath pixels that are wholly transparent.
  const pngBytes = mayBeKept && !isDeep && !flaw && (isOpaque || alpha === 'clean') ? bytes.length : undefined;
  return { size, flaw, isOpaque, renditions: planRenditions(size, { isDrawn, isOpaque, pngBytes }) };
}
