import { tagFinder } from '../core/index/find-tag.ts';
import { createSurroundings } from '../graph/surroundings.ts';
import type { Site } from '../outputs/site.ts';

// This file is bundled into a site's server, so it imports nothing that needs Node.

export const SNAPSHOT_MODULE = import.meta.url;

/** What components ask of the site, as plain data. It holds no note's text. */
export async function takeSnapshot(site: Site, base: string) {
  const { title, sun, homeUrl, graphUrl, aboutUrl, sky, brightest, isHosted } = site;
  const indexes = new Map(site.notes.map((note, index) => [note, index]));
  const notes = site.notes.map((note) => {
    const { body: _body, destinations: _destinations, embeds: _embeds, ...facts } = note;
    const backlinks = site
      .backlinksOf(note)
      .map(({ note: source, excerpt }) => ({ from: indexes.get(source)!, excerpt }));
    return { ...facts, backlinks };
  });
  return {
    title,
    sun: { ...sun, avatar: await sun.avatar() },
    homeUrl,
    graphUrl,
    aboutUrl,
    sky,
    brightest,
    isHosted,
    isEmpty: site.isEmpty,
    colors: site.colors,
    words: site.words,
    pagefindUrl: site.pagefindUrl,
    tags: site.tags,
    tagsUrl: site.tagsUrl,
    neighbours: site.neighbours,
    notes,
    base,
  };
}

type Snapshot = Awaited<ReturnType<typeof takeSnapshot>>;

function keyOf(path: string): string {
  const bare = path.replace(/(?:\/index)?\.html$/, '').replace(/^\/+|\/+$/g, '');
  try {
    return decodeURIComponent(bare).normalize('NFC');
  } catch {
    return bare;
  }
}

/** The site for pages that are rendered on demand, or in another process than the build. */
export function fromSnapshot({ notes, sun, base, ...facts }: Snapshot) {
  const byUrl = new Map(notes.map((note) => [keyOf(note.url), note]));
  const byId = new Map(notes.toReversed().flatMap((note) => note.ids.map((id) => [id, note] as const)));
  const indexes = new Map(notes.map((note, index) => [note, index]));
  const findTag = tagFinder(facts.tags);
  return {
    ...facts,
    notes,
    tagUrl: (name: string) => findTag(name)?.url,
    ...createSurroundings(
      notes,
      () => facts.neighbours,
      (note) => indexes.get(note)!,
    ),
    sun: { ...sun, avatar: async () => sun.avatar },
    isRouted: () => true,
    noteAt: (pathname: string) => byUrl.get(keyOf(pathname)),
    noteWithSlug: (slug: string) => byUrl.get(keyOf(`${keyOf(base)}/${keyOf(slug)}`)) ?? byId.get(slug),
    backlinksOf: ({ backlinks }: Snapshot['notes'][number]) =>
      backlinks.map(({ from, excerpt }) => ({ note: notes[from], excerpt })),
    render(): never {
      throw new Error(
        "Orrery renders a vault's pages in the build's own process, and this adapter prerenders elsewhere.",
      );
    },
  };
}
