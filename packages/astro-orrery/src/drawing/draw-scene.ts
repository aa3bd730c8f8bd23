import { toHtml } from 'hast-util-to-html';
import { element, text } from '../render/elements.ts';
import type { Scene, SceneElement } from './scene.ts';
import { drawShape, pointsOf } from './shapes.ts';

const MARGIN = 16;
/** Excalidraw's own dark mode turns its colours round, and its pictures back. */
const DARK_STYLE =
  'svg>g{filter:invert(93%) hue-rotate(180deg)}image{filter:invert(100%) hue-rotate(180deg) saturate(1.25)}';

/** The box around a shape before it is turned, in its own coordinates. */
function boxOf(shape: SceneElement): [left: number, top: number, right: number, bottom: number] {
  const points = pointsOf(shape);
  if (points.length === 0) return [0, 0, shape.width, shape.height];
  return points.reduce<ReturnType<typeof boxOf>>(
    ([left, top, right, bottom], [x, y]) => [
      Math.min(left, x),
      Math.min(top, y),
      Math.max(right, x),
      Math.max(bottom, y),
    ],
    [Infinity, Infinity, -Infinity, -Infinity],
  );
}

function place(shape: SceneElement) {
  const [left, top, right, bottom] = boxOf(shape);
  const [x, y, halfWidth, halfHeight] = [
    (left + right) / 2,
    (top + bottom) / 2,
    (right - left) / 2,
    (bottom - top) / 2,
  ];
  const [cos, sin] = [Math.abs(Math.cos(shape.angle)), Math.abs(Math.sin(shape.angle))];
  const turn = shape.angle
    ? `rotate(${((shape.angle * 180) / Math.PI).toFixed(1)} ${x.toFixed(1)} ${y.toFixed(1)})`
    : '';
  return {
    transform: `translate(${shape.x.toFixed(1)} ${shape.y.toFixed(1)})${turn}`,
    centre: [shape.x + x, shape.y + y] as const,
    reach: [halfWidth * cos + halfHeight * sin, halfWidth * sin + halfHeight * cos] as const,
  };
}

/** The scene as SVG, for each theme. `pictures` holds a `data:` URL for each image that may be shown. */
export function drawScene({ elements }: Scene, pictures: ReadonlyMap<string, string>) {
  const placed = elements.map((shape) => ({ shape, ...place(shape) }));
  const edge = (axis: 0 | 1, side: 1 | -1) =>
    side *
    Math.ceil(
      placed.reduce(
        (far, { centre, reach }) => Math.max(far, side * centre[axis] + reach[axis]),
        placed.length > 0 ? -Infinity : 0,
      ) + MARGIN,
    );
  const [left, top] = [edge(0, -1), edge(1, -1)];
  const [width, height] = [edge(0, 1) - left, edge(1, 1) - top];
  const shapes = placed.map(({ shape, transform }) =>
    element(
      'g',
      { transform, opacity: shape.opacity < 100 ? `${shape.opacity / 100}` : undefined },
      drawShape(shape, pictures.get(shape.fileId ?? '')),
    ),
  );
  const frame = { xmlns: 'http://www.w3.org/2000/svg', viewBox: `${left} ${top} ${width} ${height}`, width, height };
  const all = element('g', { strokeLineCap: 'round', strokeLineJoin: 'round', style: 'white-space:pre' }, shapes);
  const write = (style: string) =>
    toHtml(element('svg', frame, [element('style', {}, [text(style)]), all]), { space: 'svg' });
  return { light: write(''), dark: write(DARK_STYLE), width, height };
}
