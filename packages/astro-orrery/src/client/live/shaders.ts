import { SUN_LOOK } from '../sky/sun-look.ts';

// The sky's look, for three's camera. Every colour is premultiplied, so that one blend mode gives both light and ink.

export type Shader = [vertex: string, fragment: string];

export const PRELUDE = `uniform float uNight, uRatio, uDistance, uHaze;
varying vec4 vColour, vShape;
float hash(vec2 p) { return fract(sin(dot(p, vec2(12.9898, 78.233))) * 43758.5453); }
float inside(float edge, float d) { return clamp((edge - d) * uRatio + .5, 0., 1.); }
`;

// `near` is 1 at the point that the camera looks at.
const PLACE = `attribute vec4 tint;
attribute vec3 traits;
void main() {
  gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1);
  float near = clamp(uDistance / gl_Position.w, .5, 2.);`;

/** A navy vignette with far specks, or warm paper with orbit rings. */
export const BACKDROP: Shader = [
  'void main() { vShape = gl_Position = vec4(position.xy, 0, 1); }',
  `void main() {
  vec2 at = vShape.xy, cell = floor(gl_FragCoord.xy / uRatio / 46.);
  float glow = 1. - smoothstep(0., 1.1, length(at * vec2(.85, 1)));
  float r = length(vec2(at.x, (at.y - at.x * .2) * 1.25)) * 4.2;
  float ring = (1. - min(1., abs(fract(r + .5) - .5) / (fwidth(r) * uRatio))) * step(.5, r) * step(r, 4.5);
  vec2 speck = (cell + .05 + .9 * vec2(hash(cell), hash(cell + 7.))) * 46.;
  float dust = max(0., 1.2 - length(gl_FragCoord.xy / uRatio - speck)) * pow(hash(cell + 3.), 4.) * .6;
  vec3 c = uNight > .5
    ? mix(vec3(5, 7, 18), vec3(15, 20, 51), glow) / 255. + vec3(.75, .82, 1) * dust
    : mix(mix(vec3(246, 242, 233), vec3(252, 249, 242), glow) / 255., vec3(.69, .54, .25), ring * .22);
  gl_FragColor = vec4(c + (hash(gl_FragCoord.xy * .013) - .5) * .008, 1);
}`,
];

/** The noise keeps faint blots from showing as rings. */
export const HAZE: Shader = [
  `${PLACE}
  gl_PointSize = uHaze * uRatio;
  vColour = vec4(pow(tint.rgb, vec3(.6 + uNight * 1.3)), 1. - uNight) * traits.z;
}`,
  `void main() {
  vec2 p = gl_PointCoord * 2. - 1.;
  float fall = pow(max(0., 1. - dot(p, p)), 3.);
  gl_FragColor = vColour * fall * (.75 + .5 * hash(gl_PointCoord));
}`,
];

export const LINKS: Shader = [
  `${PLACE}
  vColour = vec4(tint.rgb, 1) * min(1., tint.a * min(1., near * near) * (.3 + .7 * uRatio));
}`,
  'void main() { gl_FragColor = vColour; }',
];

/** `traits.x` is the core's radius, and `traits.y` is 1 for spikes, or 2 for spikes and a ring. */
export const STARS: Shader = [
  `${PLACE}
  float core = traits.x * sqrt(near), reach = core * (traits.y > .5 ? 8. : 5.) + 2.;
  gl_PointSize = reach * 2. * uRatio;
  vColour = tint;
  vShape = vec4(core, reach, step(.5, traits.y), step(1.5, traits.y));
}`,
  `void main() {
  vec2 p = abs(gl_PointCoord * 2. - 1.) * vShape.y;
  float d = length(p), core = vShape.x, r = d / core, left = max(0., 1. - d / vShape.y);
  float ring = vShape.w * inside(.6, abs(d - core * 1.7 - 7.));
  if (uNight > .5) {
    float spike = vShape.z * exp(-min(p.x, p.y) * 1.5) * left * left;
    vec3 c = vColour.rgb * (exp(-r * r * .55) * .9 + exp(-r * .6) * .55 * left + spike * .8 + ring * .8);
    gl_FragColor = vec4(c + exp(-r * r * 1.9) + spike * .35 + ring * .25, exp(-r * r) * .6) * vColour.a;
  } else {
    vec2 q = pow(p / (core * 3.3), vec2(.58));
    float ink = max(max(inside(core, d), ring), vShape.z * clamp((1. - q.x - q.y) * core * uRatio * 1.6 + .2, 0., 1.));
    float rim = max(ink, inside(core + 1.2, d) * .9);
    gl_FragColor = (vec4(vColour.rgb, 1) * ink + vec4(.99, .98, .95, 1) * (rim - ink)) * vColour.a;
  }
}`,
];

/** In CSS pixels. Ten times this is drawn, which a dense screen's largest point must still hold. */
const SUN_RADIUS = 12;

export const SUN: Shader = [
  `void main() {
  gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1);
  gl_PointSize = ${SUN_RADIUS * 20}. * uRatio;
}`,
  `const float uSun = ${SUN_RADIUS}., uTime = 0.;
void main() {
  vec2 vAt = (gl_PointCoord * 2. - 1.) * 10.;
  vec4 o;${SUN_LOOK}
  gl_FragColor = o;
}`,
];
