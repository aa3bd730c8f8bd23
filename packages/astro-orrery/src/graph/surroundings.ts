import type { Neighbours, Way } from './neighbours.ts';
import { INNER_PLACES, layOutOrbits, type Offset } from './orbits.ts';

// This file is bundled into a site's server, so it imports nothing that needs Node.

export interface NoteLink {
  title: string;
  url: string;
}

export interface Orbiter extends NoteLink, Offset {
  colour: number;
  way: Way;
  /** Past the first ring: the note that it is reached by, and where that is. */
  via: (Offset & { title: string }) | undefined;
}

/**
 * A note's local graph, as plain data that holds nothing of the vault beyond what it shows.
 * @public Packing writes declarations that name it.
 */
export interface LocalOrbits {
  colour: number;
  /** Each ring's two radii, innermost first. There is always one. */
  rings: Offset[];
  satellites: Orbiter[];
  /** How many direct neighbours were left out. */
  moreCount: number;
}

/** What a page asks about its own corner of the graph. */
export interface Surroundings<Note> {
  orbitsOf(note: Note, depth: number): LocalOrbits;
  /** The few best linked of its neighbours, for a sky that cannot be drawn. */
  brightestNear(note: Note): NoteLink[];
  /** All that decides those two at a depth of 1, without the work of laying them out. */
  describeNeighbours(note: Note): unknown;
}

export const BRIGHTEST_COUNT = 5;

/** `neighbours` is in the order of `notes`. */
export function createSurroundings<Note extends NoteLink>(
  notes: readonly Note[],
  neighbours: () => readonly Neighbours[],
  indexOf: (note: Note) => number,
): Surroundings<Note> {
  const linkTo = (star: number): NoteLink => ({ title: notes[star]!.title, url: notes[star]!.url });
  const colourOf = (star: number) => neighbours()[star]!.colour;
  return {
    orbitsOf(note, depth) {
      const { rings, satellites, moreCount } = layOutOrbits(neighbours(), indexOf(note), depth);
      return {
        colour: colourOf(indexOf(note)),
        rings,
        moreCount,
        satellites: satellites.map(({ star, x, y, way, step, parent, from }) => ({
          title: notes[star]!.title,
          url: notes[star]!.url,
          x,
          y,
          way,
          colour: colourOf(star),
          via: step > 1 ? { x: from.x, y: from.y, title: notes[parent]!.title } : undefined,
        })),
      };
    },
    describeNeighbours(note) {
      const { links, colour } = neighbours()[indexOf(note)]!;
      const near = links.slice(0, Math.max(INNER_PLACES, BRIGHTEST_COUNT));
      // Not their numbers, which a new note shifts, but the order of those.
      const placeOf = (star: number) => near.reduce((count, [other]) => count + Number(other < star), 0);
      return [colour, links.length, near.map(([star, way]) => [linkTo(star), way, colourOf(star), placeOf(star)])];
    },
    brightestNear: (note) =>
      neighbours()
        [indexOf(note)]!.links.slice(0, BRIGHTEST_COUNT)
        .map(([star]) => star)
        .sort((a, b) => a - b)
        .map(linkTo),
  };
}
