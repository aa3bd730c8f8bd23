import { appendTo, once } from '../../core/collections.ts';
import { type Excerpt, excerptAround } from '../../core/index/excerpt.ts';
import type { Note } from '../../core/index/note-index.ts';
import type { Model } from '../model.ts';
import { isOneWord, type Name, UNSPACED } from './mentions-names.ts';
import { createProseReader, type Sighting } from './mentions-sightings.ts';

export interface Mention {
  note: Note;
  excerpt: Excerpt;
}

const MAX_MENTIONS = 5;
const MIN_LETTERS = 4;
const MIN_UNSPACED_LETTERS = 2;
/** A shorter word in lower case is more likely meant as itself than as the note of that name. */
const MIN_TERM_LETTERS = 10;
/** A name that more notes than this use without a link is part of the vault's everyday language. */
const MAX_SOURCES = 12;
/** How much text on each side tells where the words of a script without spaces end. */
const WORD_REACH = 12;

const words = new Intl.Segmenter('ja', { granularity: 'word' });
const spellingOf = ({ text, start, end }: Sighting): string => text.slice(start, end);
const isLowerCase = (text: string): boolean => text === text.toLowerCase() && text !== text.toUpperCase();

function isDistinct({ text }: Name): boolean {
  const letters = text.match(/\p{L}/gu)?.length ?? 0;
  return letters >= (UNSPACED.test(text) ? MIN_UNSPACED_LETTERS : MIN_LETTERS);
}

/** 京都 is not named in 東京都. */
function isWholeWords({ text, start, end }: Sighting): boolean {
  const from = Math.max(0, start - WORD_REACH);
  const segments = words.segment(text.slice(from, end + WORD_REACH));
  return [start - from, end - from].every((edge) => (segments.containing(edge)?.index ?? edge) === edge);
}

/** The sightings that are likely to mean the note, and not just the words of its name. */
function keepTelling({ text }: Name, { title }: Note, sightings: Sighting[]): Sighting[] {
  if (UNSPACED.test(text)) return sightings.filter(isWholeWords);
  // Aliases are often plain phrases, such as "File preview", which name the note only with their capital.
  const isPlainAlias = text !== title.normalize('NFC') && !isLowerCase(text);
  if (!isPlainAlias && (!isOneWord(text) || text.length >= MIN_TERM_LETTERS)) return sightings;
  const capitalised = sightings.filter((sighting) => !isLowerCase(spellingOf(sighting)));
  // What the vault also writes in lower case has its capital only by chance.
  return capitalised.length > 2 * (sightings.length - capitalised.length) ? capitalised : [];
}

/**
 * Returns a function that gives the few notes that name a note in a sentence, and nowhere link to it.
 * The vault's prose is read once, when it is first called.
 */
export function createMentionFinder(
  { notes, backlinks }: Model,
  findSightings = createProseReader().find,
): (note: Note) => Mention[] {
  const index = once(() => findSightings([...notes.values()]));
  return (note) => {
    const byName = new Map<Name, Sighting[]>();
    for (const sighting of index().get(note.path) ?? []) appendTo(byName, sighting.name, sighting);
    if (byName.size === 0) return [];
    const linking = new Set([note.path, ...(backlinks.get(note.path) ?? []).map(({ source }) => source)]);
    const sightings = [...byName].flatMap(([name, all]) => {
      if (!isDistinct(name)) return [];
      const unlinked = keepTelling(name, note, all).filter(({ source }) => !linking.has(source));
      return new Set(unlinked.map(({ source }) => source)).size <= MAX_SOURCES ? unlinked : [];
    });
    const mentions = new Map<string, Mention>();
    // Notes made from one template say the same thing.
    const said = new Set<string>();
    for (const sighting of sightings) {
      if (mentions.size === MAX_MENTIONS) break;
      const excerpt = !mentions.has(sighting.source) && !said.has(sighting.text) && excerptAround(sighting);
      if (!excerpt) continue;
      said.add(sighting.text);
      mentions.set(sighting.source, { note: notes.get(sighting.source)!, excerpt });
    }
    return [...mentions.values()];
  };
}
