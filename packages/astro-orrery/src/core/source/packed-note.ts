import { deserialize, serialize } from 'node:v8';
import type { NoteBody, Reference } from '../parse/note-body.ts';
import { factsOf } from '../parse/tree-facts.ts';
import type { PublishedSource } from './note-source.ts';

// A packed note is the length of its summary, that summary as JSON, and its tree. As objects, the trees would be
// most of a build's memory and of its collector's work, and a build that follows an edit needs few of them.

type Syntax = Pick<NoteBody, 'tree' | 'blocks'>;

/** The links of one paragraph share its text. */
type PackedReference = Omit<Reference, 'context'> & { context?: [paragraph: number, start: number, end: number] };

interface Summary extends Omit<PublishedSource, 'body' | 'file' | 'pluginFile'> {
  body: Omit<NoteBody, keyof Syntax | 'references'>;
  references: PackedReference[];
  paragraphs: string[];
  bodyOffset: number;
  hasBlocks: boolean;
}

const LENGTH_BYTES = 4;
/** Enough for a page with its embeds, and for a query that comes back to a note. */
const MAX_UNPACKED = 32;

/** It leaves out the file's own text, with its comments, so it can be kept in the cache. */
export function packNote({ body: whole, file, pluginFile: _pluginFile, ...rest }: PublishedSource): Buffer {
  const { tree, blocks, references, ...body } = whole;
  const places = new Map<string, number>();
  const packed = references.map(({ context, ...reference }): PackedReference => {
    if (!context) return reference;
    if (!places.has(context.text)) places.set(context.text, places.size);
    return { ...reference, context: [places.get(context.text)!, context.start, context.end] };
  });
  const hasBlocks = blocks.size > 0;
  const summary: Summary = {
    ...rest,
    body: { ...body, facts: factsOf(whole) },
    references: packed,
    paragraphs: [...places.keys()],
    bodyOffset: file?.bodyOffset ?? 0,
    hasBlocks,
  };
  const head = Buffer.from(' '.repeat(LENGTH_BYTES) + JSON.stringify(summary));
  head.writeUInt32LE(head.length);
  // JSON is quicker, but would copy each block that the tree also holds.
  return Buffer.concat([head, hasBlocks ? serialize({ tree, blocks }) : Buffer.from(JSON.stringify(tree))]);
}

/** Oldest first. */
const unpacked = new Map<Buffer, Syntax>();

function unpackSyntax(bytes: Buffer, hasBlocks: boolean): Syntax {
  const known = unpacked.get(bytes);
  if (known) return known;
  const own = bytes.subarray(bytes.readUInt32LE());
  const syntax: Syntax = hasBlocks ? deserialize(own) : { tree: JSON.parse(own.toString()), blocks: new Map() };
  if (unpacked.size === MAX_UNPACKED) unpacked.delete(unpacked.keys().next().value!);
  unpacked.set(bytes, syntax);
  return syntax;
}

const PACKED = Symbol('packed');
type PackedBody = { [PACKED]: { bytes: Buffer; hasBlocks: boolean } };

/** Shared, so that all bodies have one shape. They are own properties, so that a copy of a body is whole. */
const SYNTAX: PropertyDescriptorMap = {
  tree: {
    enumerable: true,
    get(this: PackedBody) {
      return unpackSyntax(this[PACKED].bytes, this[PACKED].hasBlocks).tree;
    },
  },
  blocks: {
    enumerable: true,
    get(this: PackedBody) {
      return this[PACKED].hasBlocks ? unpackSyntax(this[PACKED].bytes, true).blocks : new Map();
    },
  },
};

/** Only queries read a file's text, so it is decoded when they do. */
class TypedFile {
  readonly #read: () => string;
  readonly bodyOffset: number;

  constructor(read: () => string, bodyOffset: number) {
    this.#read = read;
    this.bodyOffset = bodyOffset;
  }

  get text(): string {
    return this.#read();
  }
}

export function unpackNote(bytes: Buffer, readText: () => string): PublishedSource {
  const summary: Summary = JSON.parse(bytes.toString('utf8', LENGTH_BYTES, bytes.readUInt32LE()));
  const { body, references, paragraphs, bodyOffset, hasBlocks, ...rest } = summary;
  for (const reference of references) {
    const [paragraph, start = 0, end = 0] = reference.context ?? [];
    if (paragraph !== undefined) Object.assign(reference, { context: { text: paragraphs[paragraph], start, end } });
  }
  Object.defineProperty(Object.assign(body, { references }), PACKED, { value: { bytes, hasBlocks } });
  return {
    ...rest,
    file: new TypedFile(readText, bodyOffset),
    body: Object.defineProperties(body, SYNTAX) as NoteBody,
  };
}
