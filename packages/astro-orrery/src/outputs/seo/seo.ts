import { lookup } from 'mrmime';
import type { SocialPicture } from '../../core/attachments/attachments.ts';
import { NO_CACHE } from '../../core/cache.ts';
import { memoize } from '../../core/collections.ts';
import { HOME } from '../../core/index/assign-slugs.ts';
import { CATEGORIES } from '../../core/index/list-slugs.ts';
import type { Note } from '../../core/index/note-index.ts';
import { oldFeedName } from '../../core/index/old-addresses.ts';
import { type Slug, toSlug } from '../../core/index/slug.ts';
import { TAGS } from '../../core/index/tags.ts';
import { lazily, type OutputFile, type Outputs } from '../../core/output-file.ts';
import type { NoteDate } from '../../core/source/dates.ts';
import type { Graph } from '../../graph/graph.ts';
import type { Blog } from '../blog/blog.ts';
import { withoutTitleHeading } from '../blog/title-heading.ts';
import { writeFeed } from '../feed/feed.ts';
import type { Site } from '../site.ts';
import { locateNamedFonts } from './cards/font-files.ts';
import { CARD_SIZE, planCards } from './cards/social-cards.ts';
import { completeHead, isIndexable } from './head-tags.ts';
import { feedPath, ROBOTS, sitemapPath } from './paths.ts';
import type { SeoRules } from './rules.ts';
import { type BuiltPage, planSitemap, type SitemapPages } from './sitemap.ts';

/** Its size and type are stated where they are known, since some link previews show no picture without them. */
interface PreviewPicture {
  src: string;
  type: string | undefined;
  width?: number;
  height?: number;
}

/** What crawlers, feed readers and social sites get. */
export interface Seo {
  /** With an absolute `src`. There is none without `site`, unless the cover is on another site. */
  pictureOf(note: Note | undefined): Promise<PreviewPicture | undefined>;
  /** Gives a page in the project's layout the head tags that the layout did not write. */
  completeHead(page: string, tags: string): string;
  /** The sitemap, with those of the built pages that are the project's own and open to search engines. */
  sitemapFiles(findBuilt?: () => readonly BuiltPage[]): Outputs['files'];
  files(): Promise<Outputs['files']>;
  checkCards(): Promise<Outputs['diagnostics']>;
}

