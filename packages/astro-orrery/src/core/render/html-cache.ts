import type { Root } from 'mdast';
import { digestOf, type Table } from '../cache.ts';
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

const toJson = (answer: unknown): string => JSON.stringify(answer ?? null);

/**
 * Renders notes through a table. A note's HTML is used again if its text, where its links lead and all that it
 * embeds are the same, and the site still answers alike about its pictures, files, tags and queries.
 * A site's own plugins can depend on anything, so with them every note is rendered.
 */
function renderThrough(context: RenderContext, table: Table | undefined): NoteRenderer {
  if (!table || context.remark || context.rehype)
    return (note, shown = note.body) => renderNote(passageOf(note, shown), context);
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

  return async (note, shown = note.body) => {
    const description = describe(note, note.embeds);
    if (!description) return renderNote(passageOf(note, shown), context);
    const key = digestOf(toJson([settings, description, note.path, shown.titleId]));
    const kept = table.get(key);
    const cut = kept?.indexOf('\n') ?? 0;
    if (kept && (await stillHold(JSON.parse(kept.toString('utf8', 0, cut)), context))) {
      table.set(key, kept);
      return kept.toString('utf8', cut + 1);
    }
    const reads: Read[] = [];
    const html = await renderNote(passageOf(note, shown), recordReads(context, reads));
    table.set(key, Buffer.from(`${toJson(reads)}\n${html}`));
    return html;
  };
}

/** Several ask for one note's HTML in short order: whether its page has changed, the page, and the feed. */
const MAX_RECENT = 256;

export function createNoteRenderer(context: RenderContext, table: Table | undefined): NoteRenderer {
  const render = renderThrough(context, table);
  /** Oldest first. */
  const recent = new Map<Renderable, { titleId: string | undefined; html: Promise<string> }>();
  return (note, shown = note.body) => {
    const known = recent.get(note);
    if (known && known.titleId === shown.titleId) return known.html;
    if (recent.size === MAX_RECENT) recent.delete(recent.keys().next().value!);
    const html = render(note, shown);
    recent.set(note, { titleId: shown.titleId, html });
    return html;
  };
}
