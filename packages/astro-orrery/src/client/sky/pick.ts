import { project, type View } from './camera.ts';
import { isVisible } from './geometry.ts';
import { type Look, NO_STAR } from './scene-api.ts';

const MOUSE_REACH = 18;
const TOUCH_REACH = 28;
/** A star right under the pointer wins over a label that lies across it. */
const DIRECT_HIT = 5;

/** The visible star with the lowest cost, which is given its place on the screen. */
function cheapest(look: Look, view: View, among: Iterable<number>, costOf: (x: number, y: number) => number) {
  const best = { star: NO_STAR, cost: Infinity };
  for (const star of among) {
    if (!isVisible(look, star)) continue;
    const { x, y } = project(look.stars[star]!, view);
    const cost = costOf(x, y);
    if (cost < best.cost) Object.assign(best, { star, cost });
  }
  return best;
}

/** `labelled` is the star whose label is at that point, if any. */
export function pickStar(
  look: Look,
  view: View,
  at: { x: number; y: number },
  labelled: number,
  isTouch: boolean,
): number {
  const { star, cost: squared } = cheapest(look, view, look.stars.keys(), (x, y) => (x - at.x) ** 2 + (y - at.y) ** 2);
  if (labelled !== NO_STAR && squared > DIRECT_HIT ** 2) return labelled;
  return squared <= (isTouch ? TOUCH_REACH : MOUSE_REACH) ** 2 ? star : NO_STAR;
}

/** The linked star that lies most nearly in a direction. Where there is none, any star will do, so that orphans are reached too. */
export function starToward(look: Look, view: View, from: number, [right, down]: readonly [number, number]): number {
  const start = project(look.stars[from]!, view);
  function costOf(x: number, y: number): number {
    const ahead = (x - start.x) * right + (y - start.y) * down;
    return ahead > 0 ? ahead + 2 * Math.abs((x - start.x) * down - (y - start.y) * right) : Infinity;
  }
  const { star } = cheapest(look, view, look.stars[from]!.neighbours, costOf);
  return star === NO_STAR ? cheapest(look, view, look.stars.keys(), costOf).star : star;
}
