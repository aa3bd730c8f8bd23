import { appendTo } from '../core/collections.ts';
import type { Adjacency } from './adjacency.ts';
import type { Point } from './layout.ts';
import { LOOKS, paletteFor, radialGradient, type StillTheme } from './still-looks.ts';

/** What a picture shows: the whole graph, or a part of it. */
export interface Chart {
  stars: readonly { rank: number; colour: number }[];
  adjacency: Adjacency;
  positions: readonly Point[];
  fixedColours?: readonly string[];
}

export interface StillOptions {
  theme: StillTheme;
  width: number;
  height: number;
  /** The place of a star whose links are lit. */
  focus?: number | undefined;
  /** Only one of the two layers. The haze is slow to rasterise, and looks the same from far fewer pixels. */
  layer?: 'haze' | 'stars';
}

interface Spot {
  x: number;
  y: number;
  radius: number;
  colour: number;
}

// These bound the size of the file. Stars past the first limit are plain dots.
const MAX_GLOWING = 300;
const MAX_DOTS = 4000;
const MAX_LINKS = 700;
const MAX_LIT = 60;
const MAX_HAZE_BLOTS = 90;
/** The links of a note with more than this would web over the whole sky. */
const INDEX_PAGE_LINKS = 100;
const SUN_RADIUS = 15;

const round = (value: number): number => +value.toFixed(2);
const lengthOf = (a: Spot, b: Spot): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
const every = <T>(items: readonly T[], limit: number): T[] =>
  items.filter((_, index) => index % Math.ceil(items.length / limit) === 0);

/** Seen from the front, stretched to the frame's shape and kept clear of the sun. */
function project({ stars, positions }: Chart, width: number, height: number): Spot[] {
  const reach = (axis: number) => positions.reduce((most, position) => Math.max(most, Math.abs(position[axis]!)), 0.7);
  const [scaleX, scaleY] = [(width * 0.44) / reach(0), (height * 0.42) / reach(1)];
  const baseRadius = Math.min(4.2, Math.max(1, 10 / stars.length ** 0.25));
  return positions.map((position, star) => {
    const { rank, colour } = stars[star]!;
    const [x, y] = [position[0] * scaleX, -position[1] * scaleY];
    const [angle, distance] = [Math.atan2(y, x), Math.hypot(x, y, SUN_RADIUS * 3)];
    return {
      x: Math.round(Math.cos(angle) * distance),
      y: Math.round(Math.sin(angle) * distance),
      radius: +(baseRadius * Math.min(Math.max(rank, 0.4) ** 0.4, stars.length > 1000 ? 3.6 : 2)).toFixed(1),
      colour,
    };
  });
}

/** One path for each colour, in relative steps from left to right, which compress well. */
function drawStrokes(strokes: readonly [Spot, Spot][], colours: readonly string[], style: string): string {
  const byColour = new Map<number, [Spot, Spot][]>();
  for (const stroke of strokes.toSorted(([a], [b]) => a.x - b.x)) appendTo(byColour, stroke[0].colour, stroke);
  const paths = [...byColour].map(([colour, ofColour]) => {
    const steps = ofColour.map(([from, to], index) => {
      const pen = ofColour[index - 1]?.[1] ?? { x: 0, y: 0 };
      return `m${from.x - pen.x} ${from.y - pen.y}${from === to ? 'h0' : `l${to.x - from.x} ${to.y - from.y}`}`;
    });
    return `<path stroke="${colours[colour]}" d="${steps.join('')}"/>`;
  });
  return `<g fill="none" ${style}>${paths.join('')}</g>`;
}

function shortestLinks({ adjacency }: Chart, spots: readonly Spot[]): [Spot, Spot][] {
  const isQuiet = (star: number) => adjacency[star]!.length <= INDEX_PAGE_LINKS;
  return adjacency
    .flatMap((others, star) =>
      [...others]
        .filter((other) => other > star && isQuiet(star) && isQuiet(other))
        .map((other): [Spot, Spot] => [spots[star]!, spots[other]!]),
    )
    .filter((ends) => lengthOf(...ends) > 10)
    .sort((a, b) => lengthOf(...a) - lengthOf(...b));
}

