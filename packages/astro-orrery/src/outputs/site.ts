import type { Root as HtmlTree } from 'hast';
import type { Attachments } from '../core/attachments/attachments.ts';
import type { Table } from '../core/cache.ts';
import { once } from '../core/collections.ts';
import { ABOUT, HOME } from '../core/index/assign-slugs.ts';
import { type Connection, excerptOf } from '../core/index/backlinks.ts';
import type { Excerpt } from '../core/index/excerpt.ts';
import { tagFinder } from '../core/index/find-tag.ts';
import type { Note, NoteIndex } from '../core/index/note-index.ts';
import type { LinkResolver } from '../core/index/resolve-link.ts';
import { hasTheme, type SiteShape } from '../core/index/site-shape.ts';
import { toSlug } from '../core/index/slug.ts';
import { type IndexedTag, indexTags, TAGS } from '../core/index/tags.ts';
import { parseTarget } from '../core/index/target.ts';
import type { Url } from '../core/index/urls.ts';
import type { RenderContext } from '../core/render/context.ts';
import { createNoteRenderer, type ShownText } from '../core/render/html-cache.ts';
import { createPlugins } from '../core/render/plugins.ts';
import { type Passage, renderTree } from '../core/render/render-note.ts';
import { type VaultPath, vaultPath } from '../core/source/path.ts';
import { findNeighbours, type Neighbours } from '../graph/neighbours.ts';
import { BRIGHTEST_COUNT, createSurroundings, type Surroundings } from '../graph/surroundings.ts';
import type { Options } from '../options/options.ts';
import type { Model } from './model.ts';
import { PAGEFIND_SCRIPT } from './search/location.ts';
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

export interface Tag extends IndexedTag {
  count: number;
  /** Only the theme has tag pages, so in site mode there is none. */
  url: Url | undefined;
}

/** What pages and components can ask. All of it comes from the model. */
export interface Site extends Surroundings<Note> {
  title: string;
  /** Whether the notes are the posts of an existing site. */
  isHosted: boolean;
  sun: Sun;
  /** The site's own texts for the interface. */
  words: NonNullable<Options['words']>;
  notes: readonly Note[];
  /** Whether it has nothing to show, even behind a password. */
  isEmpty: boolean;
  homeUrl: Url;
  graphUrl: Url;
  aboutUrl: Url | undefined;
  sky: SkyUrls;
  /** The colours that the site fixes for groups of notes. */
  colors: Readonly<Record<string, string>>;
  /** Where Pagefind is, or in a host's site may be once it is built. Undefined where there is known to be none. */
  pagefindUrl: Url | undefined;
  /** Whether Orrery makes that index. One that the site brings along wins. */
  isIndexed?: boolean;
  /** The few notes with the highest rank, for a sky that cannot be drawn. */
  brightest: readonly { title: string; url: Url }[];
  tags: readonly Tag[];
  /** The page of all tags. */
  tagsUrl: Url | undefined;
  tagUrl(name: string): Url | undefined;
  /** In the order of `notes`. */
  neighbours: readonly Neighbours[];
  /** A note's place in `notes`. */
  indexOf(note: Note): number;
  /** Whether a route names this very address, as it does a project's own page and none of the theme's many lists. */
  isRouted(pathname: string): boolean;
  noteAt(pathname: string): Note | undefined;
  noteWithSlug(slug: string): Note | undefined;
  backlinksOf(note: Note): Backlink[];
  /** What its notes are rendered with. */
  context: RenderContext;
  /** `shown` is the note's whole text, unless the page leaves its title out. */
  render(note: Note, shown?: ShownText): Promise<string>;
  /** Changes whenever `render` gives other HTML. */
  digestOfHtml(note: Note, shown?: ShownText): Promise<string>;
  /** For the pieces of a post that its host cannot render. */
  renderTree(passage: Passage): Promise<HtmlTree>;
}

