import { type Fit, HOME_POSE, type Point, type Pose, project, viewAt } from './camera.ts';

const MIN_ZOOM = 0.5;
const MAX_ZOOM = 40;
/** Fitting one star, or a few close ones, should still show what is around them. */
const MAX_FITTED_ZOOM = 3;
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

/** The pose, from the same direction, in which these points fill the frame. The camera then turns around their middle. */
export function fitted(pose: Pose, points: readonly Point[], fit: Fit, seconds: number): Pose {
  if (points.length === 0) return pose;
  const meanOf = (axis: keyof Point) => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  let next: Pose = { ...pose, x: meanOf('x'), y: meanOf('y'), z: meanOf('z'), right: 0, down: 0, zoom: 1 };
  // Twice, because the clearing around the sun does not grow with the zoom.
  for (let round = 0; round < 2; round++) {
    const { width, height } = boundsOf(points, fit, seconds, next);
    const room = 0.72 * Math.min(fit.width / width, fit.height / height);
    next = { ...next, zoom: Math.min(next.zoom * room, MAX_FITTED_ZOOM) };
  }
  const { x, y } = boundsOf(points, fit, seconds, next);
  return panned(next, fit.width / 2 - x, fit.height / 2 - y);
}

/** The short way home, however often the reader has gone round. */
export function homeFrom({ yaw, depth }: Pose): Pose {
  return { ...HOME_POSE, depth, yaw: Math.round(yaw / (2 * Math.PI)) * 2 * Math.PI };
}

/** One step of easing. It returns `goal` itself once the rest of the way could not be seen. */
export function approach(pose: Pose, goal: Pose, elapsedMs: number): Pose {
  const share = 1 - Math.exp(-elapsedMs / EASE_MS);
  const next = { ...goal };
  let isNear = true;
  for (const key of Object.keys(goal) as (keyof Pose)[]) {
    next[key] = pose[key] + (goal[key] - pose[key]) * share;
    isNear &&= Math.abs(goal[key] - next[key]) < (key === 'right' || key === 'down' ? 0.3 : 0.0005);
  }
  return isNear ? goal : next;
}
