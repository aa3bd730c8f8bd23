import { digestOf } from '../core/cache.ts';
import { appendTo, once } from '../core/collections.ts';
import { OWN_FOLDER } from '../core/index/attachment.ts';
import { truncate } from '../core/index/excerpt.ts';
import type { Note } from '../core/index/note-index.ts';
import type { Url, Urls } from '../core/index/urls.ts';
import { lazily, type OutputFile } from '../core/output-file.ts';
import { encodeFacts } from '../graph/encode-facts.ts';
import { encodeSky } from '../graph/encode-sky.ts';
import type { Graph } from '../graph/graph.ts';
import { drawStill } from '../graph/still.ts';
import { cardFileCount, cardFileOf, WIRE_FORMAT, type WireCard, type WireSky } from '../graph/wire.ts';
import type { Model } from './model.ts';

/**
 * The files that browsers load to draw the graph. Every page names them, so their names never follow their content.
 * They cannot be mixed up across a deploy: cards go by a note's address, and the facts name their sky's edition.
 */
export interface SkyUrls {
  stars: Url;
  /** A folder of numbered files. */
  cards: Url;
  /** A picture of the sky for each theme, with the sun at its centre. */
  still: { night: Url; atlas: Url };
  /** Tags, dates and the like, for the explorer and the live view. */
  facts: Url;
}

const MAX_CARD_TAGS = 5;
const MAX_CARD_SUMMARY = 140;

const cardOf = ({ date, tags, summary }: Note): WireCard => [
  date?.slice(0, 10) ?? '',
  tags.slice(0, MAX_CARD_TAGS),
  truncate(summary, MAX_CARD_SUMMARY),
];

/** A text that follows from the graph and its sun alone, which most edits leave as they were. */
export const fileOfGraph = (
  graph: Graph,
  sun: () => WireSky['sun'],
  write: () => string | Promise<string>,
): OutputFile => ({
  make: once(async () => Buffer.from(await graph.prepare().then(write))),
  get key() {
    return digestOf(JSON.stringify([graph.digest(), sun().name, sun().url]));
  },
});

/** Nothing is laid out or drawn until a file is written or asked for. */
export function createSkyFiles(
  { graph, notes }: Model,
  urls: Urls,
  sun: () => WireSky['sun'],
): { urls: SkyUrls; files: Map<string, OutputFile> } {
  const files = new Map<string, OutputFile>();
  function add(name: string, file: OutputFile): Url {
    files.set(`${OWN_FOLDER}/${name}`, file);
    return urls.file(`${OWN_FOLDER}/${name}`);
  }
  const addLaidOut = (name: string, write: () => string | Promise<string>) => add(name, fileOfGraph(graph, sun, write));
  const still = (theme: 'night' | 'atlas') =>
    addLaidOut(`${theme}.svg`, () => drawStill(graph, { theme, width: 1440, height: 520 }));

  const cardFiles = once(() => {
    const byFile = new Map<number, Note[]>();
    for (const note of notes.values()) appendTo(byFile, cardFileOf(note.url, notes.size), note);
    return byFile;
  });
  const cards = `cards.${WIRE_FORMAT}`;
  for (let file = 0; file < cardFileCount(notes.size); file++) {
    const entries = () => (cardFiles().get(file) ?? []).map((note) => [note.url, cardOf(note)]);
    add(`${cards}/${file}.json`, lazily(once(() => JSON.stringify(Object.fromEntries(entries())))));
  }

  return {
    files,
    urls: {
      still: { night: still('night'), atlas: still('atlas') },
      cards: urls.file(`${OWN_FOLDER}/${cards}`),
      stars: addLaidOut(`sky.${WIRE_FORMAT}.json`, async () => JSON.stringify(await encodeSky(graph, sun()))),
      facts: addLaidOut(`facts.${WIRE_FORMAT}.json`, async () => JSON.stringify(await encodeFacts(graph))),
    },
  };
}
