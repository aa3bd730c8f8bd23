import type { SkyStar } from '../../graph/wire.ts';

const GLIDE_MS = 700;

export const isAtSamePlace = (a: SkyStar, b: SkyStar | undefined): boolean =>
  !b || (a.x === b.x && a.y === b.y && a.z === b.z);

/** The stars on their way from their earlier places. It returns `to` itself once they are there. */
export function glide(from: readonly SkyStar[], to: readonly SkyStar[], elapsedMs: number): readonly SkyStar[] {
  if (elapsedMs >= GLIDE_MS || to.every((star, index) => isAtSamePlace(star, from[index]))) return to;
  const time = elapsedMs / GLIDE_MS;
  const left = 1 - time * time * (3 - 2 * time);
  return to.map((star, index) => {
    const { x, y, z } = from[index] ?? star;
    return {
      ...star,
      x: star.x + (x - star.x) * left,
      y: star.y + (y - star.y) * left,
      z: star.z + (z - star.z) * left,
    };
  });
}
