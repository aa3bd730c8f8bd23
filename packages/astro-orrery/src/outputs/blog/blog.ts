import type { Attachments, SocialPicture } from '../../core/attachments/attachments.ts';
import type { Picture } from '../../core/attachments/picture-type.ts';
import { memoizeRecent } from '../../core/collections.ts';
import { HOME } from '../../core/index/assign-slugs.ts';
import { CATEGORIES } from '../../core/index/list-slugs.ts';
import type { Note } from '../../core/index/note-index.ts';
import type { SiteShape } from '../../core/index/site-shape.ts';
import { type Slug, toSlug } from '../../core/index/slug.ts';
import { TAGS } from '../../core/index/tags.ts';
import { parseTarget, targetKey } from '../../core/index/target.ts';
import type { Url, Urls } from '../../core/index/urls.ts';
import type { Outputs } from '../../core/output-file.ts';
import { compareDates } from '../../core/source/dates.ts';
import { foldName } from '../../core/source/path.ts';
import { createLocale, type Locale } from '../../i18n/locale.ts';
import type { Options } from '../../options/options.ts';
import type { PageName } from '../../options/theme-options.ts';
import type { CopiedFiles } from '../copied-files.ts';
import type { Model } from '../model.ts';
import type { Reading } from '../reading/reading.ts';
import type { RestrictedPages } from '../restricted/restricted-page.ts';
import { feedPath } from '../seo/paths.ts';
import type { SeoRules } from '../seo/rules.ts';
import { addressWithin, type Site } from '../site.ts';
import { createClaim } from './addresses.ts';
import { type Folder, indexFolders } from './folders.ts';
import { ARCHIVE, type Category, FOLDERS, type List, planLists } from './lists.ts';
import { createMentionFinder, type Mention } from './mentions.ts';
import type { SightingsFinder } from './mentions-sightings.ts';
import { createRelatedFinder } from './related.ts';
import { createTree, type Tree } from './tree-files.ts';
import { createTreeLayout } from './tree-layout.ts';

/** A note's page asks again what its inputs have just asked. */
const MAX_RECENT = 8;

interface Link {
  text: string;
  url: string;
}

/** What the theme needs beyond what any component can ask of the site. */
export interface Blog extends Locale {
  options: Options;
  urls: Urls;
  mount: Slug;
  has(page: PageName): boolean;
  /** Whether the theme's route for tags has an address. A note may be there, as its tag's page. */
  isAmongTags(slug: Slug): boolean;
  /** The dated notes, newest first, without the home and about pages. */
  posts: readonly Note[];
  /** All notes, the best connected first. */
  byRank: readonly Note[];
  folders: ReadonlyMap<string, Folder>;
  lists: ReadonlyMap<Slug, List>;
  categories: readonly Category[];
  navigation: Link[];
  social: Link[];
  /** The theme's lists that have something in them, for the footer. */
  indexes: Link[];
  treeUrl: Url;
  treeTrailTo: Tree['trailTo'];
  feedUrl: Url | undefined;
  faviconUrl: Url | undefined;
  logoUrl: Url | undefined;
  reading: Reading;
  mentionsOf(note: Note): Mention[];
  relatedTo(note: Note): Note[];
  files: Outputs['files'];
  /** The pages for some readers only, which are in nothing else here. */
  restricted(): RestrictedPages;
  folderUrl(folder: Folder): Url | undefined;
  categoryUrl(name: string): Url | undefined;
  /** Where the backlinks are listed, if they are too many for the note's page. */
  backlinksUrl(note: Note): Url | undefined;
  /** By date among posts, else by title within the folder. */
  neighboursOf(note: Note): { previous: Note | undefined; next: Note | undefined };
  /** Where an address in one of a note's properties leads. */
  follow(note: Note, url: string): string | undefined;
  coverOf(note: Note): Promise<Picture | undefined>;
  /** A copy for link previews, if the cover is a picture in the vault. */
  socialCoverOf(note: Note): Promise<SocialPicture | undefined>;
}

interface BlogParts extends Pick<Blog, 'reading' | 'restricted'> {
  attachments: Attachments;
  sightings: SightingsFinder;
  copied: CopiedFiles;
}

