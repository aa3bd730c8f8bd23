export interface Point {
  x: number;
  y: number;
  z: number;
}

/** A frame's size in CSS pixels. */
export interface Frame {
  width: number;
  height: number;
  /** How much of its top and of its bottom the page covers. */
  margin?: number;
}

type Sides = [right: number, up: number, left: number, down: number];

/** How the sky sits in a frame. */
export interface Fit extends Frame {
  yaw: number;
  /** Pixels to a radius of the sky, to the right of the sun, above it, to its left and below it. */
  scale: Sides;
  sunRadius: number;
}

/** Where the reader has put the camera, apart from its own sway. */
export interface Pose extends Point {
  /** `x`, `y` and `z` are the point that it turns around, which shows `right` and `down` pixels from the frame's centre. */
  right: number;
  down: number;
  zoom: number;
  yaw: number;
  pitch: number;
  /** 1 with perspective, and 0 for a flat view. */
  depth: number;
  /** How far, in radii, the stars around the turning point are spread, as if under a lens. */
  swell: number;
  /** Stars at this distance from that point are spread by half as much. */
  core: number;
}

export const HOME_POSE: Readonly<Pose> = {
  x: 0,
  y: 0,
  z: 0,
  right: 0,
  down: 0,
  zoom: 1,
  yaw: 0,
  pitch: 0,
  depth: 1,
  swell: 0,
  core: 0.1,
};

/** One moment of the camera. `project` here and `place` in the shaders must read it alike. */
export interface View extends Fit {
  /** Cosine and sine of the yaw, then of the pitch. */
  turn: [number, number, number, number];
  distance: number;
  /** No star is drawn closer than this many pixels to the sun's centre, so none can hide it. */
  clearing: number;
  zoom: number;
  depth: number;
  lens: Pick<Pose, keyof Point | 'swell' | 'core'>;
  /** Where the sun is, in pixels from the frame's top left corner. */
  sun: { x: number; y: number };
}

/** In radii of the sky. */
export const REST_DISTANCE = 5;
const START_DISTANCE = 26;
const PITCH = 0.3;
/** The camera sways instead of circling, which lets the sky fill its frame all the time. */
const SWAY = 0.22;
const SWAY_PERIOD_S = 70;
const CLEARING_RADII = 2.7;
/** How far the sky may be stretched to a wide or a tall frame. */
const MAX_WIDENING = 5;
const MAX_HEIGHTENING = 2;
/** How far one side may be stretched to match the other, as the sun is seldom in the middle of the stars. */
const MAX_BALANCING = 1.6;

/** `arrival` runs from 0 to 1 during the fly-in. */
export function viewAt(fit: Fit, seconds: number, arrival: number, pose: Pose = HOME_POSE): View {
  const away = (1 - arrival) ** 3;
  const yaw = fit.yaw + pose.yaw + pose.depth * SWAY * Math.sin((2 * Math.PI * seconds) / SWAY_PERIOD_S) - 1.2 * away;
  const pitch = PITCH + pose.pitch + 0.4 * away;
  const distance = REST_DISTANCE * (START_DISTANCE / REST_DISTANCE) ** away;
  const sunRadius = fit.sunRadius * Math.sqrt(REST_DISTANCE / distance) * pose.zoom ** 0.2;
  const turn: View['turn'] = [Math.cos(yaw), Math.sin(yaw), Math.cos(pitch), Math.sin(pitch)];
  const { zoom, depth } = pose;
  const scale = fit.scale.map((side) => side * zoom) as Sides;
  const view: View = {
    ...fit,
    scale,
    turn,
    distance,
    sunRadius,
    zoom,
    depth,
    lens: pose,
    clearing: 0,
    sun: { x: 0, y: 0 },
  };
  const pivot = project(pose, view);
  const sun = { x: fit.width / 2 + pose.right - pivot.x, y: fit.height / 2 + pose.down - pivot.y };
  return { ...view, sun, clearing: sunRadius * CLEARING_RADII };
}

