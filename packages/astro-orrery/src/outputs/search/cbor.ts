/*
 * The part of CBOR that Pagefind's files use: whole numbers, texts and lists. No library will do, because the merging
 * steps over most values and copies their bytes, instead of decoding them.
 */
const NUMBER = 0;
const NEGATIVE = 1;
const TEXT = 3;
const LIST = 4;
/** A head's argument from here on is in the next 1, 2 or 4 bytes. */
const LONG = 24;

const MAX_HEAD_BYTES = 5;

type Value = number | string | readonly Value[];

export class Reader {
  readonly bytes: Buffer;
  at = 0;

  constructor(bytes: Buffer) {
    this.bytes = bytes;
  }

  /** A number, or the length of a text or list. A negative number `-1 - n` gives `n`. */
  head(): number {
    const short = this.bytes[this.at++]! & 31;
    if (short < LONG) return short;
    let argument = 0;
    for (let left = 1 << (short - LONG); left > 0; left--) argument = argument * 256 + this.bytes[this.at++]!;
    return argument;
  }

  get isNegative(): boolean {
    return this.bytes[this.at]! >> 5 === NEGATIVE;
  }

  text(encoding: 'utf8' | 'latin1' = 'utf8'): string {
    const length = this.head();
    this.at += length;
    return this.bytes.toString(encoding, this.at - length, this.at);
  }
}

export class Writer {
  #bytes: Buffer;
  length = 0;

  constructor(capacity = 1024) {
    this.#bytes = Buffer.allocUnsafe(capacity);
  }

  #reserve(count: number): void {
    if (this.length + count > this.#bytes.length) this.#bytes = Buffer.concat([this.#bytes], 2 * (this.length + count));
  }

  #head(type: number, argument: number): this {
    this.#reserve(MAX_HEAD_BYTES);
    if (argument < LONG) {
      this.#bytes[this.length++] = (type << 5) | argument;
      return this;
    }
    const power = argument < 2 ** 8 ? 0 : argument < 2 ** 16 ? 1 : 2;
    this.#bytes[this.length++] = (type << 5) | (LONG + power);
    for (let shift = (8 << power) - 8; shift >= 0; shift -= 8) this.#bytes[this.length++] = argument >>> shift;
    return this;
  }

  number(value: number): this {
    return this.#head(NUMBER, value);
  }

  /** Writes `-1 - value`. */
  negative(value: number): this {
    return this.#head(NEGATIVE, value);
  }

  /** Its items have to follow. */
  list(length: number): this {
    return this.#head(LIST, length);
  }

  text(text: string, encoding: 'utf8' | 'latin1' = 'utf8'): this {
    const length = Buffer.byteLength(text, encoding);
    this.#head(TEXT, length).#reserve(length);
    this.length += this.#bytes.write(text, this.length, encoding);
    return this;
  }

  /** For what is CBOR already. Most pieces are a few bytes, for which a loop is faster than `Buffer.copy`. */
  copy(source: Uint8Array, start: number, end: number): this {
    this.#reserve(end - start);
    const bytes = this.#bytes;
    for (let at = start; at < end; at++) bytes[this.length++] = source[at]!;
    return this;
  }

  append(other: Writer): this {
    return this.copy(other.#bytes, 0, other.length);
  }

  value(value: Value): this {
    if (typeof value === 'number') return this.number(value);
    if (typeof value === 'string') return this.text(value);
    this.list(value.length);
    for (const item of value) this.value(item);
    return this;
  }

  /** Not a copy. */
  written(): Buffer {
    return this.#bytes.subarray(0, this.length);
  }
}
