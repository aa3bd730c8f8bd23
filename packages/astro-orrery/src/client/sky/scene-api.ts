import type { SkyStar } from '../../graph/wire.ts';
import type { StarfieldElement } from '../starfield-api.ts';

/** Stands for no star wherever an index is expected. */
export const NO_STAR = -1;

/** What a sky shows. Every index is a place in `stars`. */
export interface Look {
  /**
   * The notes in their wire order, then any other stars, such as tags. A star whose position changes glides
   * there. `rank` sets its size, and `colour` is its place in the palette.
   */
  stars: readonly SkyStar[];
  /** 0 hides a star and its links. Without this, all are shown. */
  visible: Uint8Array | undefined;
  /** Up to `PALETTE_SIZE` CSS colours. A gap keeps the theme's own colour at that place, and those repeat after the ninth. */
  palette: readonly (string | undefined)[];
  /** How strong a link is, where 1 is usual. */
  weightOf: ((from: number, to: number) => number) | undefined;
  /** The stars that stand out while the rest are dimmed. They are named first. */
  lit: readonly number[];
  /** A chain of stars whose links are drawn at full strength. */
  path: readonly number[];
  /** Seen from the front and without depth. A drag then pans. */
  isFlat: boolean;
}

export interface Scene {
  readonly look: Look;
  show(changes: Partial<Look>): void;
  /** Rings a star and shows its card, without sending an event. */
  select(star: number): void;
  /** Moves the camera to these stars, or to all that are visible. */
  fit(stars?: readonly number[]): void;
  /** The view as it is, with its labels. */
  toPng(): Promise<Blob>;
}

/** `<orrery-starfield>` as the explorer knows it. With `data-explore`, it takes the wheel at once, and a first click only selects. */
export interface SceneElement extends StarfieldElement {
  /** Resolves once the stars have arrived. Without WebGL the scene draws nothing, but works. */
  readonly scene: Promise<Scene>;
  /** That of the stars in the scene. */
  readonly edition: string;
  /** Starts a new scene if a deploy has changed the stars. */
  refresh(): Promise<void>;
}
