import { pageKey } from '../navigation.ts';

const MAX_MATCHES = 5;
const MIN_LIKENESS = 0.35;

function pairsOf(text: string): Set<string> {
  const letters = ` ${text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()} `;
  return new Set(Array.from({ length: letters.length - 1 }, (_, start) => letters.slice(start, start + 2)));
}

const leafOf = (path: string): string => pageKey(path).split('/').pop()!;

/** The notes whose title or last URL segment has the most pairs of letters in common with that of a wrong address. */
export function nearestNotes<Note extends { title: string; url: string }>(
  path: string,
  notes: readonly Note[],
): Note[] {
  const typed = pairsOf(leafOf(path).replace(/\.md$/, ''));
  function likenessOf(text: string): number {
    const pairs = pairsOf(text);
    return (2 * [...pairs].filter((pair) => typed.has(pair)).length) / (pairs.size + typed.size);
  }
  return notes
    .map((note) => ({ note, likeness: Math.max(likenessOf(note.title), likenessOf(leafOf(note.url))) }))
    .filter(({ likeness }) => likeness >= MIN_LIKENESS)
    .sort((a, b) => b.likeness - a.likeness)
    .slice(0, MAX_MATCHES)
    .map(({ note }) => note);
}
