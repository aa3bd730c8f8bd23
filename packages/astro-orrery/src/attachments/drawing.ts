import { join } from 'node:path';
import { isImage } from '../links/attachment.ts';
import { decodeText } from '../vault/decode.ts';
import type { VaultPath } from '../vault/path.ts';
import { openRaster } from './decode.ts';
import { readWhole, withRealFile } from './real-file.ts';

/** The published attachment that an address in a drawing means. */
export type PictureFinder = (url: string, from: VaultPath) => VaultPath | undefined;

const MAX_SIDE = 1600;

/** Within the drawing, since a picture cannot load another. Converting it also drops its location and any script. */
async function inline(bytes: Buffer): Promise<string> {
  const resized = openRaster(bytes, { autoOrient: true }).resize(MAX_SIDE, MAX_SIDE, {
    fit: 'inside',
    withoutEnlargement: true,
  });
  return `data:image/webp;base64,${(await resized.webp().toBuffer()).toString('base64')}`;
}

/** Draws an Excalidraw scene that has no export. It rejects if the file holds none. */
export async function drawFile(vault: string, path: VaultPath, findPicture: PictureFinder) {
  const [{ readScene }, { drawScene }] = await Promise.all([
    import('../drawing/scene.ts'),
    import('../drawing/draw-scene.ts'),
  ]);
  const read = (file: VaultPath) => withRealFile(join(vault, file), readWhole);
  const scene = readScene(decodeText(await read(path)).text);

  async function bytesOf(address: string): Promise<Buffer | undefined> {
    if (address.startsWith('data:')) return Buffer.from(address.slice(address.indexOf(',') + 1), 'base64');
    const file = findPicture(address, path);
    return file && isImage(file) ? read(file) : undefined;
  }

  const pictures = new Map<string, string>();
  for (const id of new Set(scene.elements.flatMap(({ fileId }) => fileId ?? []))) {
    // One that cannot be read leaves an empty frame.
    const url = await bytesOf(scene.pictures.get(id) ?? '')
      .then((bytes) => bytes && inline(bytes))
      .catch(() => undefined);
    if (url) pictures.set(id, url);
  }
  return drawScene(scene, pictures);
}