export function createBlog(
  site: Site,
  model: Model,
  options: Options,
  shape: SiteShape & SeoRules,
  { attachments, sightings, copied, reading, restricted }: BlogParts,
): Blog {
  const { urls, mount = HOME } = shape;
  const locale = createLocale(options.lang, options.words?.theme);
  const has = (page: PageName) => options.pages[page] !== false;
  const mounted = (path: string) => toSlug(`${mount}/${path}`);
  const byTitle = site.notes.filter(({ url }) => url !== site.homeUrl).sort((a, b) => locale.compare(a.title, b.title));
  const isPost = ({ date, url }: Note) => date !== undefined && url !== site.aboutUrl;
  const posts = byTitle.filter(isPost).sort((a, b) => compareDates(b.date!, a.date!));
  const ordered = [...posts, ...byTitle.filter((note) => !isPost(note))];
  const claim = createClaim([...model.bySlug.keys(), ...shape.pages, mount], shape.files);
  const folders = indexFolders(site.notes, {
    rootSlug: mounted(FOLDERS),
    prefix: mounted(shape.prefix),
    claim,
    compare: locale.compare,
  });
  const sources = { model, posts, ordered, folders: folders.values(), tags: site.tags, mount, claim, has };
  const { lists, categories, backlinkPages } = planLists(sources);
  const tree = createTree(has('folders') ? folders : new Map(), urls, createTreeLayout(options.tree));

  const neighbours = new Map<Note, ReturnType<Blog['neighboursOf']>>();
  for (const notes of [...[...folders.values()].map((folder) => folder.notes), posts.toReversed()])
    for (const [index, note] of notes.entries())
      neighbours.set(note, { previous: notes[index - 1], next: notes[index + 1] });

  const linkTo = (word: Parameters<Locale['say']>[0], url: string | false | undefined): Link[] =>
    url ? [{ text: locale.say(word), url }] : [];
  const archive = linkTo('archive', has('archive') && ordered.length > 0 && urls.page(mounted(ARCHIVE)));
  const tags = linkTo('tags', site.tags.length > 0 && site.tagsUrl);
  const sky = linkTo('sky', has('graph') && site.graphUrl);
  const about = linkTo('about', site.aboutUrl);
  const within = (links: readonly Link[]) => links.map(({ text, url }) => ({ text, url: addressWithin(url, shape) }));

  function destinationOf({ destinations }: Note, url: string) {
    const target = parseTarget(url);
    return target && (destinations.get(targetKey(target)) ?? { kind: 'missing' as const });
  }

  function follow(note: Note, url: string): string | undefined {
    const destination = destinationOf(note, url);
    if (!destination) return /^(?:https?:\/\/|mailto:)/i.test(url) ? url : undefined;
    return destination.kind === 'note' || destination.kind === 'site' ? destination.href : undefined;
  }

  // A feed's addresses must be whole, so Orrery writes none without the site's own.
  const hasFeed = has('rss') && (shape.origin || shape.isOwnFile?.(feedPath(mount)));
  const feedUrl = hasFeed ? urls.file(feedPath(mount)) : undefined;
  const blog: Blog = {
    ...locale,
    options,
    urls,
    mount,
    has,
    isAmongTags: (slug) => slug.startsWith(`${mounted(TAGS)}/`) && shape.files.includes(mounted(TAGS)),
    posts,
    byRank: model.graph.stars.toSorted((a, b) => b.rank - a.rank).map(({ note }) => model.notes.get(note.path)!),
    folders,
    lists,
    categories: [...categories.values()].sort((a, b) => locale.compare(a.name, b.name)),
    navigation: options.navigation ? within(options.navigation) : [...archive, ...tags, ...sky, ...about],
    social: within(options.socialLinks),
    indexes: [
      ...archive,
      ...linkTo('categories', categories.size > 0 && urls.page(mounted(CATEGORIES))),
      ...linkTo('folders', has('folders') && urls.page(mounted(FOLDERS))),
      ...tags,
      ...sky,
      ...linkTo('feed', feedUrl),
    ],
    feedUrl,
    faviconUrl: copied.favicon === undefined ? undefined : urls.file(copied.favicon),
    logoUrl: copied.logo === undefined ? undefined : urls.file(copied.logo),
    reading,
    mentionsOf: memoizeRecent(MAX_RECENT, createMentionFinder(model, sightings)),
    relatedTo: memoizeRecent(MAX_RECENT, createRelatedFinder(model)),
    treeUrl: tree.url,
    treeTrailTo: tree.trailTo,
    files: tree.files,
    restricted,
    folderUrl: (folder) => (has('folders') || folder.note ? (folder.note?.url ?? urls.page(folder.slug)) : undefined),
    categoryUrl(name) {
      const category = categories.get(foldName(name));
      return category && urls.page(category.slug);
    },
    backlinksUrl: (note) => (backlinkPages.has(note) ? urls.page(backlinkPages.get(note)!) : undefined),
    neighboursOf: (note) => neighbours.get(note) ?? { previous: undefined, next: undefined },
    follow,
    async socialCoverOf(note) {
      const destination = note.cover ? destinationOf(note, note.cover) : undefined;
      return destination?.kind === 'attachment' ? attachments.socialPicture(destination.path) : undefined;
    },
    async coverOf(note) {
      if (!note.cover) return undefined;
      const destination = destinationOf(note, note.cover);
      const own = restricted().bySlug.get(note.slug)?.attachments ?? attachments;
      if (destination?.kind === 'attachment') return own.picture(destination.path);
      const src = destination?.kind !== 'note' && follow(note, note.cover);
      return src ? { src } : undefined;
    },
  };
  return blog;
}
