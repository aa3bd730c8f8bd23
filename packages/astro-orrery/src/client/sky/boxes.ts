import type { Frame } from './camera.ts';

export interface Box extends Frame {
  x: number;
  y: number;
}

export function overlaps(a: Box, b: Box, gap = 0): boolean {
  return (
    a.x < b.x + b.width + gap && b.x < a.x + a.width + gap && a.y < b.y + b.height + gap && b.y < a.y + a.height + gap
  );
}

/** A box of the given size beside a star, `gap` below it or above it, slid sideways to stay in the frame. */
export function boxBeside(
  star: { x: number; y: number },
  { width, height }: Frame,
  gap: number,
  isAbove: boolean,
  frame: Frame,
): Box {
  const x = Math.max(4, Math.min(star.x - width / 2, frame.width - width - 4));
  return { x, y: isAbove ? star.y - gap - height : star.y + gap, width, height };
}

export function fitsIn({ y, height }: Box, { margin = 0, height: whole }: Frame): boolean {
  return y >= margin && y + height <= whole - margin;
}

/** Text between two device pixels is blurred, so the position is rounded to them. */
export function moveTo(element: HTMLElement, { x, y }: { x: number; y: number }): void {
  element.style.translate = [x, y].map((at) => `${Math.round(at * devicePixelRatio) / devicePixelRatio}px`).join(' ');
}

export function isInside({ x, y }: { x: number; y: number }, { width, height }: Frame, margin = 0): boolean {
  return Math.min(x, y, width - x, height - y) >= margin;
}
