import type { Root } from 'mdast';
import { digestOf, type Table } from '../cache.ts';
import { memoizeRecent } from '../collections.ts';
import { digestOfDestinations } from '../index/destination-digest.ts';
import type { EmbeddableNote, Embeds } from '../index/plan-embeds.ts';
import type { RenderContext } from './context.ts';
import { type Read, recordReads, stillHold } from './recorded-reads.ts';
import { type Passage, renderNote } from './render-note.ts';

/** A note's text as a page shows it. Its tree is read only if the HTML is not kept. */
export interface ShownText {
  readonly tree: Root;
  /** The id of a first heading that is left out. */
  titleId?: string;
}

type Renderable = Omit<Passage, 'tree'> & Pick<EmbeddableNote, 'body'>;

export type NoteRenderer = (note: Renderable, shown?: ShownText) => Promise<string>;

const passageOf = ({ path, destinations, embeds }: Renderable, { tree }: ShownText): Passage => ({
  path,
  destinations,
  embeds,
  tree,
});

/** `digest` changes whenever the HTML does. Each costs something, and a page that has not changed needs only that. */
interface Rendering {
  html(): string;
  digest(): string;
}

const toJson = (answer: unknown): string => JSON.stringify(answer ?? null);

/**
 * Renders notes through a table. A note's HTML is used again if its text, where its links lead and all that it
 * embeds are the same, and the site still answers alike about its pictures, files, tags and queries.
 * A site's own plugins can depend on anything, so with them every note is rendered.
 */
function renderThrough(context: RenderContext, table: Table | undefined) {
  async function renderAnew(note: Renderable, shown: ShownText): Promise<Rendering> {
    const html = await renderNote(passageOf(note, shown), context);
    return { html: () => html, digest: () => digestOf(html) };
  }
  if (!table || context.remark || context.rehype) return renderAnew;
  const settings = toJson([context.urls.file(''), context.trustHtml, context.words, context.codeTheme]);

  /** Nothing, if the note or one that it embeds has no digest. */
  function describe(
    { body, destinations }: Omit<EmbeddableNote, 'path' | 'title'>,
    embeds: Embeds,
  ): string | undefined {
    const within = [...embeds].flatMap(([key, list]) =>
      list.map(({ note, embeds: inner }) => [key, note.title, describe(note, inner)]),
    );
    if (!body.digest || within.some((parts) => parts.includes(undefined))) return undefined;
    return digestOf(toJson([body.digest, digestOfDestinations(destinations), within]));
  }

  return async (note: Renderable, shown: ShownText): Promise<Rendering> => {
    const description = describe(note, note.embeds);
    if (!description) return renderAnew(note, shown);
    const key = digestOf(toJson([settings, description, note.path, shown.titleId]));
    const kept = table.get(key);
    const cut = kept?.indexOf('\n') ?? 0;
    const keptReads = kept?.toString('utf8', 0, cut);
    if (kept && keptReads && (await stillHold(JSON.parse(keptReads), context))) {
      table.set(key, kept);
      return { html: () => kept.toString('utf8', cut + 1), digest: () => digestOf(key + keptReads) };
    }
    const reads: Read[] = [];
    const html = await renderNote(passageOf(note, shown), recordReads(context, reads));
    table.set(key, Buffer.from(`${toJson(reads)}\n${html}`));
    return { html: () => html, digest: () => digestOf(key + toJson(reads)) };
  };
}

/** Several ask for one note's HTML in short order: whether its page has changed, the page, and the feed. */
const MAX_RECENT = 256;

export function createNoteRenderer(
  context: RenderContext,
  table: Table | undefined,
): { render: NoteRenderer; digestOfHtml: NoteRenderer } {
  const render = renderThrough(context, table);
  const byTitle = memoizeRecent(MAX_RECENT, (_note: Renderable) => new Map<string | undefined, Promise<Rendering>>());
  function renderingOf(note: Renderable, shown: ShownText = note.body): Promise<Rendering> {
    const known = byTitle(note);
    if (!known.has(shown.titleId)) known.set(shown.titleId, render(note, shown));
    return known.get(shown.titleId)!;
  }
  return {
    render: async (note, shown) => (await renderingOf(note, shown)).html(),
    digestOfHtml: async (note, shown) => (await renderingOf(note, shown)).digest(),
  };
}
