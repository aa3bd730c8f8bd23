import type { Nodes, Root } from 'mdast';
import { memoizeRecent } from '../collections.ts';
import type { NoteBody, Reference } from '../parse/note-body.ts';
import { walk } from '../parse/tree.ts';
import { factsOf } from '../parse/tree-facts.ts';
import type { PublishedSource } from './note-source.ts';

// A packed note is the length of its summary, that summary as JSON, and its tree. As objects, the trees would be
// most of a build's memory and of its collector's work, and a build that follows an edit needs few of them.

/** The links of one paragraph share its text. */
type PackedReference = Omit<Reference, 'context'> & { context?: [paragraph: number, start: number, end: number] };

interface Summary extends Omit<PublishedSource, 'body' | 'file' | 'pluginFile'> {
  body: Omit<NoteBody, 'tree' | 'blocks' | 'references'>;
  references: PackedReference[];
  paragraphs: string[];
  bodyOffset: number;
  /** As JSON, in which a node of the tree is its number. */
  blocks: string | undefined;
}

const LENGTH_BYTES = 4;
/** Enough for a page with its embeds, and for a query that comes back to a note. */
const MAX_UNPACKED = 32;
/** The first trees to be unpacked stay so, up to this much JSON, which is all of a small vault. */
const MAX_LASTING_BYTES = 4e6;

function nodesOf(tree: Root): Nodes[] {
  const nodes: Nodes[] = [];
  walk(tree, (node) => nodes.push(node));
  return nodes;
}

function packBlocks(blocks: NoteBody['blocks'], tree: Root): string {
  const numbers = new Map(nodesOf(tree).map((node, at) => [node, at]));
  return JSON.stringify([...blocks], (_, value) => (numbers.has(value) ? { inTree: numbers.get(value) } : value));
}

function unpackBlocks(json: string, tree: Root): NoteBody['blocks'] {
  const nodes = nodesOf(tree);
  return new Map(JSON.parse(json, (_, value) => (value?.inTree === undefined ? value : nodes[value.inTree])));
}

/** It leaves out the file's own text, with its comments, so it can be kept in the cache. */
export function packNote({ body: whole, file, pluginFile: _pluginFile, ...rest }: PublishedSource): Buffer {
  const { tree, blocks, references, ...body } = whole;
  const places = new Map<string, number>();
  const packed = references.map(({ context, ...reference }): PackedReference => {
    if (!context) return reference;
    if (!places.has(context.text)) places.set(context.text, places.size);
    return { ...reference, context: [places.get(context.text)!, context.start, context.end] };
  });
  const summary: Summary = {
    ...rest,
    body: { ...body, facts: factsOf(whole) },
    references: packed,
    paragraphs: [...places.keys()],
    bodyOffset: file?.bodyOffset ?? 0,
    blocks: blocks.size > 0 ? packBlocks(blocks, tree) : undefined,
  };
  const head = Buffer.from(' '.repeat(LENGTH_BYTES) + JSON.stringify(summary));
  head.writeUInt32LE(head.length);
  return Buffer.concat([head, Buffer.from(JSON.stringify(tree))]);
}

interface Syntax {
  tree: Root;
  blocks?: NoteBody['blocks'];
}

const lasting = new WeakMap<Buffer, Syntax>();
let unpackedBytes = 0;

const unpackAnew = memoizeRecent(MAX_UNPACKED, (bytes: Buffer): Syntax => {
  const syntax = { tree: JSON.parse(bytes.toString('utf8', bytes.readUInt32LE())) };
  unpackedBytes += bytes.length;
  if (unpackedBytes <= MAX_LASTING_BYTES) lasting.set(bytes, syntax);
  return syntax;
});

const unpackTree = (bytes: Buffer): Syntax => lasting.get(bytes) ?? unpackAnew(bytes);

const PACKED = Symbol('packed');
type PackedBody = { [PACKED]: { bytes: Buffer; blocks: string | undefined } };

/** Shared, so that all bodies have one shape. They are own properties, so that a copy of a body is whole. */
const SYNTAX: PropertyDescriptorMap = {
  tree: {
    enumerable: true,
    get(this: PackedBody) {
      return unpackTree(this[PACKED].bytes).tree;
    },
  },
  blocks: {
    enumerable: true,
    get(this: PackedBody) {
      const { bytes, blocks } = this[PACKED];
      if (!blocks) return new Map();
      const syntax = unpackTree(bytes);
      syntax.blocks ??= unpackBlocks(blocks, syntax.tree);
      return syntax.blocks;
    },
  },
};

/** A body's tree as JSON, in a buffer of its own. */
export function packedTreeOf(body: Pick<NoteBody, 'tree'>): Uint8Array {
  const bytes = (body as Partial<PackedBody>)[PACKED]?.bytes;
  return new Uint8Array(bytes?.subarray(bytes.readUInt32LE()) ?? Buffer.from(JSON.stringify(body.tree)));
}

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
  const { body, references, paragraphs, bodyOffset, blocks, ...rest } = summary;
  for (const reference of references) {
    const [paragraph, start = 0, end = 0] = reference.context ?? [];
    if (paragraph !== undefined) Object.assign(reference, { context: { text: paragraphs[paragraph], start, end } });
  }
  Object.defineProperty(Object.assign(body, { references }), PACKED, { value: { bytes, blocks } });
  return {
    ...rest,
    file: new TypedFile(readText, bodyOffset),
    body: Object.defineProperties(body, SYNTAX) as NoteBody,
  };
}
