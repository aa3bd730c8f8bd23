import { countLines } from './text-width.ts';

/** A star's place on the fan. `x` runs from 0 to 1 across it, and `y` is in lines of text from its middle. */
export interface FanSpot {
  x: number;
  y: number;
  lines: number;
}

/** What a line of the narrowest label holds, in letters. */
const LINE_ROOM = 26;
const MAX_LINES = 6;
/** In lines, between two labels. */
const GAP = 0.6;
const MIN_HALF_HEIGHT = 2.6;

const round = (value: number): number => +value.toFixed(2);

/**
 * A local graph for a narrow column: the neighbours on one arc beside the note, so that each label has nearly the
 * whole width, and as many lines as it needs.
 */
export function layOutFan(titles: readonly string[]): { halfHeight: number; spots: FanSpot[] } {
  const lines = titles.map((title) => Math.min(MAX_LINES, countLines(title, LINE_ROOM)));
  const needed = lines.reduce((sum, count) => sum + count + GAP, 0) / 2;
  const halfHeight = Math.max(MIN_HALF_HEIGHT, needed + 0.4);
  const stretch = (halfHeight - 0.4) / needed;
  let top = -needed;
  const spots = lines.map((count) => {
    const y = (top + (count + GAP) / 2) * stretch;
    top += count + GAP;
    return { x: round(Math.sqrt(1 - (y / halfHeight) ** 2)), y: round(y), lines: count };
  });
  return { halfHeight: round(halfHeight), spots };
}
