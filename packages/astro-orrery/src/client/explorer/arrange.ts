import type { SkyStar } from '../../graph/wire.ts';
import { type Entry, tally } from './catalogue.ts';
import type { Legend } from './legend.ts';
import type { State } from './state.ts';

const AXES = ['x', 'y', 'z'] as const;
const MAX_TAG_STARS = 200;
const RING_RADIUS = 0.85;
/** The gold of the themes' palettes. */
const TAG_COLOUR = 3;

function centreOf(stars: readonly SkyStar[]): { x: number; y: number; z: number } {
  const centre = { x: 0, y: 0, z: 0 };
  for (const star of stars) for (const axis of AXES) centre[axis] += star[axis] / stars.length;
  return centre;
}

/** Moves each group to its own place on a ring around the sun, where it keeps its shape. */
function gather(stars: readonly SkyStar[], { groups, groupOf }: Legend): void {
  const total = groups.reduce((sum, { size }) => sum + Math.sqrt(size), 0);
  let turn = 0;
  for (const { name, size } of groups) {
    const arc = (2 * Math.PI * Math.sqrt(size)) / total;
    const angle = turn + arc / 2;
    turn += arc;
    const members = stars.filter((_, note) => groupOf[note] === name);
    const from = centreOf(members);
    const to = { x: RING_RADIUS * Math.cos(angle), y: RING_RADIUS * Math.sin(angle), z: 0 };
    const distanceOf = ({ x, y, z }: SkyStar) => Math.hypot(x - from.x, y - from.y, z - from.z);
    const typical = members.reduce((sum, star) => sum + distanceOf(star), 0) / size || 1;
    const radius = Math.min(0.45, 0.28 * arc * RING_RADIUS);
    for (const star of members) {
      // Draws in the outliers without crushing the core.
      const distance = distanceOf(star) || 1;
      const scale = (radius * Math.tanh(distance / typical)) / distance;
      for (const axis of AXES) star[axis] = to[axis] + (star[axis] - from[axis]) * scale;
    }
  }
}

/** Adds a star for each of the most used tags, amid its notes. Its link opens the explorer filtered by that tag. */
function addTagStars(stars: SkyStar[], notes: readonly Entry[], page: string): string[] {
  const tags = [...tally(notes.flatMap((note) => note.tags)).keys()].slice(0, MAX_TAG_STARS);
  for (const [order, tag] of tags.entries()) {
    const neighbours = [...notes.keys()].filter((note) => notes[note]!.tags.includes(tag));
    const { x, y, z } = centreOf(neighbours.map((note) => stars[note]!));
    // A step aside, or it would lie on its only note or on a tag of the same notes. Nor may it lie behind the sun.
    const [asideX, asideY] = [x + 0.08 * Math.cos(order * 2.4), y + 0.08 * Math.sin(order * 2.4)];
    const push = Math.max(1, 0.25 / (Math.hypot(asideX, asideY) || 1));
    for (const note of neighbours) stars[note]!.neighbours = [...stars[note]!.neighbours, stars.length];
    stars.push({
      title: `#${tag}`,
      url: `${page}?${new URLSearchParams({ tag })}`,
      x: asideX * push,
      y: asideY * push,
      z,
      rank: Math.sqrt(neighbours.length),
      colour: TAG_COLOUR,
      neighbours,
    });
  }
  return tags;
}

/** The stars to draw: the notes, then one for each of `tags`. No filter has a say in where they are. */
export function arrangeStars(
  notes: readonly Entry[],
  legend: Legend,
  state: Pick<State, 'size' | 'gather' | 'tagStars'>,
  page: string,
): { stars: SkyStar[]; tags: string[] } {
  const colours = new Map(legend.groups.map(({ name, colour }) => [name, colour]));
  const meanLinks = notes.reduce((sum, { neighbours }) => sum + neighbours.length, 0) / notes.length;
  const stars = notes.map(({ label, url, x, y, z, rank, neighbours }, note) => ({
    title: label,
    url,
    x,
    y,
    z,
    rank: state.size === 'links' ? (neighbours.length + 1) / (meanLinks + 1) : rank,
    colour: colours.get(legend.groupOf[note]!)!,
    neighbours,
  }));
  if (state.gather) gather(stars, legend);
  return { stars, tags: state.tagStars ? addTagStars(stars, notes, page) : [] };
}

/** Grows with how often two notes link to each other. A link to a tag is faint. */
export function linkStrength(notes: readonly Entry[], from: number, to: number): number {
  const weight = (notes[from]?.links.get(to) ?? 0) + (notes[to]?.links.get(from) ?? 0);
  return weight ? Math.min(3, 0.75 * Math.sqrt(weight)) : 0.5;
}
