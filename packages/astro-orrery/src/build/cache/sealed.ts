import { readFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';

const KEY_BYTES = 32;
const HEADER_BYTES = KEY_BYTES + 8;

const checksumOf = (key: string, payload: Uint8Array): number => crc32(payload, crc32(key));

/** A payload behind its key, its length and a checksum of both. The key is a `digestOf`. */
export function seal(key: string, payload: Uint8Array): Uint8Array[] {
  const header = Buffer.allocUnsafe(HEADER_BYTES).fill(0);
  header.write(key, 'latin1');
  header.writeUInt32LE(payload.length, KEY_BYTES);
  header.writeUInt32LE(checksumOf(key, payload), KEY_BYTES + 4);
  return [header, payload];
}

/** The sealed form of a payload that `readSealed` gave, which lies right around it. */
export const asRead = ({ buffer, byteOffset, length }: Buffer): Uint8Array =>
  new Uint8Array(buffer, byteOffset - HEADER_BYTES, HEADER_BYTES + length);

/** Reads sealed payloads that follow one another, up to the first that is damaged or cut short. */
function* unseal(bytes: Buffer): Generator<[key: string, payload: Buffer]> {
  for (let at = 0; at + HEADER_BYTES <= bytes.length; ) {
    const key = bytes.toString('latin1', at, at + KEY_BYTES);
    const end = at + HEADER_BYTES + bytes.readUInt32LE(at + KEY_BYTES);
    const payload = bytes.subarray(at + HEADER_BYTES, end);
    if (end > bytes.length || checksumOf(key, payload) !== bytes.readUInt32LE(at + KEY_BYTES + 4)) return;
    yield [key, payload];
    at = end;
  }
}

/** A file that cannot be read has none. It blocks, since a call on another thread would queue there behind pictures. */
export function readSealed(file: string): [key: string, payload: Buffer][] {
  try {
    return [...unseal(readFileSync(file))];
  } catch {
    return [];
  }
}
