import { hashText, noise } from '../../graph/hash.ts';

/**
 * Cuts a list into runs of at most `most` items, and at least a third of that. The cuts go before the items with the
 * lowest hashes and not at counted places, so an item that comes or goes changes only its own run, as a rule.
 */
export function steadyRuns<Item>(items: readonly Item[], most: number, keyOf: (item: Item) => string): Item[][] {
  const least = Math.ceil(most / 3);
  const lots = items.map((item) => noise(hashText(keyOf(item)), 0));
  function cut(start: number, end: number): Item[][] {
    if (end - start <= most) return [items.slice(start, end)];
    let lowest = start + least;
    for (let at = lowest; at <= end - least; at++) if (lots[at]! < lots[lowest]!) lowest = at;
    return [...cut(start, lowest), ...cut(lowest, end)];
  }
  return cut(0, items.length);
}
