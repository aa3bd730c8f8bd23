import { toAdjacency } from './adjacency.ts';
import type { Graph } from './graph.ts';
import { hashText, noise } from './hash.ts';
import type { Point } from './layout.ts';
import type { Chart } from './still.ts';

const MAX_NEIGHBOURS = 24;

/**
 * A star, first, and its neighbours in a figure of their own, in the upper part of the frame. Their places come from
 * their paths and not from the sky, so the figure changes only with the star's own links.
 */
export function figureOf({ stars, adjacency, fixedColours }: Graph, centre: number): Chart {
  const seedOf = (star: number) => hashText(stars[star]!.note.path.normalize('NFC'));
  const own = seedOf(centre);
  const lotOf = (star: number) => noise(seedOf(star), own);
  const around = [...adjacency[centre]!]
    .filter((star) => star !== centre)
    .map((star) => ({ star, lot: lotOf(star) }))
    .sort((a, b) => a.lot - b.lot)
    .slice(0, MAX_NEIGHBOURS)
    .map(({ star }) => star);
  const [x, y] = [(noise(own, 0) < 0.5 ? -1 : 1) * (0.28 + 0.1 * noise(own, 1)), 0.28 + 0.1 * noise(own, 2)];
  const positions = around.map((star, place): Point => {
    const turn = 2 * Math.PI * (noise(own, 3) + (place + 0.7 * noise(seedOf(star), 4)) / around.length);
    const reach = 0.35 + 0.65 * noise(seedOf(star), 5);
    return [x + 0.32 * reach * Math.cos(turn), y + 0.36 * reach * Math.sin(turn), 0];
  });
  return {
    fixedColours,
    stars: [centre, ...around].map((star) => ({ rank: 1, colour: stars[star]!.colour })),
    adjacency: toAdjacency(
      around.length + 1,
      around.map((_, place) => ({ source: 0, target: place + 1, weight: 1 })),
    ),
    positions: [[x, y, 0], ...positions],
  };
}
