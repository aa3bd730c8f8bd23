declare module '*.css?inline' {
  const css: string;
  export default css;
}

/** The name of the bundle made from `view.ts`. It lies beside the sky's files. */
declare module 'virtual:orrery/live-view' {
  const name: string;
  export default name;
}

declare module 'd3-force-3d' {
  export interface Force {
    (alpha: number): void;
    strength(strength: number): this;
  }
  export function forceCollide(radius: number): Force;
  export function forceManyBody(): Force;
  export function forceX(): Force;
  export function forceY(): Force;
  export function forceZ(): Force;
}
