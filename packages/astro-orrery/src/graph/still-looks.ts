import { noise } from './hash.ts';

export type StillTheme = 'night' | 'atlas';

/** How one theme draws each part of the still picture. Stars and suns are drawn at the origin, with a radius of 1. */
export interface Look {
  colours: readonly string[];
  /** The backdrop's centre and edge. */
  backdrop: [string, string];
  hazeOpacity: number;
  scenery(width: number, height: number): string;
  /** Defines `#s<place>`, a plain star, and `#b<place>`, one of the brightest. */
  defineStars(colour: string, index: number): string;
  sun: string;
}

type Stop = [offset: number, colour: string, opacity?: number];

export function radialGradient(id: string, ...stops: Stop[]): string {
  const tags = stops.map(
    ([at, colour, opacity = 1]) => `<stop offset="${at}" stop-color="${colour}" stop-opacity="${opacity}"/>`,
  );
  return `<radialGradient id="${id}">${tags.join('')}</radialGradient>`;
}

function dust(width: number, height: number): string {
  const layers = [0.18, 0.3, 0.5].map((opacity, layer) => {
    const specks = Array.from({ length: 90 - layer * 30 }, (_, speck) => {
      const along = (size: number, axis: number) => Math.round((noise(speck, layer * 2 + axis) - 0.5) * size);
      return `M${along(width, 0)} ${along(height, 1)}h.1`;
    });
    return `<path d="${specks.join('')}" stroke="#bfd1ff" stroke-width="${1.2 + layer / 4}" opacity="${opacity}"/>`;
  });
  return layers.join('');
}

function orbitRings(width: number, height: number): string {
  const rings = [1, 2, 3, 4].map(
    (ring) => `<ellipse rx="${Math.round(width * ring * 0.115)}" ry="${Math.round(height * ring * 0.1)}"/>`,
  );
  return `<g fill="none" stroke="#b08a40" opacity=".3" transform="rotate(-4)">${rings.join('')}</g>`;
}

const SUN_RAYS = Array.from(
  { length: 32 },
  (_, ray) => `<path d="M1.48 0H${ray % 2 ? 1.85 : 2.4}" transform="rotate(${ray * 11.25})"/>`,
).join('');

export const LOOKS: Record<StillTheme, Look> = {
  night: {
    colours: ['#6fa4ff', '#ff6f9f', '#3fdcb8', '#ffb45c', '#ab8cff', '#8fdc6a', '#4cc8f5', '#e884ee', '#ff8570'],
    backdrop: ['#0f1433', '#050712'],
    hazeOpacity: 0.2,
    scenery: dust,
    defineStars: (colour, index) =>
      radialGradient(`g${index}`, [0.08, '#fff'], [0.22, colour, 0.9], [0.42, colour, 0.22], [1, colour, 0]) +
      `<circle id="s${index}" r="4.5" fill="url(#g${index})"/>` +
      `<g id="b${index}" fill="url(#g${index})"><ellipse rx="13" ry=".22"/><ellipse rx=".22" ry="13"/><circle r="5"/></g>`,
    sun: [
      radialGradient(
        'sun',
        [0.09, '#fffae6'],
        [0.125, '#ffcb66', 0.9],
        [0.22, '#ffa63d', 0.38],
        [0.45, '#ff8c33', 0.1],
        [1, '#ff8c33', 0],
      ),
      '<g fill="url(#sun)"><ellipse rx="16" ry=".1"/><circle r="9"/></g>',
    ].join(''),
  },
  atlas: {
    colours: ['#2f62c6', '#c93a6b', '#12897e', '#c9791a', '#7b50c9', '#418f3c', '#1684b3', '#ae48b2', '#c24532'],
    backdrop: ['#fcf9f2', '#f6f2e9'],
    hazeOpacity: 0.16,
    scenery: orbitRings,
    defineStars: (colour, index) =>
      `<circle id="s${index}" r="1.15" fill="${colour}" stroke="#fcfaf2" stroke-width=".3"/>` +
      `<path id="b${index}" d="M0-3.3Q.4-.4 3.3 0Q.4.4 0 3.3Q-.4.4-3.3 0Q-.4-.4 0-3.3" fill="${colour}"/>`,
    sun:
      radialGradient('glow', [0, '#ffc75c', 0.55], [0.4, '#ffc75c', 0.14], [1, '#ffc75c', 0]) +
      radialGradient('sun', [0, '#ffde6b'], [1, '#f59e21']) +
      `<circle r="6" fill="url(#glow)"/><g stroke="#c27514" stroke-width=".07">${SUN_RAYS}` +
      '<circle r="1.26" fill="#fcf5de"/><circle r="1" fill="url(#sun)"/></g>',
  },
};

const ONE_COLOUR = String.raw`[#\w]+(?:\([\w\s.,%/-]*\))?`;
const PLAIN = new RegExp(`^(?!var)${ONE_COLOUR}$`);
const PAIR = new RegExp(String.raw`^light-dark\(\s*(${ONE_COLOUR})\s*,\s*(${ONE_COLOUR})\s*\)$`);

/** The theme's colours, then the fixed ones. A picture has no page around it, so one that needs `var()` gets the theme's. */
export function paletteFor(theme: StillTheme, fixed: readonly string[]): string[] {
  const own = LOOKS[theme].colours;
  const resolved = fixed.map((written, place) => {
    const colour = PAIR.exec(written)?.[theme === 'night' ? 2 : 1] ?? written;
    return PLAIN.test(colour) ? colour : own[place % own.length]!;
  });
  return [...own, ...resolved];
}
