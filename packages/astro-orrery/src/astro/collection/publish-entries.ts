import type { LoaderContext } from 'astro/loaders';
import type { Publication } from '../../build/publication.ts';
import type { Routes } from '../../build/survey-routes.ts';
import { type Diagnostic, diagnose, type Problem } from '../../core/diagnostics/diagnostic.ts';
import type { Note } from '../../core/index/note-index.ts';
import type { Entries } from '../../core/index/site-shape.ts';
import {
  failedNote,
  type NoteSource,
  type PublishedSource,
  type VaultContents,
} from '../../core/source/note-source.ts';
import type { VaultPath } from '../../core/source/path.ts';
import { fromPattern } from '../../host/entry-urls.ts';
import type { BuiltPages } from '../../host/shown-posts.ts';
import type { Post } from '../../host/survey.ts';
import type { EntryUrl } from '../../options/collection-entry.ts';
import { placePosts } from '../host/check-pages.ts';
import type { Addressed } from '../host/verify-addresses.ts';
import { assignIds, checkAddresses, slugOfUrl, takesOneSegment } from './addresses.ts';
import { checkSchema } from './check-schema.ts';
import { type Data, derivedProperties, typedProperties, withoutEmpty } from './entry-data.ts';

export interface Entry {
  id: string;
  note: Note;
  source: PublishedSource;
  /** As the schema left it. */
  data: Data;
}

export interface EntryRules {
  context: LoaderContext;
  url: string | EntryUrl;
  /** A picture's URL as the theme wants it. */
  toCover(url: string): string;
  routes: Routes;
  builtPages: BuiltPages | undefined;
  /** The content configuration, for diagnostics. */
  configFile: string;
  publish(contents: VaultContents, entries: Entries): Publication;
}

const HELD_BACK: Problem = {
  code: 'held-back',
  message: 'The site gives this note no page, so it is left out of the collection, its links and the graph.',
  hint: 'See what the page\'s getStaticPaths(), or the function in "url", asks of an entry.',
};

/** With what Orrery fills in, and then without, for a schema that is strict or means something else by those names. */
function versionsOf(note: Note, own: Data, source: PublishedSource, cover: string | undefined): Data[] {
  const isCover = (name: string) => /^(?:cover|image)$/i.test(name) && typeof [own[name]].flat()[0] === 'string';
  const typed = withoutEmpty(Object.entries(own).map(([name, value]) => [name, isCover(name) ? cover : value]));
  const { title, summary: description } = note;
  const filled = { ...withoutEmpty(Object.entries({ description, cover, image: cover })), ...typed };
  return [{ ...filled, ...derivedProperties(source, own), title }, { ...typed, title }, typed];
}

/**
 * Publishes the notes that fit the schema and that the site shows. The others are withheld like any private note,
 * before the index that counts is built. `vault` has its bases and canvases among its notes.
 */
export async function publishEntries(
  vault: VaultContents,
  { context, url, toCover, routes, builtPages, configFile, publish }: EntryRules,
): Promise<{ publication: Publication; entries: Entry[]; placed: Addressed }> {
  const sources = new Map(
    [...vault.notes].flatMap(([path, source]) => (source.kind === 'published' ? [[path, source] as const] : [])),
  );
  const properties = new Map([...sources].map(([path, source]) => [path, typedProperties(source)]));
  const urlOf = typeof url === 'string' ? fromPattern(url) : url;
  function entryOf(filePath: VaultPath, id: string) {
    const own = properties.get(filePath)!;
    const data = { ...own, ...derivedProperties(sources.get(filePath)!, own) };
    return { collection: context.collection, id, filePath, data };
  }
  const isFlat = [...sources.keys()].some((path) => takesOneSegment((id) => urlOf(entryOf(path, id)), routes));
  const { ids, diagnostics: ofIds } = assignIds(sources, isFlat);
  const notes = new Map<VaultPath, NoteSource>(vault.notes);
  const posts = new Map<VaultPath, Post>();
  const diagnostics: Diagnostic[] = [...vault.diagnostics, ...ofIds];

  function withhold(path: VaultPath, problems: Problem[]): void {
    notes.set(path, failedNote(problems, sources.get(path)!.properties.aliases));
    posts.delete(path);
  }

  const declined: ReturnType<typeof entryOf>[] = [];
  for (const filePath of sources.keys()) {
    const entry = entryOf(filePath, ids.get(filePath)!);
    const address = urlOf(entry);
    const unread = { entryPath: filePath, text: '', bodyOffset: 0, isGiven: false };
    if (typeof address === 'string') posts.set(filePath, { ...entry, ...unread, slug: slugOfUrl(address) });
    else declined.push(entry);
  }
  for (const { filePath } of declined) withhold(filePath, [HELD_BACK]);

  /** A base or a canvas has to be led to again, since the only note that did may have gone. */
  function contents(): VaultContents {
    const documents = [...(vault.documents ?? [])].map(
      ([path, document]) => [path, { ...document, read: () => notes.get(path) ?? document.read() }] as const,
    );
    const markdown = [...notes].filter(([path]) => !vault.documents?.has(path));
    return { ...vault, notes: new Map(markdown), documents: new Map(documents), diagnostics };
  }

  /** Returns whether any entry moved or went. */
  function placeEntries(): boolean {
    const expected = [...posts.values()];
    const found = builtPages && placePosts({ posts: expected, folders: [], diagnostics: [] }, builtPages, routes).posts;
    const warnings = checkAddresses(configFile, expected, found, routes);
    diagnostics.push(...warnings);
    for (const post of found ?? []) {
      if (post.hasNoPage) withhold(post.filePath, [HELD_BACK]);
      else posts.set(post.filePath, post);
    }
    return warnings.length > 0 || posts.size < expected.length;
  }

  // The data takes its cover and summary from an index, and the index depends on whose data fits.
  const reported = new Set<VaultPath>();
  let isPlaced = false;
  for (;;) {
    const publication = publish(contents(), posts);
    const entries: Entry[] = [];
    let hasChanged = false;
    for (const note of publication.site.notes) {
      const [id, source] = [ids.get(note.path)!, sources.get(note.path)!];
      const cover = note.cover ? await publication.blog().coverOf(note) : undefined;
      const versions = versionsOf(note, properties.get(note.path)!, source, cover && toCover(cover.src));
      const { data, problems } = await checkSchema(context, id, versions);
      if (data) entries.push({ id, note, source, data });
      else withhold(note.path, problems);
      const isNews = !data || (problems.length > 0 && !reported.has(note.path));
      if (data && isNews) diagnostics.push(...problems.map((problem) => diagnose(note.path, problem)));
      if (isNews) reported.add(note.path);
      hasChanged ||= isNews;
    }
    if (!isPlaced && placeEntries()) hasChanged = true;
    isPlaced = true;
    if (!hasChanged) return { publication, entries, placed: { posts: [...posts.values()], declined } };
  }
}
