import type { Attachments } from '../attachments/attachments.ts';
import { ABOUT, HOME } from '../links/assign-slugs.ts';
import { excerptOf } from '../links/backlinks.ts';
import type { Excerpt } from '../links/excerpt.ts';
import { toSlug } from '../links/slug.ts';
import { parseTarget } from '../links/target.ts';
import type { Url } from '../links/urls.ts';
import type { SiteShape } from '../model/build-model.ts';
import type { Model, Note } from '../model/model.ts';
import { NOTE_WORDS, type RenderContext } from '../render/context.ts';
import { renderNote } from '../render/render-note.ts';
import type { Options } from './options.ts';
import type { SkyUrls } from './sky-files.ts';

export interface Sun {
  name: string;
  url: string;
  avatar(): Promise<string | undefined>;
  quotes: readonly string[];
}

export interface Backlink {
  note: Note;
  excerpt: Excerpt | undefined;
}

/** What pages and components can ask. All of it comes from the model. */
export interface Site {
  title: string;
  /** Whether the notes are the posts of an existing site. */
  isHosted: boolean;
  sun: Sun;
  notes: readonly Note[];
  homeUrl: Url;
  graphUrl: Url;
  aboutUrl: Url | undefined;
  sky: SkyUrls;
  noteAt(pathname: string): Note | undefined;
  noteWithSlug(slug: string): Note | undefined;
  backlinksOf(note: Note): Backlink[];
  render(note: Note): Promise<string>;
}

/** `/path` is within the site, so it gets the base. Anything else is already complete. */
function authorUrl(url: string, { urls, siteHas }: SiteShape): string {
  if (!parseTarget(url)) return url;
  const [, pathname = '', ending = ''] = /^([^?#]*)(.*)$/.exec(url) ?? [];
  return (
    (siteHas(toSlug(pathname)) === 'file' ? urls.file(toSlug(pathname)) : urls.page(urls.slugAt(pathname))) + ending
  );
}

export function createSite(
  model: Model,
  { title, author, trustHtml }: Options & { title: string },
  shape: SiteShape,
  { sky, attachments }: { sky: SkyUrls; attachments: Attachments },
): Site {
  const { urls } = shape;
  const mounted = (slug: string) => toSlug(`${shape.mount ?? HOME}/${slug}`);
  const about = mounted(ABOUT);
  const homeUrl = urls.page(mounted(HOME));
  const aboutUrl = model.bySlug.has(about) || shape.pages.includes(about) ? urls.page(about) : undefined;
  async function avatar(): Promise<string | undefined> {
    if (model.avatar?.kind === 'attachment') return (await attachments.picture(model.avatar.path))?.smallSrc;
    return model.avatar?.kind === 'site' ? model.avatar.href : author?.avatar;
  }
  const notes = [...model.notes.values()];
  const byId = new Map(notes.toReversed().flatMap((note) => note.ids.map((id) => [id, note] as const)));
  const context: RenderContext = { urls, ...attachments, trustHtml, words: NOTE_WORDS };
  return {
    title,
    isHosted: shape.hosted !== undefined,
    sun: {
      name: author?.name ?? title,
      url: author?.url ? authorUrl(author.url, shape) : (aboutUrl ?? homeUrl),
      avatar,
      quotes: author?.quotes ?? [],
    },
    notes,
    homeUrl,
    graphUrl: urls.page(mounted('graph')),
    aboutUrl,
    sky,
    noteAt: (pathname) => model.bySlug.get(urls.slugAt(pathname)),
    noteWithSlug: (slug) => model.bySlug.get(toSlug(slug)) ?? byId.get(slug),
    backlinksOf: ({ path }) =>
      (model.backlinks.get(path) ?? []).map((connection) => ({
        note: model.notes.get(connection.source)!,
        excerpt: excerptOf(connection),
      })),
    render: ({ body: { tree }, destinations, embeds }) => renderNote({ tree, destinations, embeds }, context),
  };
}
