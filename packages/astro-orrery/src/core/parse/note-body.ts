import type { Nodes, Root, RootContent } from 'mdast';
import type { Position } from '../diagnostics/diagnostic.ts';
import type { Span } from './edits.ts';
import type { Heading } from './heading.ts';
import type { TreeFacts } from './tree-facts.ts';

/** A link's span within the plain text of its paragraph, heading or table cell. */
export interface LinkContext extends Span {
  text: string;
}

/** A link or an embed, in whichever syntax it was written. A link in a property may not be shown at all. */
export interface Reference {
  kind: 'link' | 'embed' | 'property' | 'diagram';
  url: string;
  at: Position;
  context?: LinkContext | undefined;
  isWikiLink?: boolean;
  /** The display text of an embed. */
  label?: string | undefined;
}

/** A block that a link can name. */
export interface Block {
  /** The node whose element a link lands on. */
  anchor: Nodes;
  /** What an embed shows. */
  shown: RootContent;
}

/** Code that is answered once every note is indexed. Its source can name private notes, so it is kept out of the body. */
export interface Query {
  /** The name of the feature that answers it. */
  feature: string;
  /** Ties it to its placeholder in the tree. */
  key: string;
  /** The fence's language, in lower case. Inline code has none. */
  language: string | undefined;
  source: string;
  /** Where the source starts. */
  at: Position;
}

/** A parsed note. It is plain data, and each list is in the order of the text. */
export interface NoteBody {
  /**
   * Plain mdast without comments. Its links still hold the targets that the author typed.
   * In a vault it is unpacked when it is read, which is slow, and may then be a new copy.
   */
  tree: Root;
  facts?: TreeFacts;
  headings: Heading[];
  /** By their ids, in lower case and without the caret. */
  blocks: Map<string, Block>;
  references: Reference[];
  /** The ids in its raw HTML. */
  htmlIds: string[];
  tags: string[];
  /** What features keep for their later hooks, by their names. */
  kept: Record<string, { at: Position }[]>;
  /** The lines of the file that a feature has taken out, each range up to but without its end. */
  droppedLines?: Span[];
  opening: string;
  /** Bodies with the same digest are alike. */
  digest?: string | undefined;
}

export function emptyBody(tree: Root): NoteBody {
  return {
    tree,
    headings: [],
    blocks: new Map(),
    references: [],
    htmlIds: [],
    tags: [],
    kept: {},
    opening: '',
  };
}

/** A feature's own list within each body. */
export function keptList<Item extends { at: Position }>(name: string) {
  return {
    of: ({ kept }: NoteBody): readonly Item[] => (kept[name] ?? []) as Item[],
    add({ kept }: NoteBody, item: Item): void {
      kept[name] ??= [];
      kept[name].push(item);
    },
  };
}

/** The stretches of code that a feature has parsed as Markdown, and which may therefore hold comments. */
export const FRAGMENTS = keptList<{ at: Position; lineCount: number }>('fragments');
