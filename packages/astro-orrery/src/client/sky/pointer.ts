import type { SkyStar } from '../../graph/wire.ts';
import { project, type View } from './camera.ts';
import type { Labels } from './labels.ts';
import { NO_STAR } from './renderer.ts';

const MOUSE_REACH = 18;
const TOUCH_REACH = 28;
/** A star right under the pointer wins over a label that lies across it. */
const DIRECT_HIT = 5;

function nearestStar(stars: readonly SkyStar[], view: View, x: number, y: number): { star: number; distance: number } {
  const nearest = { star: NO_STAR, distance: Infinity };
  stars.forEach((star, index) => {
    const at = project(star, view);
    const distance = Math.hypot(at.x - x, at.y - y);
    if (distance < nearest.distance) Object.assign(nearest, { star: index, distance });
  });
  return nearest;
}

export function pickStar(
  stars: readonly SkyStar[],
  labels: Labels,
  view: View,
  x: number,
  y: number,
  isTouch: boolean,
): number {
  const { star, distance } = nearestStar(stars, view, x, y);
  const labelled = labels.starAt(x, y);
  if (labelled !== NO_STAR && distance > DIRECT_HIT) return labelled;
  return distance <= (isTouch ? TOUCH_REACH : MOUSE_REACH) ? star : NO_STAR;
}

/**
 * Tells `hover` which star the pointer is on. The canvas lies inside a link that is pointed at that star,
 * so clicks, modified clicks and page routers all work as on any link. A first tap only selects.
 */
export function followPointer(
  link: HTMLAnchorElement,
  pick: (x: number, y: number, isTouch: boolean) => number,
  hover: (star: number) => boolean,
  signal: AbortSignal,
): void {
  let isSelecting = false;
  function track({ clientX, clientY, pointerType, type }: PointerEvent): void {
    const isTouch = pointerType === 'touch';
    if (isTouch && type === 'pointermove') return;
    const { left, top } = link.getBoundingClientRect();
    const hasChanged = hover(pick(clientX - left, clientY - top, isTouch));
    isSelecting = isTouch && hasChanged;
  }
  link.addEventListener('pointermove', track, { signal });
  link.addEventListener('pointerdown', track, { signal });
  link.addEventListener('pointercancel', () => hover(NO_STAR), { signal });
  link.addEventListener('pointerleave', ({ pointerType }) => pointerType === 'touch' || hover(NO_STAR), { signal });
  link.addEventListener(
    'click',
    (event) => {
      if (!isSelecting) return;
      event.preventDefault();
      event.stopPropagation();
    },
    { signal },
  );
}
