import type { Body } from './tag-cloud-physics.ts';

/** A press that moves less than this is a click. */
const DRAG_PX = 5;
const KEY_PX = 16;
const ARROWS = new Map([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, -1]],
  ['ArrowDown', [0, 1]],
]);

/** Lets a pointer or the arrow keys move a tag. It stays where it is put, and `onMove` is told each time. */
export function makeMovable(link: HTMLElement, body: Body, onMove: () => void, signal: AbortSignal): void {
  let press: { x: number; y: number; clientX: number; clientY: number } | undefined;
  let wasDragged = false;
  const on = <K extends keyof HTMLElementEventMap>(type: K, listener: (event: HTMLElementEventMap[K]) => void) =>
    link.addEventListener(type, listener, { signal });
  function moveTo(x: number, y: number): void {
    Object.assign(body, { x, y, isPinned: true });
    onMove();
  }

  on('pointerdown', ({ button, pointerId, clientX, clientY }) => {
    wasDragged = false;
    if (button !== 0) return;
    press = { x: body.x, y: body.y, clientX, clientY };
    link.setPointerCapture(pointerId);
  });
  on('pointermove', ({ clientX, clientY, pointerType }) => {
    if (!press) return;
    const [dx, dy] = [clientX - press.clientX, clientY - press.clientY];
    // A finger that sets off up or down is about to scroll.
    wasDragged ||= Math.hypot(dx, dy) > DRAG_PX && (pointerType !== 'touch' || Math.abs(dx) > Math.abs(dy));
    if (wasDragged) moveTo(press.x + dx, press.y + dy);
  });
  on('lostpointercapture', () => {
    press = undefined;
  });
  on('click', (event) => {
    // Enter gives a click with no count.
    if (!wasDragged || event.detail === 0) return;
    event.preventDefault();
    // Some routers follow a link whose click was cancelled.
    event.stopPropagation();
  });
  on('keydown', (event) => {
    const arrow = ARROWS.get(event.key);
    if (!arrow || event.altKey || event.metaKey || event.ctrlKey) return;
    event.preventDefault();
    moveTo(body.x + arrow[0]! * KEY_PX, body.y + arrow[1]! * KEY_PX);
  });
}
