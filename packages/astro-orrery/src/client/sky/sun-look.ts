/**
 * GLSL that sets the colour `o` at `vAt`, which is in radii of the sun. At night it has a corona and a flare; in the
 * atlas it is engraved. The live view has the same sun.
 */
export const SUN_LOOK = `
  float r = length(vAt), angle = atan(vAt.y, vAt.x + 1e-5), left = max(0., 1. - r * .1), px = r * uSun;
  if (uNight > .5) {
    float rays = 1. + .1 * sin(angle * 7. + uTime * .35) * sin(angle * 12. - uTime * .22) * min(1., r * .5);
    float corona = exp(-max(0., r - .8) * 1.25) * rays * (1. + .05 * sin(uTime * .9));
    float flare = exp(-abs(vAt.y) * 9.) * left * left * .55;
    float disc = 1. - smoothstep(.72, 1.12, r);
    vec3 c = vec3(1, .72, .28) * (corona + flare) + vec3(1, .55, .2) * left * left * left * .3;
    o = vec4(mix(c, vec3(1, .98, .9), disc), max(disc, corona * .5));
  } else {
    float turn = angle * 5.09296 + uTime * .06, longRay = mod(floor(turn + .5), 2.);
    float tip = 1.85 + longRay * .55;
    float ray = inside((.45 + longRay * .65) * (tip + .25 - r), abs(fract(turn + .5) - .5) * px / 5.09296);
    float ink = max(ray * inside(px, uSun * 1.48) * inside(uSun * tip, px), inside(.5, abs(px - uSun * 1.26)));
    ink = max(ink, inside(.5, abs(px - uSun)));
    o = vec4(1, .78, .36, 1) * pow(left, 5.) * .6;
    o = mix(o, vec4(.99, .96, .87, 1), inside(uSun * 1.26, px));
    o = mix(o, vec4(mix(vec3(1, .87, .42), vec3(.96, .62, .13), r * r), 1), inside(uSun, px));
    o = mix(o, vec4(.76, .46, .08, 1), ink);
  }
`;
