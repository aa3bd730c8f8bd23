import { analyse } from 'chardet';

export interface DecodedText {
  /** Without a byte-order mark, and with `\n` line ends. */
  text: string;
  /** The encoding's name, when nothing in the file declares it and it is not UTF-8. */
  guessedEncoding?: string;
}

/** Below this, detection on a short note is noise, and Western text is the likeliest. */
const MIN_CONFIDENCE = 50;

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

function guessEncoding(bytes: Uint8Array): string {
  const firstZero = bytes.subarray(0, 200).indexOf(0);
  if (firstZero >= 0) return firstZero % 2 === 1 ? 'utf-16le' : 'utf-16be';
  // One damaged byte must not turn all the other accents of a UTF-8 note into rubbish.
  const lenient = new TextDecoder().decode(bytes);
  if (lenient.replace(/[\0-\x7f\ufffd]/g, '').length > lenient.replace(/[^\ufffd]/g, '').length) return 'utf-8';
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  const match = analyse(bytes).find(
    ({ name, confidence }) => confidence >= MIN_CONFIDENCE && tryDecode(bytes, name) !== undefined,
  );
  return match?.name ?? 'windows-1252';
}

function tidy(text: string): string {
  return text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}

/** Decodes a text file. UTF-16 without a mark is also valid UTF-8, so zero bytes rule UTF-8 out. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const marked = markedEncoding(bytes);
  if (marked) return { text: tidy(new TextDecoder(marked).decode(bytes)) };
  const utf8 = bytes.subarray(0, 200).includes(0) ? undefined : tryDecode(bytes, 'utf-8');
  if (utf8 !== undefined) return { text: tidy(utf8) };
  const guessedEncoding = guessEncoding(bytes);
  return { text: tidy(new TextDecoder(guessedEncoding).decode(bytes)), guessedEncoding };
}
