import {
  BufferAttribute,
  BufferGeometry,
  CustomBlending,
  Group,
  LineSegments,
  Mesh,
  OneFactor,
  PlaneGeometry,
  Points,
  ShaderMaterial,
} from 'three';
import type { Body } from './constellation.ts';
import { isFolder, type Picture, radiusOf, touches } from './picture.ts';
import { BACKDROP, HAZE, LINKS, PRELUDE, type Shader, STARS, SUN } from './shaders.ts';

const NIGHT_GOLD = [1, 0.78, 0.4];
const ATLAS_GOLD = [0.76, 0.5, 0.1];

export function colourOf(body: Body, { colours }: Picture, isNight: boolean): number[] {
  if (isFolder(body)) return isNight ? NIGHT_GOLD : ATLAS_GOLD;
  return colours.slice(body.colour * 3, body.colour * 3 + 3);
}

function write(geometry: BufferGeometry, name: string, size: number, values: number[]): void {
  const attribute = geometry.getAttribute(name) as BufferAttribute | undefined;
  if (attribute?.array.length === values.length) attribute.set(values).needsUpdate = true;
  else {
    // A buffer cannot grow, and three frees the old one only with its geometry.
    geometry.dispose();
    geometry.setAttribute(name, new BufferAttribute(new Float32Array(values), size));
  }
}

/** Draws the backdrop, haze, links and stars in a call each, where 3d-force-graph would spend one on every object. */
export function createPainter() {
  const uniforms = { uNight: { value: 0 }, uRatio: { value: 1 }, uDistance: { value: 1 }, uHaze: { value: 1 } };
  const material = ([vertex, fragment]: Shader) =>
    new ShaderMaterial({
      uniforms,
      vertexShader: PRELUDE + vertex,
      fragmentShader: PRELUDE + fragment,
      transparent: true,
      depthTest: false,
      depthWrite: false,
      blending: CustomBlending,
      blendSrc: OneFactor,
    });
  const [stars, lines, sun] = [new BufferGeometry(), new BufferGeometry(), new BufferGeometry()];
  const layers = [
    new Mesh(new PlaneGeometry(2, 2), material(BACKDROP)),
    new Points(stars, material(HAZE)),
    new LineSegments(lines, material(LINKS)),
    new Points(sun, material(SUN)),
    new Points(stars, material(STARS)),
  ];
  // The library's arrows and particles have the order 0, and belong between the links and the stars.
  for (const [index, layer] of layers.entries()) {
    Object.assign(layer, { frustumCulled: false, renderOrder: index >= 3 ? index - 2 : index - 3 });
  }
  let bodies: Body[] = [];
  let ends: Body[] = [];

  return {
    object: new Group().add(...layers),
    paint(picture: Picture, isNight: boolean): void {
      const { links, branches, selected, lit } = picture;
      const [focus] = lit;
      bodies = picture.bodies;
      const count = bodies.length;
      uniforms.uNight.value = Number(isNight);
      const haze = Math.min(0.13, 0.6 / Math.sqrt(count));
      const tints = bodies.flatMap((body) => [...colourOf(body, picture, isNight), !focus || lit.has(body) ? 1 : 0.62]);
      const traits = bodies.flatMap((body, at) => {
        const shape = body === selected ? 2 : Number(isFolder(body) || at < Math.min(10, count / 6));
        return [radiusOf(body, count), shape, isFolder(body) ? 0 : haze];
      });
      write(sun, 'position', 3, [picture.sun.x, picture.sun.y, picture.sun.z]);
      write(stars, 'tint', 4, tints);
      write(stars, 'traits', 3, traits);

      const rest = Math.min(0.45, 4 / Math.sqrt(links.length)) * (branches ? 0.15 : focus ? 0.55 : 1);
      const strokes = [
        ...links.map((link) => ({ link, alpha: touches(link, focus) ? 0.75 : rest })),
        ...(branches ?? []).map((link) => ({ link, alpha: 0.55 })),
      ];
      ends = strokes.flatMap(({ link }) => [link.source, link.target]);
      const endTints = ends.flatMap((end, index) => [...colourOf(end, picture, isNight), strokes[index >> 1]!.alpha]);
      write(lines, 'tint', 4, endTints);
    },
    move(view: { ratio: number; distance: number; size: number }): void {
      uniforms.uRatio.value = view.ratio;
      uniforms.uDistance.value = view.distance;
      uniforms.uHaze.value = Math.min(340, view.size * (bodies.length > 60 ? 0.28 : 0.5));
      const positions = (of: Body[]) => of.flatMap(({ x, y, z }) => [x, y, z]);
      write(stars, 'position', 3, positions(bodies));
      write(lines, 'position', 3, positions(ends));
    },
  };
}