const UNREAD_BY_CRAWLERS = /^[^?#]*\.(?:svgz?|avif|bmp|webp|hei[cf]|tiff?|jxl)(?:[?#]|$)/i;

/** In a link preview, its `socialImage` takes the place of its cover. */
const asShared = (note: Note): Note => (note.socialImage ? { ...note, cover: note.socialImage } : note);

export function createSeo(site: Site, blog: Blog, graph: Graph, rules: SeoRules): Seo {
  const { origin, routedPages = [], isOwnFile = () => false, cache = NO_CACHE } = rules;
  const { urls, mount, options } = blog;
  const isPublic = ({ isDraft, isLocked }: Note) => !isDraft && !isLocked;
  const cards = origin
    ? planCards({
        graph,
        title: site.title,
        lang: blog.lang,
        host: new URL(origin).host,
        hasNoteCards: options.socialCards,
        named: locateNamedFonts(options.cardFonts, options.vault!),
        cache,
      })
    : undefined;
  const cardOf = cards && memoize(cards.of);
  const addressOf = memoize((outputPath: string) => new URL(urls.file(outputPath), origin).href);

  /** A cover in the public folder or on another site, which is named as it is. */
  async function linkedCoverOf(note: Note | undefined): Promise<PreviewPicture | undefined> {
    const cover = note && (await blog.coverOf(asShared(note)));
    if (!cover || UNREAD_BY_CRAWLERS.test(cover.src) || !URL.canParse(cover.src, origin)) return undefined;
    const url = new URL(cover.src, origin);
    const type = lookup(url.pathname);
    return url.protocol.startsWith('http')
      ? { src: url.href, type: type?.startsWith('image/') ? type : undefined }
      : undefined;
  }

  /** The file that Orrery makes for a page's link preview, if its picture is one. */
  async function ownPictureOf(note: Note | undefined): Promise<SocialPicture | undefined> {
    if (!cardOf) return undefined;
    const cover = note && (await blog.socialCoverOf(asShared(note)));
    return cover ?? ((await linkedCoverOf(note)) ? undefined : { ...cardOf(starOf(note)), ...CARD_SIZE });
  }

  const starOf = (note: Note | undefined): number | undefined =>
    note && options.socialCards && isPublic(note) && note.url !== site.homeUrl ? site.indexOf(note) : undefined;

  function feed(origin: string): Promise<string> {
    const posts = blog.posts.filter(isPublic);
    return writeFeed({
      title: site.title,
      description: options.description,
      author: options.author?.name,
      lang: blog.lang,
      origin,
      homeUrl: site.homeUrl,
      feedUrl: urls.file(feedPath(mount)),
      notes: posts.length > 0 ? posts : blog.byRank.filter((note) => isPublic(note) && note.url !== site.homeUrl),
      drafts: new Set(site.notes.filter(({ isDraft }) => isDraft).map(({ path }) => path)),
      render: (note) => site.render(note, withoutTitleHeading(note)),
    });
  }

  function projectPages(built: readonly BuiltPage[]): Slug[] {
    // A route such as `[...path]` matches every other page too.
    const known = new Set<string>([...routedPages, ...blog.lists.keys(), ...site.notes.map(({ slug }) => slug)]);
    return built
      .filter(({ slug, file }) => !known.has(slug) && !isOwnFile(file) && !/(?:^|\/)(?:404|500)$/.test(slug))
      .filter(({ read }) => isIndexable(read()))
      .map(({ slug }) => slug);
  }

  function pages(built: readonly BuiltPage[]): SitemapPages {
    const lists = [...blog.lists.values()].filter(
      ({ kind, items }) => kind !== 'backlinks' && (items.length === 0 || items.some(isPublic)),
    );
    const empty = [site.tags.length === 0 && TAGS, blog.categories.length === 0 && CATEGORIES];
    const isEmptyIndex = (slug: Slug) => empty.some((name) => name && slug === toSlug(`${mount}/${name}`));
    const slugs = [
      ...routedPages.filter((slug) => !isEmptyIndex(slug)),
      ...lists.map(({ slug }) => slug),
      ...projectPages(built),
    ];
    const within = slugs.filter((slug) => mount === HOME || `${slug}/`.startsWith(`${mount}/`));
    return new Map<string, NoteDate | undefined>([
      ...within.map((slug) => [urls.page(slug), undefined] as const),
      ...site.notes.filter(isPublic).map(({ url, date, updated }) => [url, updated ?? date] as const),
    ]);
  }

  function sitemapFiles(findBuilt = (): readonly BuiltPage[] => []): Outputs['files'] {
    if (!blog.has('sitemap') || !origin || isOwnFile(sitemapPath(mount))) return new Map();
    const planned = [...planSitemap(pages(findBuilt()), origin, mount, urls)];
    return new Map(planned.filter(([path]) => !isOwnFile(path)).map(([path, write]) => [path, lazily(write)]));
  }

  function robots(): string {
    const outputPath = sitemapPath(mount);
    const hasSitemap = origin && (blog.has('sitemap') || isOwnFile(outputPath));
    return `User-agent: *\nAllow: /\n${hasSitemap ? `\nSitemap: ${new URL(urls.file(outputPath), origin)}\n` : ''}`;
  }

  return {
    completeHead,
    sitemapFiles,
    async pictureOf(note) {
      const own = await ownPictureOf(note);
      if (!own) return linkedCoverOf(note);
      return {
        src: addressOf(own.outputPath),
        type: 'image/jpeg',
        width: own.width,
        height: own.height,
      };
    },
    async checkCards() {
      const stars: number[] = [];
      for (const note of cards && options.socialCards ? site.notes : []) {
        const star = starOf(note);
        if (star !== undefined && (await ownPictureOf(note))?.file === cardOf!(star).file) stars.push(star);
      }
      return cards?.check(stars) ?? [];
    },
    async files() {
      const files = new Map<string, OutputFile>();
      const oldFeed = oldFeedName(options.movedFrom);
      // A feed reader follows no redirect that a static file can make, so the old address has a copy.
      for (const outputPath of [feedPath(mount), ...(oldFeed ? [toSlug(`${mount}/${oldFeed}`)] : [])])
        if (blog.has('rss') && origin)
          files.set(
            outputPath,
            lazily(() => feed(origin)),
          );
      if (blog.has('robots') && mount === HOME) files.set(ROBOTS, { text: robots() });
      for (const [outputPath, file] of sitemapFiles()) files.set(outputPath, file);
      if (cardOf) {
        for (const note of [undefined, ...site.notes]) {
          const own = await ownPictureOf(note);
          if (own) files.set(own.outputPath, own.file);
        }
      }
      return new Map([...files].filter(([outputPath]) => !isOwnFile(outputPath)));
    },
  };
}
