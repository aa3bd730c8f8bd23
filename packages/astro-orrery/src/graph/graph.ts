import { digestOf, type Table } from '../core/cache.ts';
import { once } from '../core/collections.ts';
import type { Connection } from '../core/index/backlinks.ts';
import type { Url } from '../core/index/urls.ts';
import type { VaultPath } from '../core/source/path.ts';
import { type Adjacency, type Edge, toAdjacency } from './adjacency.ts';
import { colourNotes, type FixedColours, groupNotes } from './groups.ts';
import { layOut, type Point } from './layout.ts';
import { type LaidOut, layOutAside } from './layout-thread.ts';
import { rankNotes } from './rank.ts';

export interface GraphNote {
  path: VaultPath;
  folder: string;
  title: string;
  url: Url;
  category: string | undefined;
  tags: readonly string[];
  date?: string | undefined;
  lang?: string | undefined;
}

interface Star {
  note: GraphNote;
  rank: number;
  group: string;
  /** Its place in the palette. */
  colour: number;
}

export interface Graph {
  stars: Star[];
  edges: Edge[];
  adjacency: Adjacency;
  /** The CSS colours that follow the theme's own in the palette. */
  fixedColours: readonly string[];
  /** Laid out when first read, since neither a check nor a page in dev needs them. */
  readonly positions: readonly Point[];
  /** Has another core lay out a large sky, so that reading `positions` afterwards holds up no page. */
  prepare(): Promise<void>;
  /** A digest of the notes' addresses, titles and links. */
  readonly edition: string;
  /** A digest of all that it holds. */
  digest(): string;
  /** For each star, the place of its community's leading note. */
  communities(): Promise<number[]>;
}

const bytesOf = (numbers: Float64Array | Int32Array) => new Uint8Array(numbers.buffer);
/** A copy, since a table's bytes may not be aligned. */
const bufferOf = (bytes: Uint8Array) => new Uint8Array(bytes).buffer;

/** `kept` holds the layout and the communities from build to build. */
export function buildGraph(
  notes: readonly GraphNote[],
  connections: readonly Connection[],
  kept?: Table,
  colors: FixedColours = {},
): Graph {
  const indexes = new Map(notes.map(({ path }, index) => [path, index]));
  const edges = connections.map(({ source, target, weight }) => ({
    source: indexes.get(source)!,
    target: indexes.get(target)!,
    weight,
  }));
  const adjacency = toAdjacency(notes.length, edges);
  const ranks = rankNotes(notes.length, edges);
  const groups = groupNotes(notes);
  const colours = colourNotes(notes, groups, colors);
  const stars = notes.map((note, index) => ({
    note,
    rank: ranks[index]!,
    group: groups[index]!,
    colour: colours[index]!,
  }));

  // Composed, so that a vault gives the same sky on macOS and on Linux.
  const ids = once(() => notes.map(({ path }) => path.normalize('NFC')));
  const shape = once(() => digestOf(JSON.stringify([ids(), edges.map(({ source, target }) => [source, target])])));
  const edition = once(() => digestOf(JSON.stringify([shape(), notes.map(({ url, title }) => [url, title])])));

  const digest = once(() => {
    const facts = notes.map(({ path, folder, category, tags, date, lang }) => [
      path,
      folder,
      category,
      tags,
      date,
      lang,
    ]);
    return digestOf(JSON.stringify([edition(), facts, edges.map(({ weight }) => weight), colors]));
  });

  const layoutKey = () => digestOf(`layout ${shape()}`);
  const communitiesKey = () => digestOf(`communities ${shape()}`);
  // They stay in the table, even if this build keeps every file that they went into.
  for (const key of kept ? [layoutKey(), communitiesKey()] : []) if (kept?.get(key)) kept.set(key, kept.get(key)!);
  let aside: LaidOut | undefined;
  const prepare = once(async () => {
    if (!kept?.get(layoutKey())) aside = await layOutAside({ ids: ids(), edges, ranks });
  });
  const positions = once(() => {
    const key = layoutKey();
    const bytes = kept?.get(key) ?? bytesOf(aside?.positions ?? Float64Array.from(layOut(ids(), adjacency).flat()));
    kept?.set(key, bytes);
    const flat = new Float64Array(bufferOf(bytes));
    return notes.map((_, star): Point => [flat[star * 3]!, flat[star * 3 + 1]!, flat[star * 3 + 2]!]);
  });
  const communities = once(async () => {
    const key = communitiesKey();
    const find = async () => (await import('./communities.ts')).findCommunities(adjacency, ranks);
    const bytes = kept?.get(key) ?? bytesOf(aside?.communities ?? Int32Array.from(await find()));
    kept?.set(key, bytes);
    return [...new Int32Array(bufferOf(bytes))];
  });
  return {
    stars,
    edges,
    adjacency,
    fixedColours: Object.values(colors),
    communities,
    digest,
    prepare,
    get positions() {
      return positions();
    },
    get edition() {
      return edition().slice(0, 12);
    },
  };
}
