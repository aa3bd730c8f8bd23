import type { Neighbours, Way } from './neighbours.ts';

/** `x` runs from -1 to 1 across the outermost ring, and `y` is in rows of text from the centre. */
export interface Offset {
  x: number;
  y: number;
}

interface Member {
  star: number;
  /** The star on the ring within that it is linked with. */
  parent: number;
  way: Way;
}

interface Satellite extends Member, Offset {
  step: number;
  from: Offset;
}

interface Orbits {
  /** Each ring's two radii, innermost first. There is always one. */
  rings: Offset[];
  satellites: Satellite[];
  /** How many direct neighbours were left out. */
  moreCount: number;
}

export const MAX_DEPTH = 3;
export const INNER_PLACES = 12;
/** In each quarter of an outer ring. */
const OUTER_PLACES = 2;
/** No more of another note's links than this are read, so an index page costs its neighbours nothing. */
const MAX_SCAN = 60;
const MIN_RADIUS = 2.4;

const round = (value: number): number => Math.round(value * 100) / 100;
const onRing = (ring: Offset, side: number, y: number): Offset => ({
  x: round(side * ring.x * Math.sqrt(1 - (y / ring.y) ** 2)),
  y: round(y),
});

/** Incoming on the left and outgoing on the right, as far as equal halves allow. */
function placeInner(members: Member[], ring: Offset): Satellite[] {
  const order: Way[] = ['in', 'both', 'out'];
  const sorted = members.toSorted((a, b) => order.indexOf(a.way) - order.indexOf(b.way) || a.star - b.star);
  const leftCount = Math[sorted[0]?.way === 'in' ? 'ceil' : 'floor'](sorted.length / 2);
  return [sorted.slice(0, leftCount), sorted.slice(leftCount)].flatMap((half, isRight) =>
    half.map(({ star, parent, way }, row) => {
      const side = isRight ? 1 : -1;
      const gap = Math.max(1, (ring.y * 2 - 0.4) / (half.length + 0.6));
      // A few stars are set askew, or they would line up like a cross.
      const tilt = half.length < 3 ? -side * (0.9 / half.length - 0.1) : 0;
      const { x, y } = onRing(ring, side, (row - (half.length - 1) / 2) * gap + tilt);
      return { star, parent, way, x, y, step: 1, from: { x: 0, y: 0 } };
    }),
  );
}

/** The next ring's members in each quarter, which is their parents' quarter. Parents take turns. */
function chooseOuter(parents: Satellite[], neighbours: readonly Neighbours[], claim: (star: number) => boolean) {
  return [-1, 1].flatMap((side) =>
    [-1, 1].map((pole) => {
      const near = parents
        .filter(({ x, y }) => x * side > 0 && (y || 1) * pole > 0)
        .sort((a, b) => Math.abs(b.y) - Math.abs(a.y));
      const members: Member[] = [];
      for (let turn = 0; turn < MAX_SCAN; turn++) {
        for (const { star: parent } of near) {
          const link = members.length < OUTER_PLACES ? neighbours[parent]!.links[turn] : undefined;
          if (link && claim(link[0])) members.push({ star: link[0], way: link[1], parent });
        }
      }
      return { side, pole, members: members.reverse() };
    }),
  );
}

/**
 * Sets a note's neighbours on one ring for each step. Every star has a row to itself on its side of the centre,
 * so a label that runs outwards from it meets no other, whatever the width and the font.
 */
export function layOutOrbits(neighbours: readonly Neighbours[], centre: number, depth: number): Orbits {
  const { links } = neighbours[centre]!;
  const direct = new Set(depth > 1 ? links.map(([star]) => star) : []);
  const seen = new Set([centre, ...direct]);
  const members = links.slice(0, INNER_PLACES).map(([star, way]) => ({ star, way, parent: centre }));
  const rings = [{ x: 1, y: Math.max(MIN_RADIUS, Math.ceil(members.length / 2) / 2 + 0.3) }];
  const satellites = placeInner(members, rings[0]!);

  for (let step = 2; step <= Math.min(depth, MAX_DEPTH); step++) {
    function claim(star: number): boolean {
      const own = neighbours[star]!.links;
      // A star that the second ring had no room for must not turn up on the third.
      const mayBeNearer = step > 2 && (own.length > MAX_SCAN || own.some(([other]) => direct.has(other)));
      if (seen.has(star) || mayBeNearer) return false;
      seen.add(star);
      return true;
    }
    const parents = satellites.filter((satellite) => satellite.step === step - 1);
    const quarters = chooseOuter(parents, neighbours, claim);
    const rows = Math.max(...quarters.map((quarter) => quarter.members.length));
    if (rows === 0) break;
    const firstRow = Math.max(rings.at(-1)!.y, ...parents.map(({ y }) => Math.abs(y) + 1));
    const ring = { x: step * 0.75 + 0.25, y: round(firstRow + rows - 0.4) };
    rings.push(ring);
    for (const { side, pole, members: inQuarter } of quarters) {
      for (const [row, member] of inQuarter.entries()) {
        const { x, y } = parents.find(({ star }) => star === member.parent)!;
        satellites.push({ ...member, ...onRing(ring, side, pole * (firstRow + row)), step, from: { x, y } });
      }
    }
  }

  const width = rings.at(-1)!.x;
  for (const at of [...rings, ...satellites, ...satellites.map(({ from }) => from)]) at.x = round(at.x / width);
  return { rings, satellites, moreCount: links.length - members.length };
}
