import type { SkyStar } from '../../graph/wire.ts';
import { createBatch, type Uniforms } from './batch.ts';
import type { Frame, View } from './camera.ts';
import { hazeVertices, lightStars, linkVertices, starVertices } from './geometry.ts';
import { ATLAS_COLOURS, NIGHT_COLOURS } from './palette.ts';
import { BACKDROP, DUST, HAZE, LINKS, STARS, SUN } from './shaders.ts';

/** Stands for no star wherever an index is expected. */
export const NO_STAR = -1;

export interface Moment {
  view: View;
  seconds: number;
  arrival: number;
  isNight: boolean;
  current: number;
  hovered: number;
}

/** The haze has no detail, and drawing it this much smaller is most of the speed on a weak GPU. */
const HAZE_SHRINK = 8;
const MAX_PIXEL_RATIO = 2;
const MAX_STARS_TO_SMOOTH = 1500;
const PIXELS_PER_SPECK = 2600;

/** The radius in pixels of an average star: the more room each has, the larger. */
export function starRadius({ width, height }: Frame, starCount: number): number {
  return Math.min(3.6, Math.max(0.7, 0.21 * ((width * height) / starCount) ** 0.31));
}

/** Returns the function that draws a moment of the sky, in six calls however many stars there are. */
export function createRenderer(canvas: HTMLCanvasElement, stars: readonly SkyStar[]): (moment: Moment) => void {
  const antialias = stars.length <= MAX_STARS_TO_SMOOTH;
  const gl = canvas.getContext('webgl2', { alpha: false, depth: false, antialias, powerPreference: 'low-power' });
  if (!gl) throw new Error('WebGL 2 is not available.');
  const starFloats = starVertices(stars);
  const haze = createBatch(gl, HAZE, gl.POINTS, hazeVertices(stars));
  const backdrop = createBatch(gl, BACKDROP, gl.TRIANGLE_STRIP);
  const dust = createBatch(gl, DUST, gl.POINTS);
  const links = createBatch(gl, LINKS, gl.LINES, linkVertices(stars));
  const points = createBatch(gl, STARS, gl.POINTS, starFloats);
  const sun = createBatch(gl, SUN, gl.TRIANGLE_STRIP);

  const hazeTarget = gl.createFramebuffer();
  const hazeMap = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, hazeMap);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  for (const wrap of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) gl.texParameteri(gl.TEXTURE_2D, wrap, gl.CLAMP_TO_EDGE);
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  let drawnSize = '';
  let litStar = NO_STAR;

  return ({ view, seconds, arrival, isNight, current, hovered }) => {
    const { width, height } = view;
    const ratio = Math.min(devicePixelRatio, MAX_PIXEL_RATIO);
    const [hazeWidth, hazeHeight] = [Math.ceil(width / HAZE_SHRINK), Math.ceil(height / HAZE_SHRINK)];
    gl.bindFramebuffer(gl.FRAMEBUFFER, hazeTarget);
    if (drawnSize !== `${width} ${height} ${ratio}`) {
      drawnSize = `${width} ${height} ${ratio}`;
      canvas.width = Math.round(width * ratio);
      canvas.height = Math.round(height * ratio);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, hazeWidth, hazeHeight, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
      gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, hazeMap, 0);
    }
    const focus = hovered === NO_STAR ? current : hovered;
    if (focus !== litStar) {
      litStar = focus;
      lightStars(starFloats, stars[focus]?.neighbours ?? []);
      points.upload(starFloats);
    }
    const uniforms: Uniforms = {
      uTurn: view.turn,
      uScale: view.scale,
      uHalf: [width / 2, height / 2],
      uDistance: view.distance,
      uClearing: view.clearing,
      uSun: view.sunRadius,
      uStar: starRadius(view, stars.length),
      uHaze: (Math.sqrt(width * height) * Math.max(0.17, 0.78 / (stars.length + 9) ** 0.18)) / HAZE_SHRINK,
      uRatio: ratio,
      uTime: seconds,
      uReveal: arrival * (2 - arrival),
      uNight: +isNight,
      uColours: isNight ? NIGHT_COLOURS : ATLAS_COLOURS,
      uFocus: [focus, current],
      uDim: hovered !== NO_STAR ? 0.4 : current !== NO_STAR ? 0.62 : 1,
    };

    gl.viewport(0, 0, hazeWidth, hazeHeight);
    gl.clear(gl.COLOR_BUFFER_BIT);
    haze.draw(uniforms);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    backdrop.draw(uniforms, 4);
    if (isNight) dust.draw(uniforms, Math.round((width * height) / PIXELS_PER_SPECK));
    links.draw(uniforms);
    points.draw(uniforms);
    sun.draw(uniforms, 4);
  };
}