/** Where a point shows, in pixels from the frame's top left corner. */
export function project({ x, y, z }: Point, view: View): { x: number; y: number } {
  const { lens } = view;
  if (lens.swell) {
    const shareAt = (dx: number, dy: number, dz: number) =>
      lens.swell / (Math.sqrt(dx * dx + dy * dy + dz * dz) + lens.core);
    // Less the sun's own shift, so that it stays the origin.
    const [own, suns] = [shareAt(x - lens.x, y - lens.y, z - lens.z), shareAt(lens.x, lens.y, lens.z)];
    x += (x - lens.x) * own + lens.x * suns;
    y += (y - lens.y) * own + lens.y * suns;
    z += (z - lens.z) * own + lens.z * suns;
  }
  const [cosYaw, sinYaw, cosPitch, sinPitch] = view.turn;
  const turnedZ = z * cosYaw - x * sinYaw;
  const nearness = REST_DISTANCE / (view.distance - (y * sinPitch + turnedZ * cosPitch) * view.depth);
  const flatX = x * cosYaw + z * sinYaw;
  const flatY = y * cosPitch - turnedZ * sinPitch;
  const right = flatX * nearness * view.scale[flatX > 0 ? 0 : 2];
  const up = flatY * nearness * view.scale[flatY > 0 ? 1 : 3];
  const push = Math.sqrt(1 + view.clearing ** 2 / (right * right + up * up + 1e-6));
  return { x: view.sun.x + right * push, y: view.sun.y - up * push };
}

/** The yaw from which the sky looks widest. */
function widestYaw(points: readonly Point[]): number {
  let across = 0;
  let mixed = 0;
  for (const { x, z } of points) {
    across += x * x - z * z;
    mixed += 2 * x * z;
  }
  return Math.atan2(mixed, across) / 2;
}

/** How far the stars get from the sun on each side during the sway, in radii. */
function measureReach(points: readonly Point[], yaw: number): Sides {
  const unit: Fit = { width: 0, height: 0, yaw, scale: [1, 1, 1, 1], sunRadius: 0 };
  let [right, up, left, down] = [0.4, 0.4, 0.4, 0.4];
  for (let step = -3; step <= 3; step++) {
    const view = viewAt(unit, (SWAY_PERIOD_S * step) / 12, 1);
    for (const point of points) {
      const { x, y } = project(point, view);
      right = Math.max(right, x);
      up = Math.max(up, -y);
      left = Math.max(left, -x);
      down = Math.max(down, y);
    }
  }
  return [right, up, left, down];
}

/** All that fitting needs to know of the stars. It holds for any frame, so a resize need not visit them again. */
export interface Extent {
  yaw: number;
  reaches: Sides;
}

export function measureSky(points: readonly Point[]): Extent {
  const yaw = widestYaw(points);
  // A lone star at the very edge would look lost.
  const ease = 1 + 0.9 / (points.length + 0.5) ** 1.5;
  return { yaw, reaches: measureReach(points, yaw).map((reach) => reach * (points.length < 5 ? ease : 1)) as Sides };
}

/** Scales the sky so that, with the sun at the centre, its stars fill the frame and never leave it. `margin` stays free above and below. */
export function fitSky({ yaw, reaches }: Extent, { width, height }: Frame, margin = 0): Fit {
  const shortSide = Math.min(width, height);
  const sunRadius = Math.min(19, 6 + shortSide * 0.02, shortSide * 0.1);
  const covered = Math.min(margin, height * 0.4);
  const filling = reaches.map((reach, side) => {
    const length = side % 2 ? height : width;
    const room = length / 2 - Math.max(Math.min(length * 0.09, 110), side % 2 ? covered : 0);
    return Math.sqrt(Math.max(1, room ** 2 - (sunRadius * CLEARING_RADII) ** 2)) / reach;
  });
  const scale = filling.map((own, side) => {
    const across = Math.min(filling[(side + 1) % 4]!, filling[(side + 3) % 4]!);
    return Math.min(
      own,
      filling[(side + 2) % 4]! * MAX_BALANCING,
      across * (side % 2 ? MAX_HEIGHTENING : MAX_WIDENING),
    );
  });
  return { width, height, margin: covered, yaw, sunRadius, scale: scale as Sides };
}
