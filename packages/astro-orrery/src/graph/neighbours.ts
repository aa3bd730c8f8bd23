import { once } from '../core/collections.ts';
import type { Graph } from './graph.ts';

/** Which way a link runs, seen from the note that lists it. */
export type Way = 'in' | 'out' | 'both';

/** What a local graph needs of one note. It survives JSON, so that a server can be given it. */
export interface Neighbours {
  colour: number;
  /** Every neighbour. The three ways take turns, the best linked first, so any start of the list is a fair sample. */
  readonly links: [star: number, way: Way][];
}

/** The neighbours of each star, in the graph's order. A star's are sorted once, when a page first asks. */
export function findNeighbours({ stars, edges }: Graph): Neighbours[] {
  const ways = stars.map(() => new Map<number, Way>());
  for (const { source, target } of edges) {
    if (source === target) continue;
    const isMutual = ways[source]!.has(target);
    ways[source]!.set(target, isMutual ? 'both' : 'out');
    ways[target]!.set(source, isMutual ? 'both' : 'in');
  }
  // Not the rank, which any link anywhere changes, and with it the pages of notes far away.
  const magnitudeOf = (star: number) => Math.floor(Math.log2(ways[star]!.size));
  function linksOf(star: number): Neighbours['links'] {
    const turns = { in: 0, out: 0, both: 0 };
    return [...ways[star]!]
      .sort(([a], [b]) => magnitudeOf(b) - magnitudeOf(a) || a - b)
      .map((link) => ({ link, turn: turns[link[1]]++ }))
      .sort((a, b) => a.turn - b.turn)
      .map(({ link }) => link);
  }
  return stars.map(({ colour }, star) => {
    const links = once(() => linksOf(star));
    return {
      colour,
      get links() {
        return links();
      },
    };
  });
}
