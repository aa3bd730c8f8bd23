import { Box3, type PerspectiveCamera, Vector3 } from 'three';
import type { Point } from './constellation.ts';

/** Keeps one star, or two close together, from filling the frame. */
const MIN_DISTANCE = 260;
/** In CSS pixels: room for labels, and for the line of help. */
const MARGIN = { x: 44, y: 56 };

/** Where to look, and from how far, to see every point without turning the camera. */
export function fitCamera(
  points: readonly Point[],
  camera: PerspectiveCamera,
  frame: { width: number; height: number },
): { target: Vector3; distance: number } {
  const toCamera = camera.quaternion.clone().invert();
  const seen = points.map((point) => new Vector3().copy(point).applyQuaternion(toCamera));
  const middle = new Box3().setFromPoints(seen).getCenter(new Vector3());
  const slopePerPixel = Math.tan((camera.fov * Math.PI) / 360) / (frame.height / 2);
  const slopeX = slopePerPixel * Math.max(20, frame.width / 2 - MARGIN.x);
  const slopeY = slopePerPixel * Math.max(20, frame.height / 2 - MARGIN.y);
  const distances = seen.map((point) => {
    const { x, y, z } = point.sub(middle);
    return z + Math.max(Math.abs(x) / slopeX, Math.abs(y) / slopeY);
  });
  return { target: middle.applyQuaternion(camera.quaternion), distance: Math.max(MIN_DISTANCE, ...distances) };
}
