import { createBatch, type Uniforms } from './batch.ts';
import type { View } from './camera.ts';
import { hazeVertices, lightStars, linkVertices, starVertices, VERTEX_FLOATS } from './geometry.ts';
import { type Look, NO_STAR } from './scene-api.ts';
import { BACKDROP, DUST, HAZE, LINKS, STARS, SUN } from './shaders.ts';

export interface Moment {
  /** A new object whenever anything in it has changed. */
  look: Look;
  colours: readonly number[];
  view: View;
  seconds: number;
  arrival: number;
  isNight: boolean;
  current: number;
  /** The star that is hovered, else the one that is selected. */
  pointed: number;
}

/** The haze has no detail, and drawing it this much smaller is most of the speed on a weak GPU. */
const HAZE_SHRINK = 8;
const MAX_PIXEL_RATIO = 2;
const MAX_STARS_TO_SMOOTH = 1500;
const PIXELS_PER_SPECK = 2600;

/** The radius in pixels of an average star: the more room each has, the larger. */
export function starRadius({ width, height, zoom }: View, starCount: number): number {
  return Math.min(3.6 * zoom ** 0.15, Math.max(0.8, 0.21 * ((width * height * zoom ** 2) / starCount) ** 0.31));
}

/** Returns the function that draws a moment of the sky, in six calls however many stars there are. */
export function createRenderer(canvas: HTMLCanvasElement, starCount: number): (moment: Moment) => void {
  const antialias = starCount <= MAX_STARS_TO_SMOOTH;
  const gl = canvas.getContext('webgl2', { alpha: false, depth: false, antialias, powerPreference: 'low-power' });
  if (!gl) throw new Error('WebGL 2 is not available.');
  const haze = createBatch(gl, HAZE, gl.POINTS, true);
  const backdrop = createBatch(gl, BACKDROP, gl.TRIANGLE_STRIP);
  const dust = createBatch(gl, DUST, gl.POINTS);
  const links = createBatch(gl, LINKS, gl.LINES, true);
  const points = createBatch(gl, STARS, gl.POINTS, true);
  const sun = createBatch(gl, SUN, gl.TRIANGLE_STRIP);

  const hazeTarget = gl.createFramebuffer();
  const hazeMap = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, hazeMap);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  for (const wrap of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) gl.texParameteri(gl.TEXTURE_2D, wrap, gl.CLAMP_TO_EDGE);
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  let drawnSize = '';
  let drawnLook: Look | undefined;
  let litStar: number | undefined;
  let starFloats: Float32Array = new Float32Array();

  return ({ look, colours, view, seconds, arrival, isNight, current, pointed }) => {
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
    if (look !== drawnLook) {
      [drawnLook, litStar, starFloats] = [look, undefined, starVertices(look)];
      haze.upload(hazeVertices(look));
      links.upload(linkVertices(look));
    }
    const shownCount = Math.max(1, starFloats.length / VERTEX_FLOATS);
    const radius = starRadius(view, look.stars.length);
    const focus = pointed === NO_STAR ? current : pointed;
    if (focus !== litStar) {
      litStar = focus;
      lightStars(starFloats, [look.lit, look.path, look.stars[focus]?.neighbours ?? []].flat());
      points.upload(starFloats);
    }
    const uniforms: Uniforms = {
      uTurn: view.turn,
      uScale: view.scale,
      uHalf: [width / 2, height / 2],
      uCentre: [(2 * view.sun.x) / width - 1, 1 - (2 * view.sun.y) / height],
      uLens: [view.lens.x, view.lens.y, view.lens.z, view.lens.swell],
      uCore: view.lens.core,
      uDepth: view.depth,
      uZoom: view.zoom,
      // Stars that crowd add up to white at night, so each is fainter.
      uGlow: isNight ? Math.min(1, 0.25 + (width * height * view.zoom ** 2) / shownCount / 700) : 1,
      uDistance: view.distance,
      uClearing: view.clearing,
      uSun: view.sunRadius,
      uStar: radius * (isNight ? 1 : 1.15),
      uHaze:
        (Math.sqrt(width * height) *
          Math.max(0.17, 0.78 / (look.stars.length + 9) ** 0.18) *
          Math.min(2, view.zoom ** 0.5)) /
        HAZE_SHRINK,
      uRatio: ratio,
      uTime: seconds,
      uReveal: arrival * (2 - arrival),
      uNight: +isNight,
      uColours: colours,
      uFocus: [focus, current],
      uDim:
        look.lit.length + look.path.length > 0
          ? 0.3
          : pointed !== NO_STAR
            ? 0.45
            : Math.min(current === NO_STAR ? 1 : 0.8, 1 - 1.3 * view.lens.swell),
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
