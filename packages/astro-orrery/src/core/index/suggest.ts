import { distance } from 'fastest-levenshtein';
import { appendTo } from '../collections.ts';
import { foldName } from '../source/path.ts';

const MAX_NAME_LENGTH = 200;
/** Bounds the work for one miss, so that many misses in a large vault stay linear. */
const MAX_VOTES = 4000;
const FINALISTS = 30;

/** As small numbers, which are quicker to look up than texts. Two that share one only add a few votes. */
function trigramsOf(name: string): number[] {
  const trigrams: number[] = [];
  for (let at = 0, last = 0; at <= name.length; at++) {
    last = ((last << 10) | ((name.charCodeAt(at) || 32) % 1021)) & (2 ** 30 - 1);
    trigrams.push(last);
  }
  return trigrams;
}

/** Two swapped letters are one slip of the fingers, though they are two edits. */
function countEdits(typed: string, name: string): number {
  const edits = distance(typed, name);
  const lettersOf = (text: string) => [...text].sort().join('');
  return edits === 2 && lettersOf(typed) === lettersOf(name) ? 1 : edits;
}

/**
 * Returns a function that finds what a mistyped name probably meant, or nothing when no name is close.
 * Each choice pairs a name with the answer to give for it; among equals the first wins.
 */
export function createSuggester(
  choices: Iterable<[name: string, answer: string]>,
): (typed: string) => string | undefined {
  const answers = new Map<string, string>();
  const byTrigram = new Map<number, string[]>();
  for (const [spelling, answer] of choices) {
    const name = foldName(spelling).slice(0, MAX_NAME_LENGTH);
    if (answers.has(name)) continue;
    answers.set(name, answer);
    for (const trigram of trigramsOf(name))
      if (byTrigram.get(trigram)?.at(-1) !== name) appendTo(byTrigram, trigram, name);
  }

  function shortlist(typed: string): string[] {
    const votes = new Map<string, number>();
    const rarestFirst = [...new Set(trigramsOf(typed))]
      .map((trigram) => byTrigram.get(trigram) ?? [])
      .sort((a, b) => a.length - b.length);
    let budget = MAX_VOTES;
    for (const names of rarestFirst) {
      for (const name of names.slice(0, budget)) votes.set(name, (votes.get(name) ?? 0) + 1);
      budget = Math.max(0, budget - names.length);
    }
    return Array.from(votes, ([name, shared]) => ({ name, score: shared / (name.length + typed.length) }))
      .sort((a, b) => b.score - a.score)
      .slice(0, FINALISTS)
      .map(({ name }) => name);
  }

  return (spelling) => {
    const typed = foldName(spelling).slice(0, MAX_NAME_LENGTH);
    if (answers.has(typed)) return answers.get(typed);
    let best: string | undefined;
    let fewestEdits = Math.floor(typed.length / 4 + 0.25) + 1;
    for (const name of shortlist(typed)) {
      const edits = countEdits(typed, name);
      if (edits < fewestEdits) [best, fewestEdits] = [name, edits];
    }
    return best && answers.get(best);
  };
}

/** For a single mistyped word among a few known ones, such as flags. */
export function nearestWord(typed: string, known: readonly string[]): string | undefined {
  return createSuggester(known.map((word) => [word, word]))(typed);
}
