import { isUtf8 } from 'node:buffer';
import { analyse } from 'chardet';

export interface DecodedText {
  /** Without a byte-order mark or zero bytes, and with `\n` line ends. */
  text: string;
  /** The encoding's name, when nothing in the file declares it and it is not UTF-8. */
  guessedEncoding?: string;
}

/** Below this, detection on a short note is noise, and Western text is the likeliest. */
const MIN_CONFIDENCE = 50;
/** Latin code pages score much alike, so another must beat the Western one clearly. */
const MIN_LEAD = 10;
/** Detection is slow, and learns nothing more from a longer text. */
const SAMPLE_BYTES = 2 ** 16;

const UTF_8 = new TextDecoder();

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return undefined;
}

function tryDecode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** UTF-16 without a mark can be valid UTF-8 too. It shows in the zero half of each of its first Latin characters. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const zeros = [...bytes.subarray(0, 4)].map((byte) => (byte === 0 ? '0' : 'x')).join('');
  if (zeros === 'x0x0') return 'utf-16le';
  return zeros === '0x0x' ? 'utf-16be' : undefined;
}

function guessEncoding(bytes: Uint8Array): string {
  // One damaged byte must not turn all the other accents of a UTF-8 note into rubbish.
  const lenient = new TextDecoder().decode(bytes);
  if (lenient.replace(/[\0-\x7f\ufffd]/g, '').length > lenient.replace(/[^\ufffd]/g, '').length) return 'utf-8';
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - SAMPLE_BYTES / 2);
  const matches = analyse(bytes.subarray(start, start + SAMPLE_BYTES));
  const western = matches.find(({ name }) => name === 'windows-1252' || name === 'ISO-8859-1')?.confidence ?? 0;
  const needed = Math.max(MIN_CONFIDENCE, western + MIN_LEAD);
  const match = matches.find(({ name, confidence }) => confidence >= needed && tryDecode(bytes, name) !== undefined);
  return match?.name ?? 'windows-1252';
}

function tidy(text: string): string {
  return text
    .replaceAll('\0', '')
    .replace(/^\ufeff+/, '')
    .replace(/\r\n?/g, '\n');
}

/** Decodes a text file. What is not UTF-8 and has no byte-order mark is guessed, and says so. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const marked = markedEncoding(bytes);
  if (marked) return { text: tidy(new TextDecoder(marked).decode(bytes)) };
  const wide = unmarkedUtf16(bytes);
  if (!wide && isUtf8(bytes)) return { text: tidy(UTF_8.decode(bytes)) };
  const guessedEncoding = wide ?? guessEncoding(bytes);
  return { text: tidy(new TextDecoder(guessedEncoding).decode(bytes)), guessedEncoding };
}
