import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import { crc32, deflateSync } from 'node:zlib';

const sharp = createRequire(new URL('../../packages/astro-orrery/package.json', import.meta.url))('sharp');

export const GPS = { IFD0: { Artist: 'secret' }, IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '51/1 30/1 3230/100' } };
export const XMP =
  '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">' +
  '<rdf:Description xmlns:exif="http://ns.adobe.com/exif/1.0/" exif:GPSLatitude="51,30N secret"/></rdf:RDF></x:xmpmeta>';

export const plain = (width, height, background = '#c83214') =>
  sharp({ create: { width, height, channels: 3, background } });

/** The same noise on every run. Several frames make an animation. */
export function noise(width, height, frames = 1) {
  const pixels = createHash('shake256', { outputLength: width * height * frames * 3 }).digest();
  return sharp(pixels, { raw: { width, height: height * frames, channels: 3, pageHeight: height } });
}

export const svg = (body, attributes = 'width="20" height="10"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${attributes}>${body}</svg>`;

const uint32 = (...values) => Buffer.from(values.map((value) => value.toString(16).padStart(8, '0')).join(''), 'hex');
const join = (parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));

export function pngChunk(type, ...parts) {
  const body = join([type, ...parts]);
  return Buffer.concat([uint32(body.length - 4), body, uint32(crc32(body))]);
}

export const png = (width, height, ...chunks) =>
  join(['\x89PNG\r\n\x1a\n', pngChunk('IHDR', uint32(width, height), [8, 2, 0, 0, 0]), ...chunks, pngChunk('IEND')]);

/** One pixel, red and then blue. */
export function apng(extraChunks = [], secondFrame = deflateSync(Buffer.of(0, 0, 0, 255))) {
  const control = (sequence) => pngChunk('fcTL', uint32(sequence, 1, 1, 0, 0), [0, 1, 0, 10, 0, 0]);
  const first = [control(0), pngChunk('IDAT', deflateSync(Buffer.of(0, 255, 0, 0)))];
  const second = [control(1), pngChunk('fdAT', uint32(2), secondFrame)];
  return png(1, 1, pngChunk('acTL', uint32(2, 0)), ...first, ...second, ...extraChunks);
}

/** A box of an MP4 or QuickTime file. */
export function box(type, ...parts) {
  const body = join([type, ...parts]);
  return Buffer.concat([uint32(body.length + 4), body]);
}
