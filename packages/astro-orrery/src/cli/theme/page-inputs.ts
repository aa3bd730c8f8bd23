import type { Publication } from '../../build/publication.ts';
import { digestOf } from '../../core/cache.ts';
import { memoize, once } from '../../core/collections.ts';
import { digestOfDestinations } from '../../core/index/destination-digest.ts';
import type { Note } from '../../core/index/note-index.ts';
import type { Slug } from '../../core/index/slug.ts';
import type { NoteDate } from '../../core/source/dates.ts';
import { trailOf } from '../../outputs/blog/folders.ts';
import { withoutTitleHeading } from '../../outputs/blog/title-heading.ts';

export type PageSources = Pick<Publication, 'site' | 'blog' | 'seo'>;

/** Stands for all that any page can show of a note, but its HTML. */
function digestOfNote({ body, destinations, embeds: _embeds, pluginFile: _file, ...facts }: Note): string {
  return digestOf(JSON.stringify([facts, body.digest ?? body.references, digestOfDestinations(destinations)]));
}

/** What every page shows alike. `rules` is whatever else the caller gives each page. */
async function digestOfFrame({ site, blog: getBlog }: PageSources, rules: unknown): Promise<string> {
  const blog = getBlog();
  const { analytics, styles } = blog.reading;
  const frame = [
    rules,
    // A digest in the cache must not serve to try passwords against.
    { ...blog.options, passwords: undefined },
    [site.title, site.words, site.colors, site.sun, await site.sun.avatar(), site.isEmpty, site.isHosted],
    [site.homeUrl, site.aboutUrl, site.sky, site.pagefindUrl, site.isIndexed],
    [blog.mount, blog.navigation, blog.social, blog.indexes, blog.folderUrl(blog.folders.get('')!)],
    [blog.treeUrl, blog.feedUrl, blog.faviconUrl, blog.logoUrl, analytics, (await styles?.())?.urls],
    // For a language that Node lacks, these follow the machine's.
    [blog.lang, blog.dir, blog.day('2000-01-31' as NoteDate), blog.number(1000)],
  ];
  return digestOf(JSON.stringify(frame));
}

/**
 * Returns a function that gives a digest of all that a note's page reads, so that the same digest means the same page.
 * Other pages have none: the lists are few, and a restricted page is never kept in any form.
 * When the theme asks something new of a note's page, it must be asked here too. A test sees to that.
 */
export function createInputDigester(sources: PageSources, rules: unknown): (slug: Slug) => Promise<string | undefined> {
  const { site } = sources;
  const frame = once(() => digestOfFrame(sources, rules));
  const stampOf = memoize((note: Note | undefined) => note && digestOfNote(note));

  return async (slug) => {
    const [note, blog] = [site.noteWithSlug(slug), sources.blog()];
    if (!note?.body.digest || blog.lists.has(slug) || blog.restricted().bySlug.has(slug)) return undefined;
    // Its sky names the brightest notes of the whole vault.
    if (note.url === site.homeUrl) return undefined;
    const { previous, next } = blog.neighboursOf(note);
    const inputs = [
      [await frame(), slug, stampOf(note), await site.digestOfHtml(note, withoutTitleHeading(note))],
      note.cover && (await blog.coverOf(note)),
      await sources.seo().pictureOf(note),
      note.tags.map(site.tagUrl),
      note.category && blog.categoryUrl(note.category),
      note.shownProperties.map(({ values }) => values.flat().map(({ url }) => url && blog.follow(note, url))),
      trailOf(blog.folders.get(note.folder)).map((folder) => [folder.name, blog.folderUrl(folder), folder.note?.path]),
      blog.treeTrailTo(note.folder, note),
      site.describeNeighbours(note),
      [site.backlinksOf(note).map((backlink) => stampOf(backlink.note)), blog.backlinksUrl(note)],
      blog.mentionsOf(note).map((mention) => [stampOf(mention.note), mention.excerpt]),
      blog.relatedTo(note).map(stampOf),
      [stampOf(previous), stampOf(next)],
      blog.reading.discussionOf(note.slug),
    ];
    return digestOf(JSON.stringify(inputs));
  };
}
