import { createRenderer, type Moment } from './renderer.ts';

/**
 * The renderer over a context's whole life: it starts again when a lost one is restored, and lets go of it when
 * `signal` aborts. Returns nothing if there is no WebGL.
 */
export function startPainter(
  canvas: HTMLCanvasElement,
  starCount: number,
  onRestored: () => void,
  signal: AbortSignal,
) {
  let render: ((moment: Moment) => void) | undefined;
  try {
    render = createRenderer(canvas, starCount);
  } catch (error) {
    console.warn('The starfield cannot be drawn.', error);
    return undefined;
  }
  function lose(event: Event): void {
    event.preventDefault();
    render = undefined;
  }
  function restore(): void {
    render = createRenderer(canvas, starCount);
    onRestored();
  }
  canvas.addEventListener('webglcontextlost', lose, { signal });
  canvas.addEventListener('webglcontextrestored', restore, { signal });
  signal.addEventListener('abort', () => {
    // A browser allows only a few contexts. A canvas cannot get a second, so a fresh one takes its place.
    canvas.getContext('webgl2')?.getExtension('WEBGL_lose_context')?.loseContext();
    canvas.replaceWith(canvas.cloneNode());
  });
  return (moment: Moment) => render?.(moment);
}
