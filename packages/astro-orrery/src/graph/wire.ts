import { slugify } from '../core/index/slugify.ts';
import { hashText } from './hash.ts';

/** It is in the files' names. Raise it when a format changes, so that an open tab's script never misreads one. */
export const WIRE_FORMAT = 1;
/** The theme's own colours. Those that a site fixes come after them in the palette. */
export const COLOUR_COUNT = 9;
export const PALETTE_SIZE = 64;
/** Positions are whole numbers of this many steps to a radius of the sky. */
export const POSITION_STEPS = 380;
/** Ranks are whole numbers of this many steps to a doubling. */
export const RANK_STEPS = 3;

/** A named community, and the star at its heart. */
export type Constellation = [name: string, star: number];

/**
 * The sky as browsers load it: private, and in columns because they compress best.
 * It is JSON and not binary because every static host compresses JSON.
 */
export interface WireSky {
  /** Only facts of the same edition describe these stars. */
  edition: string;
  titles: string[];
  /** The distinct starts of the URLs, up to their last segment. */
  folders: string[];
  folder: number[];
  /** The rest of each URL, or 0 where `leafFor` gives it. */
  leaves: (string | 0)[];
  ending: string;
  /** Every x, then every y, then every z. */
  positions: number[];
  ranks: number[];
  colours: number[];
  fixedColours: readonly string[];
  /** Largest first. */
  constellations: Constellation[];
  sun: { name: string; url: string };
  /** How many links each star owns. A link belongs to the end that has more, or else to the earlier one. */
  linkCounts: number[];
  /** The other end of each link, as a difference from the previous one of the same star. */
  links: number[];
}

export function leafFor(title: string, ending: string): string {
  return encodeURIComponent(slugify(title)) + ending;
}

export interface SkyStar {
  title: string;
  url: string;
  x: number;
  y: number;
  z: number;
  /** PageRank, where the average star has 1. */
  rank: number;
  colour: number;
  neighbours: number[];
}

/** Who gets a name first. Mostly the count of links, since a pair of notes that only link to each other can rank high. */
export const prominenceOf = (rank: number, linkCount: number): number => (linkCount + 1) * rank ** 0.25;

export function decodeSky(wire: WireSky): SkyStar[] {
  const count = wire.titles.length;
  const stars = wire.titles.map(
    (title, star): SkyStar => ({
      title,
      url:
        wire.folders[wire.folder[star]!]! + (wire.leaves[star] === 0 ? leafFor(title, wire.ending) : wire.leaves[star]),
      x: wire.positions[star]! / POSITION_STEPS,
      y: wire.positions[count + star]! / POSITION_STEPS,
      z: wire.positions[2 * count + star]! / POSITION_STEPS,
      rank: 2 ** (wire.ranks[star]! / RANK_STEPS),
      colour: wire.colours[star]!,
      neighbours: [],
    }),
  );
  let link = 0;
  wire.linkCounts.forEach((owned, star) => {
    for (let other = 0, left = owned; left > 0; left--) {
      other += wire.links[link++]!;
      stars[star]!.neighbours.push(other);
      stars[other]!.neighbours.push(star);
    }
  });
  return stars;
}

const CARDS_PER_FILE = 128;

/** A power of two, so that it seldom changes. */
export const cardFileCount = (noteCount: number): number =>
  noteCount && 2 ** Math.max(0, Math.ceil(Math.log2(noteCount / CARDS_PER_FILE)));

/** A file holds its cards by URL, so a new note changes one file, and a sky from before a deploy gets no wrong card. */
export const cardFileOf = (url: string, noteCount: number): number => (hashText(url) >>> 8) % cardFileCount(noteCount);

/** What a star's card shows besides its title. It is kept apart, because the text outweighs all of the geometry. */
export type WireCard = [day: string, tags: readonly string[], summary: string];
