import { openRaster, type Size } from './decode.ts';

/** As wide as any link preview is, and small enough for the messengers that refuse a heavy picture. */
const MAX_SIDE = 1200;

export function socialSizeOf({ width, height }: Size): Size {
  const scale = Math.min(1, MAX_SIDE / Math.max(width, height));
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

/** JPEG, which every link preview takes. It has the first frame, on white, and no metadata. */
export async function toSocialPicture(source: Buffer, { width, height }: Size): Promise<Uint8Array> {
  const image = await openRaster(source);
  return image.flatten({ background: '#fff' }).resize(width, height, { fit: 'fill' }).jpeg({ quality: 82 }).toBuffer();
}
