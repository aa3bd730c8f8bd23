import type { SkyStar } from '../../graph/wire.ts';

/** Every vertex is a position, a colour, and four traits whose meaning depends on its shader. */
export const VERTEX_FLOATS = 8;

const MAX_HAZE_BLOTS = 500;
/** The links of a note with more than this would web over the whole sky, so they show only when it has the focus. */
const INDEX_PAGE_LINKS = 100;

const vertex = ({ x, y, z, colour }: SkyStar, ...traits: number[]): number[] => [x, y, z, colour, ...traits];

export function brightestFirst(stars: readonly SkyStar[], indexes: Iterable<number> = stars.keys()): number[] {
  return [...indexes].sort((a, b) => stars[b]!.rank - stars[a]!.rank || a - b);
}

export function sizeOf({ rank }: SkyStar, starCount: number): number {
  return Math.min(Math.max(rank, 0.4) ** 0.4, starCount > 1000 ? 3.6 : 2);
}

export function starVertices(stars: readonly SkyStar[]): Float32Array {
  const spiked = new Set(brightestFirst(stars).slice(0, Math.min(12, Math.ceil(stars.length / 6))));
  return new Float32Array(
    stars.flatMap((star, index) => vertex(star, sizeOf(star, stars.length), +spiked.has(index), index, 0)),
  );
}

/** Marks in `starVertices` the stars that stand out, and no others. */
export function lightStars(vertices: Float32Array, lit: readonly number[]): void {
  for (let at = VERTEX_FLOATS - 1; at < vertices.length; at += VERTEX_FLOATS) vertices[at] = 0;
  for (const star of lit) vertices[(star + 1) * VERTEX_FLOATS - 1] = 1;
}

export function hazeVertices(stars: readonly SkyStar[]): Float32Array {
  const stride = Math.ceil(stars.length / MAX_HAZE_BLOTS);
  const blots = stars.filter((_, index) => index % stride === 0);
  const strength = Math.min(0.3, 1.7 / Math.sqrt(blots.length));
  return new Float32Array(blots.flatMap((star) => vertex(star, strength, 0, 0, 0)));
}

/** A link fades with its length, and with how many others its ends have. */
export function linkVertices(stars: readonly SkyStar[]): Float32Array {
  const crowding = Math.min(1, (40 / stars.length) ** 0.12);
  const floats = stars.flatMap((star, from) =>
    star.neighbours.flatMap((to) => {
      if (to < from) return [];
      const other = stars[to]!;
      const busiest = Math.max(star.neighbours.length, other.neighbours.length);
      const length = Math.hypot(star.x - other.x, star.y - other.y, star.z - other.z);
      const strength =
        busiest > INDEX_PAGE_LINKS ? 0 : (crowding * 1.3) / (1 + (length / crowding ** 3) ** 2 * 1.6) / busiest ** 0.35;
      const traits = [strength, from, to, Math.min(0.75, 3 / Math.sqrt(busiest))];
      return [...vertex(star, ...traits), ...vertex(other, ...traits)];
    }),
  );
  return new Float32Array(floats);
}
