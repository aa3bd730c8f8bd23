import type { SkyStar } from '../../graph/wire.ts';
import { type Box, boxBeside, fitsIn, moveTo, overlaps } from './boxes.ts';
import { type Frame, project, type View } from './camera.ts';
import { brightestFirst, sizeOf } from './geometry.ts';
import { NO_STAR, starRadius } from './renderer.ts';

interface Label {
  star: number;
  element: HTMLElement;
  size: Frame;
  isAbove: boolean;
  /** Where it is, while it shows. */
  box?: Box | undefined;
}

const MAX_LABELS = 14;
const PIXELS_PER_LABEL = 24_000;
const CANDIDATES = 24;
/** A hidden label needs more room to appear than a shown one needs to stay, so that none flickers. */
const GAP_TO_STAY = 2;
const GAP_TO_APPEAR = 8;

export interface Labels {
  measure(): void;
  place(view: View): void;
  starAt(x: number, y: number): number;
}

/** Names the current note and its neighbours, then the brightest stars, as far as they fit without touching. */
export function createLabels(layer: HTMLElement, stars: readonly SkyStar[], current: number): Labels {
  const nearby = stars[current]
    ? [current, ...brightestFirst(stars, stars[current].neighbours).slice(0, CANDIDATES / 2)]
    : [];
  const chosen = [...new Set([...nearby, ...brightestFirst(stars).slice(0, CANDIDATES)])].slice(0, CANDIDATES);
  const labels = chosen.map((star): Label => {
    const element = document.createElement('span');
    element.textContent = stars[star]!.title;
    element.dataset.role = star === current ? 'current' : nearby.length === 0 || nearby.includes(star) ? 'near' : 'far';
    return { star, element, size: { width: 0, height: 0 }, isAbove: false };
  });
  layer.replaceChildren(...labels.map(({ element }) => element));

  return {
    measure() {
      for (const label of labels) label.size = { width: label.element.offsetWidth, height: label.element.offsetHeight };
    },
    place(view) {
      const sun = view.clearing - 6;
      const taken: Box[] = [{ x: view.width / 2 - sun, y: view.height / 2 - sun, width: 2 * sun, height: 2 * sun }];
      const wanted = Math.min(MAX_LABELS, Math.ceil((view.width * view.height) / PIXELS_PER_LABEL));
      for (const label of labels) {
        const star = stars[label.star]!;
        const at = project(star, view);
        const distance =
          starRadius(view, stars.length) * sizeOf(star, stars.length) * 1.6 + (label.star === current ? 10 : 3);
        const gap = label.box ? GAP_TO_STAY : GAP_TO_APPEAR;
        label.box = [label.isAbove, !label.isAbove]
          .map((isAbove) => boxBeside(at, label.size, distance, isAbove, view))
          .find(
            (box) => taken.length <= wanted && fitsIn(box, view) && !taken.some((other) => overlaps(box, other, gap)),
          );
        label.element.toggleAttribute('data-shown', label.box !== undefined);
        if (!label.box) continue;
        label.isAbove = label.box.y < at.y;
        moveTo(label.element, label.box);
        taken.push(label.box);
      }
    },
    starAt: (x, y) => labels.find(({ box }) => box && overlaps(box, { x, y, width: 0, height: 0 }))?.star ?? NO_STAR,
  };
}
