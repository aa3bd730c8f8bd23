import { isDeepStrictEqual } from 'node:util';
import { digestOf, type Table } from '../../core/cache.ts';
import { appendTo, once } from '../../core/collections.ts';
import type { Note } from '../../core/index/note-index.ts';
import type { LinkContext, NoteBody } from '../../core/parse/note-body.ts';
import type { VaultPath } from '../../core/source/path.ts';
import { findNames, indexNames, type Name, type NameTree } from './mentions-names.ts';
import { readPassages } from './mentions-prose.ts';

/** A place where a note's prose has another's name. */
export interface Sighting extends LinkContext {
  name: Name;
  source: VaultPath;
}

/** Gives the sightings of each note's names, by that note. A name that several notes have is left out. */
export type SightingsFinder = (notes: readonly Note[], table?: Table) => Map<VaultPath, Sighting[]>;

/** A sighting without its name, which the text at that place gives again. */
type Place = [text: string, ...edges: number[]];

function findPlaces({ tree }: NoteBody, names: NameTree): Place[] {
  return readPassages(tree).flatMap(({ text, prose }) => {
    const place: Place = [text];
    for (const span of prose)
      findNames(names, text, span, (name, { start, end }) => name.owner && place.push(start, end));
    return place.length > 1 ? [place] : [];
  });
}

function sight({ path, body }: Note, names: NameTree, table: Table | undefined, version: () => string): Sighting[] {
  const key = table && body.digest && digestOf(version() + body.digest);
  const kept = key && table.get(key);
  const places: Place[] = kept ? JSON.parse(kept.toString()) : findPlaces(body, names);
  if (key) table.set(key, kept || Buffer.from(JSON.stringify(places)));
  const sightings: Sighting[] = [];
  for (const [text, ...edges] of places)
    for (let at = 0; at < edges.length; at += 2) {
      const span = { start: edges[at]!, end: edges[at + 1]! };
      findNames(names, text, span, (name) => sightings.push({ name, source: path, text, ...span }));
    }
  return sightings;
}

const haveSameNames = (a: Note, b: Note): boolean =>
  a.path === b.path && a.title === b.title && (a.aliases === b.aliases || isDeepStrictEqual(a.aliases, b.aliases));

/** While the notes keep their names, it reads again only the prose that has changed. `table` carries that over builds. */
export function createSightingsFinder(): SightingsFinder {
  let last: { notes: readonly Note[]; names: NameTree; known: WeakMap<NoteBody, Sighting[]> } | undefined;
  return (notes, table) => {
    const fits = last?.notes.length === notes.length && last.notes.every((note, at) => haveSameNames(note, notes[at]!));
    last = last && fits ? { ...last, notes } : { notes, names: indexNames(notes), known: new WeakMap() };
    const { names, known } = last;
    const version = once(() => digestOf(JSON.stringify(notes.map(({ title, aliases }) => [title, aliases]))));
    const byOwner = new Map<VaultPath, Sighting[]>();
    for (const note of notes) {
      if (!known.has(note.body)) known.set(note.body, sight(note, names, table, version));
      for (const sighting of known.get(note.body)!) appendTo(byOwner, sighting.name.owner!, sighting);
    }
    return byOwner;
  };
}
