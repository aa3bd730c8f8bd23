import { prominenceOf, type SkyStar } from '../../graph/wire.ts';
import { distanceBetween } from './pose.ts';
import type { Look } from './scene-api.ts';

/** Every vertex is a position, a colour, and four traits whose meaning depends on its shader. */
export const VERTEX_FLOATS = 8;

const MAX_HAZE_BLOTS = 500;
const MAX_NEAREST = 12;
const LARGE_SKY = 300;
/** In radii of the sky. */
const STRAY_DISTANCE = 0.8;
/** The links of a note with more than this would web over the whole sky, so they show only when it has the focus. */
const INDEX_PAGE_LINKS = 100;
/** The shader draws a link of this strength as a step of a path. */
const PATH_STRENGTH = 2;

/** These are written again in each frame of a glide, so they fill one buffer and make no arrays. */
function createWriter(maxCount: number) {
  const floats = new Float32Array(maxCount * VERTEX_FLOATS);
  let at = 0;
  return {
    add({ x, y, z, colour }: SkyStar, first: number, second = 0, third = 0, fourth = 0): void {
      floats[at++] = x;
      floats[at++] = y;
      floats[at++] = z;
      floats[at++] = colour;
      floats[at++] = first;
      floats[at++] = second;
      floats[at++] = third;
      floats[at++] = fourth;
    },
    done: () => floats.subarray(0, at),
  };
}

export const isVisible = ({ visible, stars }: Look, star: number): boolean => star in stars && visible?.[star] !== 0;
export const visibleStars = (look: Look): number[] => [...look.stars.keys()].filter((star) => isVisible(look, star));

export function brightestFirst(stars: readonly SkyStar[], indexes: Iterable<number> = stars.keys()): number[] {
  const scores = stars.map(({ rank, neighbours }) => prominenceOf(rank, neighbours.length));
  return [...indexes].sort((a, b) => scores[b]! - scores[a]! || a - b);
}

/** The neighbours that a note's page keeps in the frame, and names first. */
export function nearestNeighbours(stars: readonly SkyStar[], centre: number): number[] {
  const distanceTo = (star: number) => distanceBetween(stars[star]!, stars[centre]!);
  const nearest = (stars[centre]?.neighbours ?? []).toSorted((a, b) => distanceTo(a) - distanceTo(b));
  // In a large sky, one link to the far side would draw the camera back until nothing could be told apart.
  const isStray = (star: number) => stars.length > LARGE_SKY && distanceTo(star) > STRAY_DISTANCE;
  return nearest.slice(0, MAX_NEAREST).filter((star, place) => place === 0 || !isStray(star));
}

/** A hub that few notes link back to has a low rank, but should not be a speck. */
export function sizeOf({ rank, neighbours }: SkyStar, starCount: number): number {
  return Math.min(
    Math.max(rank, neighbours.length / (starCount > 1000 ? 6 : 16), 0.4) ** 0.4,
    starCount > 1000 ? 3.6 : 2,
  );
}

export function starVertices(look: Look): Float32Array {
  const { stars } = look;
  const shown = visibleStars(look);
  const spiked = new Set(brightestFirst(stars, shown).slice(0, Math.min(12, Math.ceil(shown.length / 6))));
  const writer = createWriter(shown.length);
  for (const star of shown) writer.add(stars[star]!, sizeOf(stars[star]!, stars.length), +spiked.has(star), star);
  return writer.done();
}

/** Marks in `starVertices` the stars that stand out, and no others. */
export function lightStars(vertices: Float32Array, lit: readonly number[]): void {
  const chosen = new Set(lit);
  // Hundreds at full strength would be one blot.
  const strength = Math.min(1, 6 / Math.sqrt(chosen.size));
  for (let at = VERTEX_FLOATS - 1; at < vertices.length; at += VERTEX_FLOATS)
    vertices[at] = chosen.has(vertices[at - 1]!) ? strength : 0;
}

export function hazeVertices(look: Look): Float32Array {
  const stride = Math.ceil(look.stars.length / MAX_HAZE_BLOTS);
  const strength = Math.min(0.3, (stride > 1 ? 1.25 : 1.7) / Math.sqrt(look.stars.length / stride));
  const writer = createWriter(MAX_HAZE_BLOTS);
  for (let star = 0; star < look.stars.length; star += stride) {
    if (isVisible(look, star)) writer.add(look.stars[star]!, strength);
  }
  return writer.done();
}

/** A link fades with its length, and with how many others its ends have. */
export function linkVertices(look: Look): Float32Array {
  const { stars, path, weightOf } = look;
  const shown = visibleStars(look);
  const lit = new Set(look.lit);
  const crowding = Math.min(1, (40 / shown.length) ** 0.12);
  const writer = createWriter(shown.reduce((sum, star) => sum + stars[star]!.neighbours.length * 2, path.length * 2));
  function add(from: number, to: number, strength: number, inFocus: number): void {
    writer.add(stars[from]!, strength, from, to, inFocus);
    writer.add(stars[to]!, strength, from, to, inFocus);
  }
  for (const from of shown) {
    const star = stars[from]!;
    for (const to of star.neighbours) {
      if (to > from || !isVisible(look, to)) continue;
      const other = stars[to]!;
      const busiest = Math.max(star.neighbours.length, other.neighbours.length);
      const length = Math.hypot(star.x - other.x, star.y - other.y, star.z - other.z);
      const usual =
        (crowding ** (shown.length > 1000 ? 3 : 1.5) * 1.3) /
        (1 + (length / crowding ** 3) ** 2 * 1.6) /
        busiest ** 0.35;
      const strength = usual * (weightOf?.(from, to) ?? 1) * (lit.has(from) && lit.has(to) ? 3 : 1);
      const isShown = busiest <= INDEX_PAGE_LINKS || shown.length <= 2 * INDEX_PAGE_LINKS;
      add(from, to, isShown ? Math.min(1, strength) : 0, Math.min(0.75, 3 / Math.sqrt(busiest)));
    }
  }
  for (let step = 1; step < path.length; step++) add(path[step - 1]!, path[step]!, PATH_STRENGTH, 1);
  return writer.done();
}
