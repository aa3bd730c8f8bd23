import type { SkyStar } from '../../graph/wire.ts';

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
  /** Up to 24 CSS colours. A gap keeps the theme's own colour at that place, and those repeat after the ninth. */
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

/** The `detail` of `orrery-hover`, `orrery-select` and `orrery-navigate`. It is null when a hover or selection ends. */
export type StarDetail = { url: string; title: string } | null;

/** `<orrery-starfield>`. With the attribute `data-explore`, it takes the wheel at once, and a first click only selects. */
export interface StarfieldElement extends HTMLElement {
  /** Selects the note with this URL, and moves the camera to it. */
  focusNote(url: string): Promise<void>;
  /** Dims all notes but these. An empty list ends that. */
  highlight(urls: readonly string[]): Promise<void>;
  fit(): Promise<void>;
  /**
   * Resolves once the stars have arrived. Without WebGL the scene draws nothing, but works.
   * @internal
   */
  readonly scene: Promise<Scene>;
}
