import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { OutputFile } from '../attachments/output.ts';
import { ENCODER } from '../attachments/renditions.ts';
import { once } from '../collections.ts';
import type { Graph } from '../graph/graph.ts';
import { drawStill } from '../graph/still.ts';
import { OWN_FOLDER } from '../links/attachment.ts';

export const CARD_SIZE = { width: 1200, height: 630 };
/** Raise this when the lettering or a constellation is drawn differently, so that caches let go. */
const DESIGN = 1;

export interface Card {
  place: string;
  file: OutputFile;
}

export interface CardRules {
  graph: Graph;
  title: string;
  /** The site's host, which is also what is left to write when a title is in a script that the font lacks. */
  host: string;
  cacheDir: string | undefined;
}

const hashOf = (content: unknown): string =>
  createHash('sha256').update(JSON.stringify(content)).digest('hex').slice(0, 16);

/** A file starts with its key and is replaced when that changes, so the cache holds one card for each page. */
async function throughCache(file: string, key: string, make: () => Promise<Buffer>): Promise<Buffer> {
  const kept = await readFile(file).catch(() => undefined);
  if (kept?.toString('latin1', 0, key.length) === key) return kept.subarray(key.length);
  const bytes = await make();
  try {
    const unfinished = `${file}.${randomUUID()}`;
    await mkdir(dirname(file), { recursive: true });
    await writeFile(unfinished, Buffer.concat([Buffer.from(key), bytes]));
    await rename(unfinished, file);
  } catch {
    // A cache that cannot be written costs only time.
  }
  return bytes;
}

/** Returns a function that names the card of a star, by its place, or the site's own. It draws nothing yet. */
export function planCards({ graph, title, host, cacheDir }: CardRules): (star?: number) => Card {
  const drawSky = (focus?: string) => drawStill(graph, { theme: 'night', ...CARD_SIZE, focus });
  const skyKey = once(() => hashOf([DESIGN, ENCODER, drawSky()]));
  function looksOf(star: number) {
    const { position, rank, group } = graph.stars[star]!;
    return [position, rank, group];
  }
  return (star) => {
    const note = star === undefined ? undefined : graph.stars[star]!.note;
    const texts = [...(note ? [note.title] : []), title, host];
    const constellation = star === undefined ? [] : [star, ...graph.adjacency[star]!].map(looksOf);
    const key = hashOf([skyKey(), texts, constellation]);
    const draw = async () => (await import('./draw-card.ts')).drawCard(drawSky(note?.url), texts, CARD_SIZE);
    const make = () => (cacheDir && note ? throughCache(join(cacheDir, hashOf([host, note.url])), key, draw) : draw());
    return { place: `${OWN_FOLDER}/cards/${key}.jpg`, file: { key, make } };
  };
}
