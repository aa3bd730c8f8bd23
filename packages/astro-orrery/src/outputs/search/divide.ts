import { hash } from 'node:crypto';

/**
 * Cuts a list into runs of at most `maxLength`, which average half of that. A run that is too long is cut before the
 * URL with the highest hash, so the cuts stay where they are when a note comes or goes elsewhere.
 */
export function divide<Item extends { url: string }>(items: readonly Item[], maxLength: number): Item[][] {
  const ranks = items.map(({ url }) => hash('sha256', url));
  const runs: Item[][] = [];
  function cut(start: number, end: number): void {
    if (end - start <= maxLength) return void runs.push(items.slice(start, end));
    let highest = start + 1;
    for (let at = highest + 1; at < end; at++) if (ranks[at]! > ranks[highest]!) highest = at;
    cut(start, highest);
    cut(highest, end);
  }
  if (items.length > 0) cut(0, items.length);
  return runs;
}
