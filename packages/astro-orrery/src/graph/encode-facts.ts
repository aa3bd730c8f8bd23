import type { Edge } from './adjacency.ts';
import type { WireFacts } from './facts-wire.ts';
import type { Graph } from './graph.ts';

/** The inverse of `decodeFacts`. */
export async function encodeFacts({ stars, edges, edition, communities }: Graph): Promise<WireFacts> {
  const names = new Map([['', 0]]);
  function indexOf(name = ''): number {
    if (!names.has(name)) names.set(name, names.size);
    return names.get(name)!;
  }
  const outgoing = stars.map((): Edge[] => []);
  for (const edge of edges) outgoing[edge.source]!.push(edge);
  for (const links of outgoing) links.sort((a, b) => a.target - b.target);
  return {
    edition,
    community: await communities(),
    tags: stars.map(({ note }) => note.tags.map((tag) => indexOf(tag))),
    category: stars.map(({ note }) => indexOf(note.category)),
    folder: stars.map(({ note }) => indexOf(note.folder)),
    date: stars.map(({ note }) => indexOf(note.date?.slice(0, 10))),
    names: [...names.keys()],
    links: outgoing.map((links) => links.map(({ target }, index) => target - (links[index - 1]?.target ?? 0))),
    weights: outgoing.flatMap((links) => links.map(({ weight }) => weight)),
  };
}
