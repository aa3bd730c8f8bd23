import { compareText } from '../../core/source/path.ts';
import { Writer } from './cbor.ts';
import type { Wording } from './page.ts';
import { ENTRY_LENGTH } from './pagefind-file.ts';

// A sighting of a term is one number, which sorts by page, then by group, then by place. A group is a weight in the
// page's text or, from FIRST_FIELD on, one of its fields.
const PLACES = 2 ** 28;
const FIRST_FIELD = 256;
const GROUPS = 512;

const pageOf = (sighting: number): number => Math.floor(sighting / (GROUPS * PLACES));
const groupOf = (sighting: number): number => Math.floor(sighting / PLACES) % GROUPS;

function findSightings(pages: readonly Wording[]): Map<string, number[]> {
  const byTerm = new Map<string, number[]>();
  function add(terms: readonly string[], page: number, group: number, place: number): void {
    const sighting = (page * GROUPS + group) * PLACES + place;
    for (const term of terms) {
      const sightings = byTerm.get(term);
      if (sightings) sightings.push(sighting);
      else byTerm.set(term, [sighting]);
    }
  }
  for (const [page, { words, weights, fields }] of pages.entries()) {
    words.forEach(({ terms, parts }, place) => {
      const weight = weights[place]!;
      add(terms, page, weight, place);
      if (parts.length > 0) add(parts, page, Math.max(1, Math.floor(weight / parts.length)), place);
    });
    for (const [field, own] of fields.entries())
      own.forEach(({ terms }, place) => void add(terms, page, FIRST_FIELD + field, place));
  }
  return byTerm;
}

/** Each group opens with a negative number, and each place is counted from the one before. */
function writePlaces(sightings: ArrayLike<number>, start: number, end: number, output: Writer): void {
  let length = end - start;
  for (let at = start; at < end; at++)
    if (at === start || groupOf(sightings[at]!) !== groupOf(sightings[at - 1]!)) length++;
  output.list(length);
  for (let at = start; at < end; at++) {
    const sighting = sightings[at]!;
    const group = groupOf(sighting);
    if (at > start && group === groupOf(sightings[at - 1]!)) output.number(sighting - sightings[at - 1]!);
    else output.negative(group % FIRST_FIELD).number(sighting % PLACES);
  }
}

/** Writes Pagefind's entries from after the first page's number, and gives how many there are. */
function writeEntries(sightings: ArrayLike<number>, output: Writer): number {
  let count = 0;
  for (let start = 0, end = 0; start < sightings.length; start = end, count++) {
    const page = pageOf(sightings[start]!);
    let fields = start;
    for (; end < sightings.length && pageOf(sightings[end]!) === page; end++)
      if (groupOf(sightings[end]!) < FIRST_FIELD) fields++;
    if (start > 0) output.list(ENTRY_LENGTH).number(page - pageOf(sightings[start - 1]!));
    writePlaces(sightings, start, fields, output);
    writePlaces(sightings, fields, end, output);
  }
  return count;
}

const isSorted = (numbers: readonly number[]): boolean => numbers.every((each, at) => !(each < numbers[at - 1]!));

/** A shard's `postings`. */
export function writePostings(pages: readonly Wording[]): Buffer {
  const byTerm = findSightings(pages);
  const [output, entries] = [new Writer(), new Writer()];
  for (const term of [...byTerm.keys()].sort(compareText)) {
    const sightings = byTerm.get(term)!;
    if (!isSorted(sightings)) sightings.sort((a, b) => a - b);
    entries.length = 0;
    const count = writeEntries(sightings, entries);
    output
      .text(term, 'latin1')
      .number(count)
      .number(pageOf(sightings[0]!))
      .number(pageOf(sightings.at(-1)!));
    output.number(entries.length).append(entries);
  }
  return Buffer.from(output.written());
}
