/** The community of notes whose own is too small to name. */
export const NO_COMMUNITY = -1;

/** What the explorer and the live view know beyond the sky: private, in columns, and in the order of the stars. */
export interface WireFacts {
  /** That of the sky which they describe. */
  edition: string;
  /** Every tag, category, folder and day, once. The columns hold places in this list, whose first entry is empty. */
  names: string[];
  tags: number[][];
  category: number[];
  folder: number[];
  date: number[];
  community: number[];
  /** Each note's targets in ascending order, as differences from the previous one. */
  links: number[][];
  /** The weight of each of those links, in one run. */
  weights: number[];
}

export interface NoteFacts {
  tags: string[];
  category?: string;
  folder: string;
  /** The day, as `YYYY-MM-DD`. */
  date?: string;
  /** The place of the community's leading note, or `NO_COMMUNITY`. */
  community: number;
  /** The weight of each outgoing link, by the place of its target. */
  links: Map<number, number>;
}

export function decodeFacts(wire: WireFacts): NoteFacts[] {
  const { names } = wire;
  let link = 0;
  return wire.links.map((steps, note) => {
    const links = new Map<number, number>();
    let target = 0;
    for (const step of steps) {
      target += step;
      links.set(target, wire.weights[link++]!);
    }
    const [category, date] = [names[wire.category[note]!], names[wire.date[note]!]];
    return {
      tags: wire.tags[note]!.map((tag) => names[tag]!),
      folder: names[wire.folder[note]!]!,
      community: wire.community[note]!,
      links,
      ...(category && { category }),
      ...(date && { date }),
    };
  });
}
