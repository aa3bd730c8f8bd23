import { type Cache, digestOf } from '../cache.ts';
import type { OutputFile } from '../output-file.ts';
import { strippedAnimation, strippedPng } from './animation.ts';
import type { Size } from './decode.ts';
import { convertAtOnce, convertFile, type InspectionRules } from './inspector.ts';
import type { PictureFacts } from './picture.ts';
import { encodeAll } from './renditions.ts';
import { toSocialPicture } from './social-picture.ts';
import { cleanSvg } from './svg.ts';

interface InspectedPicture extends PictureFacts {
  /** A real path. */
  path: string;
}

interface PictureRules extends InspectionRules {
  /** Takes what a drawing hides out of its cleaned SVG. */
  trim(source: Buffer, cleaned: Uint8Array): Promise<Uint8Array>;
}

/** Reads the source again, so that no picture stays in memory between uses. */
function fromSource<T>(
  { path, digest }: InspectedPicture,
  convert: (source: Buffer) => T | Promise<T>,
  open = convertFile,
): Promise<T> {
  return open(path, (source) => {
    // Or another picture would be published, and kept in the cache, under this one's key.
    if (digestOf(source) !== digest) throw new Error('it changed while the site was being built');
    return convert(source);
  });
}

/** The file of `picture.versions[at]`. Nothing is read or encoded until it is made. */
export function pictureFile(
  picture: InspectedPicture,
  at: number,
  { trustHtml, cache, trim }: PictureRules,
): OutputFile {
  const { recipe, digest, versions } = picture;
  const { key } = versions[at]!;
  const converted = (convert: (source: Buffer) => Uint8Array): OutputFile => ({
    key,
    make: () => fromSource(picture, convert, convertAtOnce),
  });
  if (recipe.kind === 'vector') {
    const clean = () => fromSource(picture, (source) => trim(source, cleanSvg(source, trustHtml).bytes), convertAtOnce);
    return { key, make: () => cache.remember(`vector ${digest} ${trustHtml}`, clean) };
  }
  if (recipe.kind === 'animation') return converted((source) => strippedAnimation(source, recipe.format)!);
  const { renditions, isOpaque } = recipe.plan;
  if (renditions[at]!.quality === 'own') return converted(strippedPng);
  const encode = () => fromSource(picture, (source) => encodeAll(source, renditions, isOpaque));
  // Making the first makes them all.
  return { key, isSlow: at === 0, make: async () => (await cache.remember(`renditions ${digest}`, encode))[at]! };
}

export function socialPictureFile(picture: InspectedPicture, size: Size, cache: Cache): OutputFile {
  const encode = () => fromSource(picture, (source) => toSocialPicture(source, size));
  return {
    key: picture.versions.at(-1)!.key,
    isSlow: true,
    make: () => cache.remember(`social ${picture.digest}`, encode),
  };
}
