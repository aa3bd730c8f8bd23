import type { Pose, View } from './camera.ts';
import type { Scene } from './scene-api.ts';

/** What the pointer and the keyboard can ask of a scene, and do to it. */
export interface Controls extends Scene {
  readonly view: View;
  readonly current: number;
  readonly selected: number;
  /** `x` and `y` are in pixels from the frame's top left corner. */
  pick(x: number, y: number, isTouch: boolean): number;
  hover(star: number): void;
  /** Selects as the reader does, which sends an event. */
  choose(star: number): void;
  /** Points the link around the canvas at a star. */
  aim(star: number): void;
  move(change: (pose: Pose) => Pose, isEased?: boolean): void;
}