/** `/path` is within the site, so it gets the base. Anything else is already complete. */
export function addressWithin(url: string, { urls, siteHas }: SiteShape): string {
  if (!parseTarget(url)) return url;
  const [, pathname = '', ending = ''] = /^([^?#]*)(.*)$/.exec(url) ?? [];
  return (
    (siteHas(toSlug(pathname)) === 'file' ? urls.file(toSlug(pathname)) : urls.page(urls.slugAt(pathname))) + ending
  );
}

/** Only the first few of thousands are shown with their excerpts. */
class LazyBacklink implements Backlink {
  readonly note: Note;
  readonly #connection: Connection;

  constructor(note: Note, connection: Connection) {
    this.note = note;
    this.#connection = connection;
  }

  get excerpt(): Excerpt | undefined {
    return excerptOf(this.#connection);
  }
}

export const backlinksIn = ({ backlinks, notes }: NoteIndex, { path }: Note): Backlink[] =>
  (backlinks.get(path) ?? []).map((connection) => new LazyBacklink(notes.get(connection.source)!, connection));

/** The site's own remark and rehype plugins, for the notes that `noteAt` finds. */
export function pluginsOf(
  { remarkPlugins, rehypePlugins }: Options,
  noteAt: (path: VaultPath) => Note | undefined,
): Pick<RenderContext, 'remark' | 'rehype'> {
  const fileAt = (path: string) => noteAt(vaultPath(path))?.pluginFile;
  return {
    remark: createPlugins('remarkPlugins', remarkPlugins, fileAt),
    rehype: createPlugins('rehypePlugins', rehypePlugins, fileAt),
  };
}

interface SiteParts extends Pick<RenderContext, 'features' | 'words'> {
  sky: SkyUrls;
  attachments: Attachments;
  pages: Table | undefined;
  resolve: LinkResolver;
}

export function createSite(
  model: Model,
  options: Options & { title: string },
  shape: SiteShape,
  { sky, attachments, pages, resolve, features, words: noteWords }: SiteParts,
): Site {
  const { title, author, graph, trustHtml, words = {} } = options;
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
  const indexes = new Map(notes.map(({ path }, index) => [path, index]));
  const tagPage = (slug: string) =>
    !hasTheme(shape) || options.pages.tags === false ? undefined : urls.page(mounted(`${TAGS}/${slug}`));
  const tags = indexTags(notes).map((tag) => ({ ...tag, count: tag.notes.length, url: tagPage(tag.slug) }));
  const findTag = tagFinder(tags);
  const mayHaveOwnIndex = !hasTheme(shape) || shape.siteHas(PAGEFIND_SCRIPT) === 'file';
  const isIndexed = !mayHaveOwnIndex && options.pages.search !== false && notes.length > 0;
  const neighbours = once(() => findNeighbours(model.graph));
  const indexOf = ({ path }: Note) => indexes.get(path)!;
  const context: RenderContext = {
    resolve: (target, from) => resolve(target, from).destination,
    urls,
    ...attachments,
    features,
    result: (key) => model.results.get(key),
    trustHtml,
    codeTheme: options.codeTheme,
    words: noteWords,
    tagUrl: (name) => findTag(name)?.url,
    ...pluginsOf(options, (path) => model.notes.get(path)),
  };
  return {
    title,
    isHosted: !hasTheme(shape),
    sun: {
      name: author?.name ?? title,
      url: author?.url ? addressWithin(author.url, shape) : (aboutUrl ?? homeUrl),
      avatar,
      quotes: author?.quotes ?? [],
    },
    words,
    notes,
    isEmpty: notes.length === 0 && options.passwords.length === 0,
    homeUrl,
    graphUrl: urls.page(mounted('graph')),
    aboutUrl,
    sky,
    colors: graph?.colors ?? {},
    pagefindUrl: mayHaveOwnIndex || isIndexed ? urls.file(PAGEFIND_SCRIPT) : undefined,
    isIndexed,
    brightest: model.graph.stars
      .toSorted((a, b) => b.rank - a.rank)
      .slice(0, BRIGHTEST_COUNT)
      .map(({ note: { title, url } }) => ({ title, url })),
    tags,
    tagsUrl: tagPage(''),
    tagUrl: (name) => findTag(name)?.url,
    get neighbours() {
      return neighbours();
    },
    indexOf,
    ...createSurroundings(notes, neighbours, indexOf),
    isRouted: (pathname) => shape.pages.includes(urls.slugAt(pathname)),
    noteAt: (pathname) => model.bySlug.get(urls.slugAt(pathname)),
    noteWithSlug: (slug) => model.bySlug.get(toSlug(slug)) ?? byId.get(slug),
    backlinksOf: (note) => backlinksIn(model, note),
    context,
    ...createNoteRenderer(context, pages),
    renderTree: (passage) => renderTree(passage, context),
  };
}