const drawStar = ({ x, y, radius, colour }: Spot, isBright: boolean): string =>
  `<use href="#${isBright ? 'b' : 's'}${colour}" transform="translate(${x} ${y})scale(${radius})"/>`;

/**
 * The sky as an SVG with the sun at its centre. It holds no text and no filter, so that any browser or
 * rasteriser draws it quickly and alike. Sizes are tuned for a frame of about 1,200 by 600.
 */
export function drawStill(graph: Chart, { theme, width, height, focus = -1, layer }: StillOptions): string {
  const colours = paletteFor(theme, graph.fixedColours ?? []);
  const { backdrop, hazeOpacity, scenery, defineStars, sun } = LOOKS[theme];
  const spots = project(graph, width, height);
  const brightestFirst = (stars: Iterable<number>) =>
    [...stars].sort((a, b) => graph.stars[b]!.rank - graph.stars[a]!.rank || a - b).map((star) => spots[star]!);
  const ranked = brightestFirst(spots.keys());

  const definitions = colours.map(
    (colour, index) =>
      defineStars(colour, index) +
      radialGradient(`h${index}`, [0, colour], [0.35, colour, 0.6], [0.7, colour, 0.12], [1, colour, 0]),
  );
  const blots = every(spots, MAX_HAZE_BLOTS);
  const blotOpacity = round(hazeOpacity * Math.min(1, 3.4 / Math.sqrt(blots.length)));
  const haze = blots.map(
    ({ x, y, colour }) => `<circle cx="${x}" cy="${y}" r="${Math.round(height / 4.5)}" fill="url(#h${colour})"/>`,
  );

  const links = every(shortestLinks(graph, spots), MAX_LINKS);
  const strongCount = Math.max(30, Math.floor(links.length / 3));
  const dots = every(ranked.slice(MAX_GLOWING), MAX_DOTS).map((spot): [Spot, Spot] => [spot, spot]);
  const brightCount = Math.min(12, Math.ceil(spots.length / 6));
  const field = [
    drawStrokes(links.slice(0, strongCount), colours, 'stroke-width=".8" stroke-opacity=".4"'),
    drawStrokes(links.slice(strongCount), colours, 'stroke-width=".6" stroke-opacity=".13"'),
    drawStrokes(dots, colours, 'stroke-width="1.8" stroke-opacity=".75"'),
    ...ranked
      .slice(0, MAX_GLOWING)
      .map((spot, index) => drawStar(spot, index < brightCount))
      .reverse(),
  ];

  const centre = spots[focus];
  const lit = brightestFirst(graph.adjacency[focus] ?? []).slice(0, MAX_LIT);
  const constellation = centre
    ? [
        drawStrokes(
          lit.map((spot) => [spot, centre]),
          colours,
          'stroke-width="1.4" stroke-opacity=".8"',
        ),
        ...lit.map((spot) => drawStar({ ...spot, radius: Math.max(spot.radius, 3.5) }, false)),
        drawStar({ ...centre, radius: 7 }, true),
        `<circle cx="${centre.x}" cy="${centre.y}" r="17" fill="none" stroke="${colours[centre.colour]}"/>`,
      ]
    : [];

  const foreground = [
    scenery(width, height),
    centre ? `<g opacity=".45">${field.join('')}</g>` : field.join(''),
    ...constellation,
    `<g transform="scale(${SUN_RADIUS})">${sun}</g>`,
  ];

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" stroke-linecap="round">`,
    `<defs>${radialGradient('sky', [0, backdrop[0]], [1, backdrop[1]])}${definitions.join('')}</defs>`,
    layer === 'stars' ? '' : `<rect width="${width}" height="${height}" fill="url(#sky)"/>`,
    `<g transform="translate(${width / 2} ${height / 2})">`,
    layer === 'stars' ? '' : `<g fill-opacity="${blotOpacity}">${haze.join('')}</g>`,
    layer === 'haze' ? '' : foreground.join(''),
    '</g></svg>',
  ].join('');
}
