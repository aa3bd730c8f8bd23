import { join } from 'node:path';
import { openRaster } from '../../core/attachments/decode.ts';
import type { PictureFinder } from '../../core/attachments/drawing-hooks.ts';
import { readWhole, withRealFile } from '../../core/attachments/real-file.ts';
import { isImage } from '../../core/index/attachment.ts';
import { splitPart } from '../../core/index/drawing-parts.ts';
import { decodeText } from '../../core/source/decode.ts';
import type { VaultPath } from '../../core/source/path.ts';
import { isExcalidrawExport } from './drawing-files.ts';
import type { SceneElement } from './scene.ts';

const MAX_SIDE = 1600;

/** Within the drawing, since a picture cannot load another. Converting it also drops its location and any script. */
async function inline(bytes: Buffer, { crop }: SceneElement, format: 'png' | 'webp'): Promise<string> {
  const picture = await openRaster(bytes);
  if (crop) {
    // The crop is measured on Excalidraw's copy of the picture, which may be smaller than the file.
    const size = (await picture.metadata()).autoOrient;
    const [across, down] = [size.width / crop.naturalWidth, size.height / crop.naturalHeight];
    const [left, top] = [Math.max(0, Math.round(crop.x * across)), Math.max(0, Math.round(crop.y * down))];
    const width = Math.min(size.width, Math.round((crop.x + crop.width) * across)) - left;
    const height = Math.min(size.height, Math.round((crop.y + crop.height) * down)) - top;
    picture.extract({ left, top, width, height });
  }
  const resized = picture.resize(MAX_SIDE, MAX_SIDE, { fit: 'inside', withoutEnlargement: true });
  return `data:image/${format};base64,${(await resized.toFormat(format).toBuffer()).toString('base64')}`;
}

/** Draws an Excalidraw scene that has no export, or a part of any. It rejects if the file holds no such thing. */
export async function drawFile(vault: string, path: VaultPath, findPicture: PictureFinder) {
  const [{ readScene }, { drawScene }] = await Promise.all([import('./scene.ts'), import('./draw-scene.ts')]);
  const { file: drawing, part } = splitPart(path);
  const read = (file: VaultPath) => withRealFile(join(vault, file), readWhole);
  const scene = readScene(decodeText(await read(drawing)).text);

  async function bytesOf(address: string): Promise<Buffer | undefined> {
    if (address.startsWith('data:')) return Buffer.from(address.slice(address.indexOf(',') + 1), 'base64');
    const file = findPicture(address, drawing);
    return file && isImage(file) ? read(file) : undefined;
  }

  const known = new Map<string, Promise<string | undefined>>();
  function load(image: SceneElement, format: 'png' | 'webp'): Promise<string | undefined> {
    const key = JSON.stringify([image.fileId, image.crop, format]);
    // One that cannot be read leaves an empty frame.
    const url =
      known.get(key) ??
      bytesOf(scene.pictures.get(image.fileId ?? '') ?? '')
        .then((bytes) => bytes && inline(bytes, image, format))
        .catch(() => undefined);
    known.set(key, url);
    return url;
  }
  return drawScene(scene, load, part);
}

/** Takes what is hidden out of `cleaned`, if its `source` is an export of Excalidraw's. */
export async function withoutHiddenParts(source: Buffer, cleaned: Buffer): Promise<Buffer> {
  return isExcalidrawExport(source) ? (await import('./trim-export.ts')).trimExport(cleaned) : cleaned;
}
