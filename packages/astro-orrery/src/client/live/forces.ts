import { forceCollide, forceManyBody, forceX, forceY, forceZ } from 'd3-force-3d';
import type { Body, Link, Point } from './constellation.ts';
import type { Graph } from './stage.ts';

/** Each runs from 0 to 100. */
export const DEFAULT_STRENGTHS = { center: 40, repulsion: 40, link: 40, collision: 40 };
export type Strengths = typeof DEFAULT_STRENGTHS;

const AXES = ['x', 'y', 'z'] as const;

function forceToward(places: ReadonlyMap<Body, Point>): () => void {
  return () => {
    for (const [body, place] of places) {
      for (const axis of AXES) body[`v${axis}`] = (place[axis] - body[axis]) * 0.25;
    }
  };
}

/** Keeps a hollow for the sun at the origin, as seen from the front. */
function forceFromSun(bodies: readonly Body[]): () => void {
  const hollow = 30 + 2.5 * Math.sqrt(bodies.length);
  return () => {
    for (const body of bodies) {
      const distance = Math.hypot(body.x, body.y) || 1;
      if (distance > hollow) continue;
      for (const axis of ['x', 'y'] as const) body[`v${axis}`]! += (body[axis] / distance) * (hollow - distance) * 0.3;
    }
  };
}

interface Scene {
  bodies: readonly Body[];
  links: readonly Link[];
  places: ReadonlyMap<Body, Point> | undefined;
  aspect: number;
}

/** With `places`, each body goes to its own and the other forces rest. `aspect` stretches the rest to the frame. */
export function applyForces(
  graph: Graph,
  { center, repulsion, link, collision }: Strengths,
  { bodies, links, places, aspect }: Scene,
): void {
  const degrees = new Map<Body, number>();
  for (const end of links.flatMap(({ source, target }) => [source, target])) {
    degrees.set(end, (degrees.get(end) ?? 0) + 1);
  }
  const fewerLinks = ({ source, target }: Link): number => Math.min(degrees.get(source) ?? 1, degrees.get(target) ?? 1);
  // Never nothing, or islands would drift apart for ever.
  const pull = 0.01 + center / 500;
  const stretch = Math.min(1.6, Math.max(0.7, aspect));
  const forces = {
    center: null,
    x: forceX().strength(pull / stretch),
    y: forceY().strength(pull * stretch),
    z: forceZ().strength(pull * 2.5),
    sun: forceFromSun(bodies),
    charge: forceManyBody().strength(-repulsion * 6),
    collision: collision > 0 ? forceCollide(collision * 0.35) : null,
  };
  for (const [name, force] of Object.entries(forces)) graph.d3Force(name, places ? null : force);
  graph.d3Force('tree', places ? forceToward(places) : null);
  graph
    .d3Force('link')!
    .distance(40)
    .strength((each: Link) => (places ? 0 : link / 100 / fewerLinks(each)));
}
