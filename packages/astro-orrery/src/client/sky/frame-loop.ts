/** Twinkling and drifting are slow, so every other frame is enough for them. */
const IDLE_FRAME_MS = 30;
/** After a pause, time goes on from where it stopped. */
const MAX_STEP_MS = 250;

export type Pace = 'full' | 'idle' | 'still';

/**
 * Calls `draw` at the pace that it asks for, and never while the element is off screen.
 * Returns a function that asks for a frame at once.
 */
export function runFrameLoop(element: Element, draw: (elapsedMs: number) => Pace, signal: AbortSignal): () => void {
  let request = 0;
  let lastDrawn: number | undefined;
  let pace: Pace = 'full';
  let isVisible = true;

  function tick(now: number): void {
    const elapsedMs = now - (lastDrawn ?? now - IDLE_FRAME_MS);
    if (pace === 'full' || elapsedMs >= IDLE_FRAME_MS) {
      lastDrawn = now;
      pace = draw(Math.min(elapsedMs, MAX_STEP_MS));
    }
    request = pace === 'still' || !isVisible ? 0 : requestAnimationFrame(tick);
  }

  function wake(): void {
    pace = 'full';
    if (isVisible && !signal.aborted) request ||= requestAnimationFrame(tick);
  }

  const observer = new IntersectionObserver((entries) => {
    isVisible = entries.at(-1)!.isIntersecting;
    wake();
  });
  observer.observe(element);
  signal.addEventListener('abort', () => {
    observer.disconnect();
    cancelAnimationFrame(request);
  });
  return wake;
}
