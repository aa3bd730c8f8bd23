import type { SkyStar } from '../../graph/wire.ts';
import { boxBeside, fitsIn, moveTo } from './boxes.ts';
import { fitSky, measureSky, project, viewAt } from './camera.ts';
import { type Pace, runFrameLoop } from './frame-loop.ts';
import { createLabels } from './labels.ts';
import { followPointer, pickStar } from './pointer.ts';
import { createRenderer, NO_STAR } from './renderer.ts';

export interface SceneParts {
  host: HTMLElement;
  link: HTMLAnchorElement;
  canvas: HTMLCanvasElement;
  labelLayer: HTMLElement;
  tooltip: HTMLElement;
}

export interface SceneOptions {
  stars: readonly SkyStar[];
  current: number;
  flightMs: number;
  isNight: boolean;
}

export interface Scene {
  setCurrent(star: number): void;
  setNight(isNight: boolean): void;
}

const TOOLTIP_GAP = 18;

/** Shows the sky in its parts, and releases all that it took when `signal` aborts. */
export function startScene(parts: SceneParts, options: SceneOptions, signal: AbortSignal): Scene {
  const { stars, flightMs } = options;
  let { current, isNight } = options;
  const { host, link, canvas, tooltip } = parts;
  let render = createRenderer(canvas, stars);
  let labels = createLabels(parts.labelLayer, stars, current);
  const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  const extent = measureSky(stars);
  const fitHost = () => fitSky(extent, { width: host.clientWidth || 1, height: host.clientHeight || 1 });
  let fit = fitHost();
  let view = viewAt(fit, 0, 1);
  let hovered = NO_STAR;
  let [seconds, swaySeconds, flownMs] = [0, 0, 0];

  function placeTooltip(star: SkyStar): void {
    const size = { width: tooltip.offsetWidth, height: tooltip.offsetHeight };
    const beside = (isAbove: boolean) => boxBeside(project(star, view), size, TOOLTIP_GAP, isAbove, view);
    moveTo(tooltip, beside(fitsIn(beside(true), view)));
  }

  function draw(elapsedMs: number): Pace {
    const isStill = reducedMotion.matches;
    flownMs = isStill ? flightMs : flownMs + elapsedMs;
    if (!isStill) seconds += elapsedMs / 1000;
    // The sky holds still under the pointer, so that a star stays where it was aimed at.
    if (!isStill && hovered === NO_STAR) swaySeconds += elapsedMs / 1000;
    const arrival = flownMs >= flightMs ? 1 : flownMs / flightMs;
    view = viewAt(fit, swaySeconds, arrival);
    render({ view, seconds, arrival, isNight, current, hovered });
    if (arrival > 0.75) labels.place(view);
    if (stars[hovered]) placeTooltip(stars[hovered]!);
    const state = arrival < 1 ? 'flying' : 'ready';
    if (host.dataset.state !== state) host.dataset.state = state;
    return isStill ? 'still' : arrival < 1 ? 'full' : 'idle';
  }
  const wake = runFrameLoop(host, draw, signal);

  function hover(index: number): boolean {
    if (index === hovered) return false;
    hovered = index;
    const star = stars[index];
    tooltip.hidden = !star;
    tooltip.textContent = star?.title ?? '';
    if (star) {
      link.href = star.url;
      placeTooltip(star);
    } else link.removeAttribute('href');
    wake();
    return true;
  }
  followPointer(link, (x, y, isTouch) => pickStar(stars, labels, view, x, y, isTouch), hover, signal);

  const resizes = new ResizeObserver(() => {
    fit = fitHost();
    labels.measure();
    wake();
  });
  resizes.observe(host);
  reducedMotion.addEventListener('change', wake, { signal });
  canvas.addEventListener('webglcontextlost', (event) => event.preventDefault(), { signal });
  canvas.addEventListener(
    'webglcontextrestored',
    () => {
      render = createRenderer(canvas, stars);
      wake();
    },
    { signal },
  );

  signal.addEventListener('abort', () => {
    resizes.disconnect();
    hover(NO_STAR);
    parts.labelLayer.replaceChildren();
    // A browser allows only a few contexts. A canvas cannot get a second, so a fresh one takes its place.
    canvas.getContext('webgl2')?.getExtension('WEBGL_lose_context')?.loseContext();
    canvas.replaceWith(canvas.cloneNode());
  });

  return {
    setCurrent(star) {
      hover(NO_STAR);
      if (star === current) return;
      current = star;
      labels = createLabels(parts.labelLayer, stars, current);
      labels.measure();
      wake();
    },
    setNight(value) {
      isNight = value;
      labels.measure();
      wake();
    },
  };
}
