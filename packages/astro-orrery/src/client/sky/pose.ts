import { type Fit, HOME_POSE, type Point, type Pose, project, viewAt } from './camera.ts';

const MIN_ZOOM = 0.5;
const MAX_ZOOM = 40;
/** Fitting one star, or a few close ones, should still show what is around them. */
const MAX_FITTED_ZOOM = 3;
const SUN: Point = { x: 0, y: 0, z: 0 };
const SWELL = 0.42;
/** The camera turns no further than this toward a star, so that the sky stays the same map. */
const MAX_TURN = 0.9;
const MAX_PITCH = 1.2;
const RADIANS_PER_PIXEL = 0.006;
/** A move of the camera is nearly over after three times this. */
const EASE_MS = 110;

const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

export const panned = (pose: Pose, right: number, down: number): Pose => ({
  ...pose,
  right: pose.right + right,
  down: pose.down + down,
});

export function orbited(pose: Pose, right: number, down: number): Pose {
  const pitch = clamp(pose.pitch + down * RADIANS_PER_PIXEL, -MAX_PITCH, MAX_PITCH);
  return { ...pose, yaw: pose.yaw + right * RADIANS_PER_PIXEL, pitch };
}

/** Keeps in place what is `right` and `down` pixels from the frame's centre. */
export function zoomed(pose: Pose, factor: number, right = 0, down = 0): Pose {
  const zoom = clamp(pose.zoom * factor, MIN_ZOOM, MAX_ZOOM);
  const gain = zoom / pose.zoom;
  return { ...pose, zoom, right: right + (pose.right - right) * gain, down: down + (pose.down - down) * gain };
}

function boundsOf(points: readonly Point[], fit: Fit, seconds: number, pose: Pose) {
  const view = viewAt(fit, seconds, 1, pose);
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const point of points) {
    const { x, y } = project(point, view);
    [left, right, top, bottom] = [Math.min(left, x), Math.max(right, x), Math.min(top, y), Math.max(bottom, y)];
  }
  return { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top };
}

/** Zooms and pans until the points and the sun fill as much of the frame as the page leaves uncovered. */
function framing(pose: Pose, points: readonly Point[], fit: Fit, seconds: number): Pose {
  const withSun = [SUN, ...points];
  let next: Pose = { ...pose, right: 0, down: 0, zoom: 1 };
  // Twice, because the clearing around the sun does not grow with the zoom.
  for (let round = 0; round < 2; round++) {
    const { width, height } = boundsOf(withSun, fit, seconds, next);
    const room = 0.72 * Math.min(fit.width / width, (fit.height - 2 * (fit.margin ?? 0)) / height);
    next = { ...next, zoom: Math.min(next.zoom * room, MAX_FITTED_ZOOM) };
  }
  const { x, y } = boundsOf(withSun, fit, seconds, next);
  return panned(next, fit.width / 2 - x, fit.height / 2 - y);
}

/** The pose, from the same direction, that shows these points and the sun. The camera then turns around their middle. */
export function fitted(pose: Pose, points: readonly Point[], fit: Fit, seconds: number): Pose {
  if (points.length === 0) return pose;
  const meanOf = (axis: keyof Point) => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  let next = { ...pose, x: meanOf('x'), y: meanOf('y'), z: meanOf('z'), swell: 0, right: 0, down: 0, zoom: 1 };
  if (points.length > 1) return framing(next, points, fit, seconds);
  // One star takes the very centre, as close as leaves the sun in the frame.
  for (let round = 0; round < 2; round++) {
    const { x, y } = viewAt(fit, seconds, 1, next).sun;
    const room = 0.8 / Math.max(Math.abs((2 * x) / fit.width - 1), Math.abs((2 * y) / fit.height - 1));
    next = { ...next, zoom: Math.min(next.zoom * room, MAX_FITTED_ZOOM) };
  }
  return next;
}

export const distanceBetween = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);

/**
 * The pose that a note's page opens with. Linked notes lie too close to be named, and zooming alone would lose the sun,
 * so a lens spreads them. `near` is its neighbours, nearest first, and `shown` what has to be in the frame.
 */
export function visiting(star: Point, near: readonly Point[], fit: Fit, shown = near): Pose {
  const { x, y, z } = star;
  // Side by side with the sun, and not in front of it or behind it.
  const turn = Math.atan(Math.tan(Math.atan2(z, x) - fit.yaw));
  const core = clamp(distanceBetween(star, near[near.length >> 2] ?? SUN) * 0.6, 0.004, 0.3);
  const pose = { ...HOME_POSE, x, y, z, yaw: clamp(turn, -MAX_TURN, MAX_TURN), swell: SWELL, core };
  return framing(pose, [star, ...shown], fit, 0);
}

function mix(from: Pose, to: Pose, share: number): Pose {
  const pose = { ...to };
  for (const key of Object.keys(to) as (keyof Pose)[]) pose[key] = from[key] + (to[key] - from[key]) * share;
  return pose;
}

/** On the way from one star to the next, as `time` runs from 0 to 1. The further it is, the more the camera draws back. */
export function travelling(from: Pose, to: Pose, time: number, fit: Fit): Pose {
  if (time >= 1) return to;
  const share = time * time * (3 - 2 * time);
  const mixed = mix(from, to, share);
  const lift = Math.sin(Math.PI * time) ** 2 * Math.min(1, distanceBetween(from, to));
  const pose = { ...mixed, zoom: mixed.zoom * (1 - 0.25 * lift), swell: mixed.swell * (1 - 0.7 * lift) };
  // The sun goes straight across the frame, and so never leaves it.
  const sunOf = (each: Pose) => viewAt(fit, 0, 1, each).sun;
  const [start, end, now] = [sunOf(from), sunOf(to), sunOf(pose)];
  const shift = (axis: 'x' | 'y') => start[axis] + (end[axis] - start[axis]) * share - now[axis];
  return panned(pose, shift('x'), shift('y'));
}

/** The short way home, however often the reader has gone round. */
export function homeFrom({ yaw, depth }: Pose): Pose {
  return { ...HOME_POSE, depth, yaw: Math.round(yaw / (2 * Math.PI)) * 2 * Math.PI };
}

/** One step of easing. It returns `goal` itself once the rest of the way could not be seen. */
export function approach(pose: Pose, goal: Pose, elapsedMs: number): Pose {
  const next = mix(pose, goal, 1 - Math.exp(-elapsedMs / EASE_MS));
  const isNear = (Object.keys(goal) as (keyof Pose)[]).every(
    (key) => Math.abs(goal[key] - next[key]) < (key === 'right' || key === 'down' ? 0.3 : 0.0005),
  );
  return isNear ? goal : next;
}
