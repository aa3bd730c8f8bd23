import { nameConstellations } from './constellations.ts';
import type { Graph } from './graph.ts';
import { leafFor, POSITION_STEPS, RANK_STEPS, type WireSky } from './wire.ts';

/** The inverse of `decodeSky`. */
export async function encodeSky(graph: Graph, { name, url }: WireSky['sun']): Promise<WireSky> {
  const { stars, adjacency, positions, edition, fixedColours } = graph;
  const ending = /(?:\/|\.html)?$/.exec(stars.at(-1)?.note.url ?? '')?.[0] ?? '';
  const folders = new Map<string, number>();
  const addresses = stars.map(({ note: { url, title } }) => {
    const cut = url.lastIndexOf('/', url.length - 2) + 1;
    const [start, leaf] = [url.slice(0, cut), url.slice(cut)];
    if (!folders.has(start)) folders.set(start, folders.size);
    return { folder: folders.get(start)!, leaf: leaf === leafFor(title, ending) ? (0 as const) : leaf };
  });
  // An index page lists runs of consecutive notes, which cost almost nothing from its side.
  const owned = adjacency.map((neighbours, star) =>
    [...neighbours].filter((other) => (neighbours.length - adjacency[other]!.length || other - star) > 0),
  );
  return {
    edition,
    titles: stars.map(({ note }) => note.title),
    folders: [...folders.keys()],
    folder: addresses.map(({ folder }) => folder),
    leaves: addresses.map(({ leaf }) => leaf),
    ending,
    positions: [0, 1, 2].flatMap((axis) => positions.map((position) => Math.round(position[axis]! * POSITION_STEPS))),
    ranks: stars.map(({ rank }) => Math.round(Math.log2(rank) * RANK_STEPS)),
    colours: stars.map(({ colour }) => colour),
    fixedColours,
    constellations: nameConstellations(graph, await graph.communities()),
    sun: { name, url },
    linkCounts: owned.map((others) => others.length),
    links: owned.flatMap((others) => others.map((other, index) => other - (others[index - 1] ?? 0))),
  };
}
