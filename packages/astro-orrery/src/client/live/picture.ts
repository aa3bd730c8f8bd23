import type { Body, Link, Point } from './constellation.ts';

/** What there is to draw. The bodies' positions change under it. */
export interface Picture {
  /** Brightest first. */
  bodies: Body[];
  links: Link[];
  /** In a tree, the lines that make it. */
  branches: Link[] | undefined;
  selected: Body | undefined;
  sun: Point;
  /** Red, green and blue for each place in the palette. */
  colours: readonly number[];
  /** The body under the pointer, or else the selected one, and then its neighbours. */
  lit: Set<Body>;
}

export const isFolder = ({ id }: Body): boolean => typeof id === 'string';

export const touches = ({ source, target }: Link, body: Body | undefined): boolean =>
  source === body || target === body;

/** In CSS pixels. */
export function radiusOf({ rank }: Body, count: number): number {
  return (count > 60 ? 3.2 : 4.2) * Math.min(1.5, Math.max(0.75, rank ** 0.33));
}
