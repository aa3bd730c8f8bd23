/** A link between two notes, by their places in the list of notes. */
export interface Edge {
  source: number;
  target: number;
  weight: number;
}

/** Each note's neighbours in either direction: ascending, and without repeats. */
export type Adjacency = readonly Int32Array[];

export function toAdjacency(noteCount: number, edges: readonly Edge[]): Adjacency {
  const sets = Array.from({ length: noteCount }, () => new Set<number>());
  for (const { source, target } of edges) {
    sets[source]?.add(target);
    sets[target]?.add(source);
  }
  return sets.map((set) => Int32Array.from(set).sort());
}

/** The groups of notes that links connect, largest first. An orphan is a group of one. */
export function findIslands(adjacency: Adjacency): number[][] {
  const isSeen = new Uint8Array(adjacency.length);
  const islands: number[][] = [];
  for (let first = 0; first < adjacency.length; first++) {
    if (isSeen[first]) continue;
    isSeen[first] = 1;
    const island = [first];
    for (const note of island) {
      for (const neighbour of adjacency[note] ?? []) {
        if (!isSeen[neighbour]) island.push(neighbour);
        isSeen[neighbour] = 1;
      }
    }
    islands.push(island);
  }
  return islands.sort((a, b) => b.length - a.length);
}
