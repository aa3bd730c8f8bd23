import type { Body } from './constellation.ts';
import type { Stage } from './stage.ts';

export interface Gestures {
  hover(body: Body | undefined): void;
  select(body: Body | undefined): void;
  expand(): void;
  /** By CSS pixels. */
  drag(body: Body, x: number, y: number): void;
  drop(): void;
  selected(): Body | undefined;
}

/** How far a press may slip and still be a click. */
const SLOP = 5;
const KEY_STEP = 20;
const MOVES = new Map<string, [x: number, y: number]>([
  ['KeyW', [0, -KEY_STEP]],
  ['KeyA', [-KEY_STEP, 0]],
  ['KeyS', [0, KEY_STEP]],
  ['KeyD', [KEY_STEP, 0]],
]);

/** Stars are picked on the screen, not by the library's rays, so that small stars and labels are easy to hit. */
export function listenForGestures(frame: HTMLElement, stage: Stage, on: Gestures, signal: AbortSignal): void {
  let press: { id: number; body: Body | undefined; x: number; y: number; hasMoved: boolean } | undefined;
  function bodyAt({ clientX, clientY }: MouseEvent): Body | undefined {
    const { left, top } = frame.getBoundingClientRect();
    return stage.bodyAt({ x: clientX - left, y: clientY - top });
  }

  function start(event: PointerEvent): void {
    if (event.button !== 0 || !event.isPrimary) return;
    press = { id: event.pointerId, body: bodyAt(event), x: event.clientX, y: event.clientY, hasMoved: false };
    if (!press.body) return;
    // Keeps the camera's controls out of it.
    event.stopPropagation();
    frame.setPointerCapture(event.pointerId);
  }

  function move(event: PointerEvent): void {
    if (!press && event.pointerType !== 'touch') on.hover(bodyAt(event));
    if (press?.id !== event.pointerId) return;
    const [x, y] = [event.clientX - press.x, event.clientY - press.y];
    if (!press.hasMoved && Math.hypot(x, y) < SLOP) return;
    Object.assign(press, { x: event.clientX, y: event.clientY, hasMoved: true });
    if (press.body) on.drag(press.body, x, y);
  }

  function end(event: PointerEvent): void {
    if (press?.id !== event.pointerId) return;
    if (press.hasMoved && press.body) on.drop();
    else if (!press.hasMoved && event.type === 'pointerup') on.select(press.body);
    press = undefined;
  }

  function onKey(event: KeyboardEvent): void {
    if (event.key.startsWith('Arrow')) stage.takeCamera();
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const [step, body] = [MOVES.get(event.code), on.selected()];
    if (event.key === '+' || event.key === '=') stage.zoom(1.25);
    else if (event.key === '-') stage.zoom(0.8);
    else if (step && body) {
      on.drag(body, ...step);
      on.drop();
    }
  }

  const options = { signal, capture: true };
  frame.addEventListener('pointerdown', start, options);
  frame.addEventListener('pointermove', move, options);
  frame.addEventListener('pointerup', end, options);
  frame.addEventListener('pointercancel', end, options);
  frame.addEventListener('pointerleave', () => on.hover(undefined), { signal });
  frame.addEventListener('dblclick', on.expand, { signal });
  frame.addEventListener('keydown', onKey, { signal });
}
