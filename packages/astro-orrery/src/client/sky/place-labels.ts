import { type Box, fitsIn, overlaps } from './boxes.ts';
import type { Frame } from './camera.ts';

interface Spot {
  x: number;
  y: number;
}

export interface Candidate extends Spot {
  /** How far from its star the label starts. */
  distance: number;
  size: Frame;
  /**
   * `current` is named wherever there is room. `near` is one of several that matter, so the next may come close, and
   * only such stars can be mistaken for its own. An `area` is a constellation, which is written across its stars.
   */
  role: 'current' | 'near' | 'far' | 'area';
  /** Which of its places the label had in the last frame, if it showed. */
  side?: number | undefined;
}

const LABELS_AT_REST = 14;
const PIXELS_PER_LABEL = 20_000;
/** A hidden label needs more room to appear than a shown one needs to stay, so that none flickers. */
const GAP_TO_STAY = 0;
const GAP_TO_APPEAR = 4;
/** How far a label that is set off to one side still reaches past its star. */
const OVERHANG = 12;

/** A dozen or so in a full frame, and more the closer the reader looks. */
export function labelsWanted({ width, height }: Frame, zoom: number): number {
  const atRest = Math.min(LABELS_AT_REST, Math.ceil((width * height) / PIXELS_PER_LABEL));
  return Math.round(atRest * Math.min(4, 1 + 1.2 * Math.log2(Math.max(1, zoom))));
}

export function distanceTo({ x, y }: Spot, box: Box): number {
  return Math.hypot(Math.max(box.x - x, 0, x - box.x - box.width), Math.max(box.y - y, 0, y - box.y - box.height));
}

/** Best first: below, above, right, left, and then below and above to either side. */
function placesFor({ x, y, distance, size, role }: Candidate, frame: Frame): Box[] {
  const { width, height } = size;
  const centred = Math.max(0, Math.min(x - width / 2, frame.width - width));
  const middle = y - height / 2;
  if (role === 'area') return [0, -1, 1, -2, 2].map((row) => ({ x: centred, y: middle + row * height, ...size }));
  const rows = (left: number) => [y + distance, y - distance - height].map((top) => ({ x: left, y: top, ...size }));
  const sides = [x + distance, x - distance - width].map((left) => ({ x: left, y: middle, ...size }));
  return [...rows(centred), ...sides, ...rows(x - OVERHANG), ...rows(x + OVERHANG - width)];
}

/**
 * A place for each candidate in turn, which touches no other label and no obstacle, and is nearer to its own star than
 * to any that could be taken for it. At most `wanted` stars that do not matter more than the rest are named.
 */
export function placeLabels(
  candidates: readonly Candidate[],
  obstacles: readonly Box[],
  frame: Frame,
  wanted: number,
): ((Box & { side: number }) | undefined)[] {
  const taken = [...obstacles];
  const named: { box: Box; distance: number }[] = [];
  const stars = candidates.filter(({ role }) => role !== 'area');
  const lit = stars.filter(({ role }) => role !== 'far');
  // Room around each label spreads them over the sky, instead of over its busiest part.
  const room = Math.min(frame.height / 45, 18);

  return candidates.map((star) => {
    const { role, distance } = star;
    const isMistakable = named.some((label) => distanceTo(star, label.box) < label.distance);
    if (role === 'far' && (named.length >= wanted || isMistakable)) return undefined;
    const gap = star.side === undefined ? GAP_TO_APPEAR : GAP_TO_STAY;
    const free = placesFor(star, frame)
      .map((box, side) => ({ ...box, side }))
      .filter((box) => box.x >= 0 && box.x + box.width <= frame.width && fitsIn(box, frame))
      .filter((box) => !taken.some((other) => overlaps(box, other, gap)))
      .sort((a, b) => +(b.side === star.side) - +(a.side === star.side));
    const clearOf = (rivals: readonly Candidate[]) =>
      free.find((box) => rivals.every((other) => other === star || distanceTo(other, box) > distance + gap / 2));
    const box =
      clearOf(stars) ?? (role === 'far' ? undefined : clearOf(lit)) ?? (role === 'current' ? free[0] : undefined);
    if (!box) return undefined;
    if (role !== 'area') named.push({ box, distance });
    const margin = role === 'far' ? room : 0;
    taken.push({
      x: box.x - margin,
      y: box.y - margin,
      width: box.width + 2 * margin,
      height: box.height + 2 * margin,
    });
    return box;
  });
}
