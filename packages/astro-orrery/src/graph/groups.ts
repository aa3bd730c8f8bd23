import { memoize } from '../core/collections.ts';
import { compareText, prefixesOf } from '../core/source/path.ts';
import { hashText } from './hash.ts';
import { COLOUR_COUNT, PALETTE_SIZE } from './wire.ts';

interface Groupable {
  folder: string;
  category: string | undefined;
  tags: readonly string[];
}

/** A folder that holds more of the vault than this says little, so its subfolders are the groups. */
const MAX_SHARE = 0.4;
/** The palette starts with this many colours that are easy to tell apart. */
const DISTINCT_COLOURS = 6;
/** When there are more groups than colours, this many of the largest still have theirs to themselves. */
const UNSHARED_COLOURS = 3;

/** For each note's folder, the outermost part of it that tells the note from most others. */
export function tellingFolders(folders: readonly string[]): string[] {
  const sizes = new Map<string, number>();
  const trailOf = memoize(prefixesOf);
  for (const own of folders) for (const folder of trailOf(own)) sizes.set(folder, (sizes.get(folder) ?? 0) + 1);
  return folders.map((own) => trailOf(own).find((folder) => sizes.get(folder)! <= folders.length * MAX_SHARE) ?? own);
}

/** Each note's group, which gives its star a colour: its category, else its folder, else its first tag. */
export function groupNotes(notes: readonly Groupable[]): string[] {
  const folders = tellingFolders(notes.map(({ folder }) => folder));
  return notes.map(({ category, tags }, note) => category ?? (folders[note] || tags[0] || ''));
}

/**
 * Each note's place in the palette. The largest groups never share one. Pages hold these, so a colour comes from the
 * group's name, and its size only settles who yields, in steps of four times: one more note hardly ever changes any.
 */
export function colourGroups(groups: readonly string[]): number[] {
  const sizes = new Map<string, number>();
  for (const group of groups) sizes.set(group, (sizes.get(group) ?? 0) + 1);
  const stepOf = (group: string) => Math.log2(sizes.get(group)!) >> 1;
  const largest = [...sizes.keys()].sort((a, b) => stepOf(b) - stepOf(a) || compareText(a, b)).slice(0, COLOUR_COUNT);
  const colours = new Map<string, number>();
  for (const group of largest) {
    const palette = colours.size < DISTINCT_COLOURS ? DISTINCT_COLOURS : COLOUR_COUNT;
    let colour = hashText(group) % palette;
    while ([...colours.values()].includes(colour)) colour = (colour + 1) % palette;
    colours.set(group, colour);
  }
  const shared = [...colours.values()].slice(UNSHARED_COLOURS).sort((a, b) => a - b);
  return groups.map((group) => colours.get(group) ?? shared[hashText(group) % shared.length]!);
}

/** The option `graph.colors`: CSS colours, by the name of a category, folder or tag. */
export type FixedColours = Readonly<Record<string, string>>;

/** Each note's place in the palette. A fixed colour of its category wins, then of its innermost folder, then of a tag. */
export function colourNotes(notes: readonly Groupable[], groups: readonly string[], fixed: FixedColours): number[] {
  const names = Object.keys(fixed).slice(0, PALETTE_SIZE - COLOUR_COUNT);
  const places = new Map(names.map((name, place) => [name, COLOUR_COUNT + place]));
  const own = colourGroups(groups);
  if (places.size === 0) return own;
  return notes.map(({ category = '', folder, tags }, note) => {
    const name = [category, ...prefixesOf(folder).reverse(), ...tags].find((each) => places.has(each));
    return name === undefined ? own[note]! : places.get(name)!;
  });
}

/** A place in the palette, for the `style` of a chart. */
export const cssColourOf = (colour: number, fixed: FixedColours): string =>
  Object.values(fixed)[colour - COLOUR_COUNT] ?? `var(--_${colour})`;
