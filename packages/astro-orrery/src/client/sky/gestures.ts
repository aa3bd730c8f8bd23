import type { Controls } from './controls.ts';
import { orbited, panned, zoomed } from './pose.ts';

/** Less than this many pixels is a shaky click. */
const DRAG_PX = 5;
const ZOOM_PER_WHEEL_PX = 0.002;
/** A touchpad's pinch arrives as the wheel with Control, in much smaller steps. */
const PINCH_GAIN = 5;
const LINE_PX = 16;

interface Touch {
  x: number;
  y: number;
}

/**
 * One finger or the mouse orbits, and two fingers, the right button or Shift pan. A pinch or the wheel zooms.
 * Returns a function that says whether the latest press has moved.
 */
export function followGestures(
  surface: HTMLElement,
  controls: Controls,
  takesWheel: () => boolean,
  signal: AbortSignal,
): () => boolean {
  const touches = new Map<number, Touch>();
  let hasMoved = false;

  function fromCentre({ clientX, clientY }: MouseEvent): Touch {
    const { left, top, width, height } = surface.getBoundingClientRect();
    return { x: clientX - left - width / 2, y: clientY - top - height / 2 };
  }

  function drag(event: PointerEvent): void {
    const last = touches.get(event.pointerId);
    // The button may have been let go outside the window.
    if (event.pointerType === 'mouse' && event.buttons === 0) touches.clear();
    if (!last || touches.size === 0) return;
    const now = fromCentre(event);
    const [right, down] = [now.x - last.x, now.y - last.y];
    if (!hasMoved && Math.hypot(right, down) < DRAG_PX) return;
    hasMoved = true;
    surface.setPointerCapture(event.pointerId);
    touches.set(event.pointerId, now);
    const other = [...touches.values()].find((touch) => touch !== now);
    const spanTo = ({ x, y }: Touch) => Math.hypot(x - other!.x, y - other!.y) || 1;
    const pans = event.shiftKey || event.buttons > 1 || controls.look.isFlat;
    controls.move((pose) => {
      if (!other) return (pans ? panned : orbited)(pose, right, down);
      return zoomed(
        panned(pose, right / 2, down / 2),
        spanTo(now) / spanTo(last),
        (now.x + other.x) / 2,
        (now.y + other.y) / 2,
      );
    });
  }

  function turnWheel(event: WheelEvent): void {
    if (!takesWheel()) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode ? LINE_PX : 1) * (event.ctrlKey ? PINCH_GAIN : 1);
    const { x, y } = fromCentre(event);
    controls.move((pose) => zoomed(pose, Math.exp(-pixels * ZOOM_PER_WHEEL_PX), x, y), true);
  }

  function press(event: PointerEvent): void {
    if (event.isPrimary) touches.clear();
    hasMoved = touches.size > 0;
    touches.set(event.pointerId, fromCentre(event));
  }

  surface.addEventListener('pointerdown', press, { signal });
  surface.addEventListener('pointermove', drag, { signal });
  for (const type of ['pointerup', 'pointercancel'] as const)
    surface.addEventListener(type, ({ pointerId }) => touches.delete(pointerId), { signal });
  surface.addEventListener('wheel', turnWheel, { signal, passive: false });
  // On a star the menu is the link's. Elsewhere it would get in the way of panning.
  surface.addEventListener(
    'contextmenu',
    (event) => (hasMoved || !surface.hasAttribute('href')) && event.preventDefault(),
    { signal },
  );
  return () => hasMoved;
}
