import { setImmediate as nextTurn } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { digestOf, type Table } from '../../core/cache.ts';
import { appendTo, once } from '../../core/collections.ts';
import type { Note } from '../../core/index/note-index.ts';
import type { LinkContext, NoteBody } from '../../core/parse/note-body.ts';
import type { VaultPath } from '../../core/source/path.ts';
import { findNames, indexNames, type Name, type NameTree } from './mentions-names.ts';
import { type Passage, readPassages } from './mentions-prose.ts';

/** A place where a note's prose has another's name. */
export interface Sighting extends LinkContext {
  name: Name;
  source: VaultPath;
}

/** Gives the sightings of each note's names, by that note. A name that several notes have is left out. */
export type SightingsFinder = (notes: readonly Note[], table?: Table) => Map<VaultPath, Sighting[]>;

/** The sightings in one text, without their names, which the words at those places give again. */
type Place = [text: string, ...edges: number[]];

function toPlaces(sightings: readonly Sighting[]): Place[] {
  const places: Place[] = [];
  for (const { text, start, end } of sightings) {
    if (places.at(-1)?.[0] !== text) places.push([text]);
    places.at(-1)!.push(start, end);
  }
  return places;
}

function toPassage([text, ...edges]: Place): Passage {
  return {
    text,
    prose: Array.from({ length: edges.length / 2 }, (_, at) => ({ start: edges[2 * at]!, end: edges[2 * at + 1]! })),
  };
}

function sight({ path, body }: Note, names: NameTree, table: Table | undefined, version: () => string): Sighting[] {
  const key = table && body.digest && digestOf(version() + body.digest);
  const kept = key && table.get(key);
  const passages: Passage[] = kept ? JSON.parse(kept.toString()).map(toPassage) : readPassages(body.tree);
  const sightings: Sighting[] = [];
  for (const { text, prose } of passages)
    for (const span of prose)
      findNames(names, text, span, (name, { start, end }) => {
        if (name.owner) sightings.push({ name, source: path, text, start, end });
      });
  if (key) table.set(key, kept || Buffer.from(JSON.stringify(toPlaces(sightings))));
  return sightings;
}

const haveSameNames = (a: Note, b: Note): boolean =>
  a.path === b.path && a.title === b.title && (a.aliases === b.aliases || isDeepStrictEqual(a.aliases, b.aliases));

/** A few milliseconds' work. */
const NOTES_PER_TURN = 32;

export interface ProseReader {
  find: SightingsFinder;
  /** Does most of `find`'s work ahead, in turns, so that pictures and search are not left waiting for their next job. */
  prepare(notes: readonly Note[], table?: Table): Promise<void>;
}

/** While the notes keep their names, it reads again only the prose that has changed. `table` carries that over builds. */
export function createProseReader(): ProseReader {
  let last: { notes: readonly Note[]; names: NameTree; known: WeakMap<NoteBody, Sighting[]> } | undefined;

  function readerOf(notes: readonly Note[], table: Table | undefined): (note: Note) => Sighting[] {
    const fits = last?.notes.length === notes.length && last.notes.every((note, at) => haveSameNames(note, notes[at]!));
    last = last && fits ? { ...last, notes } : { notes, names: indexNames(notes), known: new WeakMap() };
    const { names, known } = last;
    const version = once(() => digestOf(JSON.stringify(notes.map(({ title, aliases }) => [title, aliases]))));
    return (note) => {
      if (!known.has(note.body)) known.set(note.body, sight(note, names, table, version));
      return known.get(note.body)!;
    };
  }

  return {
    find(notes, table) {
      const byOwner = new Map<VaultPath, Sighting[]>();
      const read = readerOf(notes, table);
      for (const note of notes) for (const sighting of read(note)) appendTo(byOwner, sighting.name.owner!, sighting);
      return byOwner;
    },
    async prepare(notes, table) {
      const read = readerOf(notes, table);
      for (const [at, note] of notes.entries()) {
        if (at % NOTES_PER_TURN === 0) await nextTurn();
        read(note);
      }
    },
  };
}
