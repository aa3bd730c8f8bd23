/** A tag's box, by its centre and half its size. */
export interface Body {
  x: number;
  y: number;
  halfWidth: number;
  halfHeight: number;
  /** Set once the reader has placed it. */
  isPinned?: boolean;
}

export type Spring = [a: Body, b: Body, share: number];

export interface World {
  bodies: Body[];
  springs: Spring[];
  width: number;
  height: number;
  /** Falls from 1 towards 0, and the forces with it. */
  heat: number;
}

const MARGIN = 4;
const COOLING = 0.96;
const COLD = 0.02;
/** A crowd that cannot be untangled by now is left as it is. */
const FROZEN = 1e-5;

function nudge(body: Body, dx: number, dy: number): void {
  if (body.isPinned) return;
  body.x += dx;
  body.y += dy;
}

function eachPair(bodies: Body[], visit: (a: Body, b: Body, dx: number, dy: number) => void): void {
  bodies.forEach((a, place) => {
    for (let other = 0; other < place; other++) {
      const b = bodies[other]!;
      visit(a, b, b.x - a.x || 0.1, b.y - a.y || 0.1);
    }
  });
}

/** Parts overlapping boxes the shorter way and keeps all in the frame. Returns whether any overlapped. */
function separate({ bodies, width, height, heat }: World): boolean {
  // A row can jam from wall to wall, so a crowd that outlasts the heat is parted more and more up and down.
  const sidewaysBias = Math.min(1, heat / COLD);
  let isCrowded = false;
  eachPair(bodies, (a, b, dx, dy) => {
    const overX = a.halfWidth + b.halfWidth + MARGIN - Math.abs(dx);
    const overY = a.halfHeight + b.halfHeight + MARGIN - Math.abs(dy);
    if (overX <= 0 || overY <= 0) return;
    isCrowded ||= Math.min(overX, overY) > MARGIN * 0.75;
    const isSideways = overX < Math.max(overY * sidewaysBias, MARGIN);
    const [x, y] = isSideways ? [(Math.sign(dx) * overX) / 2, 0] : [0, (Math.sign(dy) * overY) / 2];
    nudge(a, -x, -y);
    nudge(b, x, y);
  });
  for (const body of bodies) {
    body.x = Math.max(body.halfWidth + MARGIN, Math.min(width - body.halfWidth - MARGIN, body.x));
    body.y = Math.max(body.halfHeight + MARGIN, Math.min(height - body.halfHeight - MARGIN, body.y));
  }
  return isCrowded;
}

/** Moves the world on by one frame, and returns whether it needs another. */
export function step(world: World): boolean {
  const { bodies, springs, width, height, heat } = world;
  for (const [a, b, share] of springs) {
    const pull = heat * (0.01 + share * 0.07);
    const [x, y] = [(b.x - a.x) * pull, (b.y - a.y) * pull];
    nudge(a, x, y);
    nudge(b, -x, -y);
  }
  // Against this gravity, a repulsion in proportion to each tag's share of the area fills an oval.
  const repulsion = (heat * width * height * 0.012) / bodies.length;
  eachPair(bodies, (a, b, dx, dy) => {
    const push = repulsion / (dx * dx + dy * dy + 400);
    nudge(a, -dx * push, -dy * push);
    nudge(b, dx * push, dy * push);
  });
  const gravity = (heat * 0.08) / (width + height);
  for (const body of bodies)
    nudge(body, (width / 2 - body.x) * gravity * height, (height / 2 - body.y) * gravity * width);

  let isCrowded = true;
  for (let pass = 0; pass < 6 && isCrowded; pass++) isCrowded = separate(world);
  world.heat *= COOLING;
  return heat > (isCrowded ? FROZEN : COLD);
}
