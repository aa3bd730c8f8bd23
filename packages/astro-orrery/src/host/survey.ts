import { join } from 'node:path';
import { type Diagnostic, diagnose, reasonOf } from '../core/diagnostics/diagnostic.ts';
import { type Slug, slugOfPageFile, toSlug } from '../core/index/slug.ts';
import { nearestWord } from '../core/index/suggest.ts';
import { decodeLeniently } from '../core/index/target.ts';
import { pathFrom } from '../core/system/disk.ts';
import type { EntryUrl } from '../options/collection-entry.ts';
import { type Collection, findCollections, findContentConfig, type Project } from './collections.ts';
import type { Entry } from './entries.ts';
import { createUrlInferrer, fromPattern } from './entry-urls.ts';
import { joinLoaded, type Loaded } from './loaded-entries.ts';

/** The `collections` option. */
export type CollectionUrls = Record<string, string | EntryUrl | false>;

export interface Post extends Entry {
  slug: Slug;
  /** Whether that address is from the options. */
  isGiven: boolean;
  /** Set once a trial build has shown that the site holds the post back. */
  hasNoPage?: boolean;
}

/** A collection's entries whose addresses cannot be read from the source of the site's pages. */
interface Unplaced {
  folder: string;
  entries: Entry[];
  /** The warning of this, which no longer holds once they are placed. */
  doubt: Diagnostic | undefined;
}

export interface Survey {
  /** The entries that are expected to have a page. */
  posts: Post[];
  unplaced?: Unplaced[];
  /** The entries for which the options give no address. */
  declined?: Entry[];
  folders: string[];
  diagnostics: Diagnostic[];
  /** The warning that there is no post at all. */
  emptiness?: Diagnostic;
}

/** The `collections` option, to paste. Each value is source code. */
export function spellCollections(values: readonly (readonly [collection: string, value: string])[]): string {
  const members = values.map(([name, value]) => `${/^\w+$/.test(name) ? name : `'${name}'`}: ${value}`);
  return `orrery({ collections: { ${members.join(', ')} } })`;
}

export const setUrlHint = (name: string): string =>
  `Give their URLs: ${spellCollections([[name, `'/${name}/[slug]/'`]])}. A function works too, and false leaves the collection out.`;

/** Finds the site's posts and their addresses, as they are now. */
export function surveyPosts(project: Project, given: CollectionUrls, loaded?: Loaded): Survey {
  const { collections: found, failure } = findCollections(project);
  const { collections, entriesOf } = joinLoaded(found, project.root, loaded);
  const survey: Survey & { unplaced: Unplaced[]; declined: Entry[] } = {
    posts: [],
    unplaced: [],
    declined: [],
    folders: [],
    diagnostics: [],
  };
  const configFile = findContentConfig(project.srcDir) ?? join(project.srcDir, 'content.config.ts');
  function warn(message: string, hint: string, file = configFile): Diagnostic {
    const warning = diagnose(pathFrom(project.root, file), { code: 'unknown-url', message, hint });
    survey.diagnostics.push(warning);
    return warning;
  }
  const infer = createUrlInferrer(project);
  const unshown: string[] = [];

  function guess(collection: Collection): { urlOf?: EntryUrl; doubt?: Diagnostic } {
    const { name, kind } = collection;
    const inference = infer(collection);
    if (inference.kind === 'found') return inference;
    if (inference.kind === 'none') unshown.push(name);
    if (inference.kind === 'none' || kind === 'loaded') return {};
    const message = `Orrery cannot tell where this page puts the entries of "${name}", so they are left out.`;
    return { doubt: warn(message, setUrlHint(name), join(project.srcDir, 'pages', inference.page)) };
  }

  function addPosts(collection: Collection, choice: string | EntryUrl | undefined): void {
    const isGiven = choice !== undefined;
    const { urlOf, doubt }: ReturnType<typeof guess> = isGiven
      ? { urlOf: typeof choice === 'string' ? fromPattern(choice) : choice }
      : guess(collection);
    if (urlOf) survey.folders.push(collection.folder);
    const unplaced: Entry[] = [];
    for (const entry of entriesOf(collection)) {
      const { id, filePath, data } = entry;
      const url = urlOf?.({ collection: collection.name, id, filePath, data });
      if (typeof url === 'string')
        survey.posts.push({ ...entry, slug: slugOfPageFile(decodeLeniently(url).normalize('NFC')), isGiven });
      else (isGiven ? survey.declined : unplaced).push(entry);
    }
    if (unplaced.length > 0) survey.unplaced.push({ folder: collection.folder, entries: unplaced, doubt });
  }

  for (const collection of collections) {
    const choice = Object.hasOwn(given, collection.name) ? given[collection.name] : undefined;
    try {
      if (choice !== false) addPosts(collection, choice);
    } catch (error) {
      warn(`The URLs of "${collection.name}" cannot be worked out: ${reasonOf(error)}`, setUrlHint(collection.name));
    }
  }

  const names = collections.map(({ name }) => name);
  for (const name of Object.keys(given).filter((each) => !names.includes(each))) {
    const nearest = nearestWord(name, names);
    const hint = nearest ? `Did you mean "${nearest}"?` : 'Orrery reads collections whose loader is glob().';
    warn(`The option "collections" names "${name}", but no such collection of Markdown files was found.`, hint);
  }
  if (failure && !(loaded?.isCurrent && loaded.entries.length > 0))
    warn(
      `Orrery cannot run this file, so it took each folder in "content" for a collection: ${failure}`,
      'Move what fails into a loader or a schema function.',
    );
  const [firstUnshown] = unshown;
  if (survey.posts.length === 0 && survey.diagnostics.length === 0) {
    survey.emptiness = firstUnshown
      ? warn(`Orrery found no page that shows the entries of "${firstUnshown}".`, setUrlHint(firstUnshown))
      : warn(
          'Orrery found no Markdown or MDX entries.',
          'Define a collection with glob(), or set the option "vault" to publish a folder of notes.',
        );
  }
  return survey;
}

/** Makes posts of the unplaced entries for which a page is found. The others of their collections have none. */
export function placeEntries(survey: Survey, findPages: (entries: readonly Entry[]) => (Slug | undefined)[]): Survey {
  let { posts, folders, diagnostics, unplaced = [] } = survey;
  // The largest first, since a post's page may show its author's entry too.
  for (const { folder, entries, doubt } of unplaced.toSorted((a, b) => b.entries.length - a.entries.length)) {
    const slugs = findPages(entries);
    if (slugs.every((slug) => slug === undefined)) continue;
    const placed = entries.map((entry, at): Post => {
      const slug = slugs[at];
      return {
        ...entry,
        isGiven: false,
        ...(slug === undefined ? { slug: toSlug(entry.id), hasNoPage: true } : { slug }),
      };
    });
    posts = [...posts, ...placed];
    folders = [...new Set([...folders, folder])];
    diagnostics = diagnostics.filter((each) => each !== doubt && each !== survey.emptiness);
  }
  return { posts, folders, diagnostics };
}
