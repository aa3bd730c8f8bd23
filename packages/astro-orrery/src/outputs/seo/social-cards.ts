import { ENCODER } from '../../core/attachments/renditions.ts';
import { type Cache, digestOf } from '../../core/cache.ts';
import { OWN_FOLDER } from '../../core/index/attachment.ts';
import type { OutputFile } from '../../core/output-file.ts';
import { figureOf } from '../../graph/figure.ts';
import type { Graph } from '../../graph/graph.ts';
import { drawStill } from '../../graph/still.ts';

export const CARD_SIZE = { width: 1200, height: 630 };

export interface Card {
  outputPath: string;
  file: OutputFile;
}

export interface CardRules {
  graph: Graph;
  title: string;
  /** The site's host, which is also what is left to write when a title is in a script that the font lacks. */
  host: string;
  cache: Cache;
}

const hashOf = (content: unknown): string => digestOf(JSON.stringify(content)).slice(0, 16);

/**
 * Returns a function that names the card of a star, by its place, or the site's own. It draws nothing yet.
 * Pages hold these names, so they follow the texts alone: a new title gets past a social site's cache, and a new
 * link changes no page.
 */
export function planCards({ graph, title, host, cache }: CardRules): (star?: number) => Card {
  return (star) => {
    const note = star === undefined ? undefined : graph.stars[star]!.note;
    const texts = [...(note ? [note.title] : []), title, host];
    function make(): Promise<Uint8Array> {
      const chart = star === undefined ? graph : figureOf(graph, star);
      const looks = chart.stars.map(({ rank, colour }) => [rank, colour]);
      const key = hashOf([ENCODER, texts, looks, chart.fixedColours, note ? chart.positions : graph.edition]);
      const layer = (name: 'haze' | 'stars') =>
        drawStill(chart, { theme: 'night', ...CARD_SIZE, focus: note && 0, layer: name });
      return cache.remember(`card ${key}`, async () =>
        (await import('./draw-card.ts')).drawCard({ haze: layer('haze'), stars: layer('stars') }, texts, CARD_SIZE),
      );
    }
    return { outputPath: `${OWN_FOLDER}/cards/${hashOf([note?.url, texts])}.jpg`, file: { isSlow: true, make } };
  };
}
