import { COLOUR_COUNT, PALETTE_SIZE, type WireSky } from '../../graph/wire.ts';

const toRgb = (colours: number[]): number[] =>
  colours.flatMap((hex) => [hex >> 16, (hex >> 8) & 255, hex & 255].map((part) => part / 255));

/** A group keeps its hue in both themes: as light at night, and as ink in the atlas. */
export const NIGHT_COLOURS = toRgb([
  0x6fa4ff, 0xff6f9f, 0x3fdcb8, 0xffb45c, 0xab8cff, 0x8fdc6a, 0x4cc8f5, 0xe884ee, 0xff8570,
]);
export const ATLAS_COLOURS = toRgb([
  0x2f62c6, 0xc93a6b, 0x12897e, 0xc9791a, 0x7b50c9, 0x418f3c, 0x1684b3, 0xae48b2, 0xc24532,
]);

/** The colours that the site fixes, in their places after the theme's own. One that is no colour leaves a gap. */
export const paletteOf = ({ fixedColours }: WireSky): (string | undefined)[] => [
  ...Array<undefined>(COLOUR_COUNT),
  ...fixedColours.map((colour) => (CSS.supports('color', colour) ? colour : undefined)),
];

/** Only the browser knows every way to write a colour, and what `var()` and `light-dark()` come to in `host`. */
function readColour(colour: string, host: HTMLElement): number[] {
  const probe = host.appendChild(document.createElement('i'));
  probe.style.color = colour;
  const context = new OffscreenCanvas(1, 1).getContext('2d')!;
  context.fillStyle = getComputedStyle(probe).color;
  probe.remove();
  context.fillRect(0, 0, 1, 1);
  return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)].map((part) => part / 255);
}

/** The theme's colours, repeated, with the chosen ones in their places. */
export function mixPalette(chosen: readonly (string | undefined)[], isNight: boolean, host: HTMLElement): number[] {
  const own = isNight ? NIGHT_COLOURS : ATLAS_COLOURS;
  return Array.from({ length: PALETTE_SIZE }, (_, index) => {
    const start = (index * 3) % own.length;
    return chosen[index] ? readColour(chosen[index], host) : own.slice(start, start + 3);
  }).flat();
}
