import { type Box, boxBeside, fitsIn, overlaps } from './boxes.ts';
import type { Frame } from './camera.ts';

export interface Candidate {
  /** Where the star is, and how far from it the label starts. */
  x: number;
  y: number;
  distance: number;
  size: Frame;
  /** It is one of several that matter, so the next may come close. */
  mayCrowd?: boolean;
  /** Where the label was in the last frame, if it showed. */
  box?: Box | undefined;
}

const LABELS_AT_REST = 14;
const PIXELS_PER_LABEL = 24_000;
/** A hidden label needs more room to appear than a shown one needs to stay, so that none flickers. */
const GAP_TO_STAY = 2;
const GAP_TO_APPEAR = 8;

/** A dozen or so in a full frame, and more the closer the reader looks. */
export function labelsWanted({ width, height }: Frame, zoom: number): number {
  const atRest = Math.min(LABELS_AT_REST, Math.ceil((width * height) / PIXELS_PER_LABEL));
  return Math.round(atRest * Math.min(4, 1 + 1.2 * Math.log2(Math.max(1, zoom))));
}

/** A box for each candidate in turn, above or below its star, as long as it touches no other and no obstacle. */
export function placeLabels(
  candidates: readonly Candidate[],
  obstacles: readonly Box[],
  frame: Frame,
  wanted: number,
): (Box | undefined)[] {
  const taken = [...obstacles];
  return candidates.map((star) => {
    if (taken.length - obstacles.length >= wanted) return undefined;
    const wasAbove = star.box !== undefined && star.box.y < star.y;
    const gap = star.box ? GAP_TO_STAY : GAP_TO_APPEAR;
    const box = [wasAbove, !wasAbove]
      .map((isAbove) => boxBeside(star, star.size, star.distance, isAbove, frame))
      .find((each) => fitsIn(each, frame) && !taken.some((other) => overlaps(each, other, gap)));
    // Room around each label spreads them over the sky, instead of over its busiest part.
    const room = Math.min(frame.height / 45, 18);
    if (box)
      taken.push(
        star.mayCrowd
          ? box
          : { x: box.x - room, y: box.y - room, width: box.width + 2 * room, height: box.height + 2 * room },
      );
    return box;
  });
}
