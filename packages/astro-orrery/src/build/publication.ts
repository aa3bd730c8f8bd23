import { createAttachments } from '../core/attachments/attachments.ts';
import { drawingFormatOf } from '../core/attachments/drawing-hooks.ts';
import { digestOf, type Table } from '../core/cache.ts';
import { readClock } from '../core/clock.ts';
import { once } from '../core/collections.ts';
import { compareDiagnostics, reasonOf } from '../core/diagnostics/diagnostic.ts';
import type { Feature } from '../core/feature.ts';
import type { Arrangement } from '../core/index/arrangement.ts';
import { isImage } from '../core/index/attachment.ts';
import { buildIndex } from '../core/index/build-index.ts';
import type { Findings } from '../core/index/note-index.ts';
import type { LinkResolver } from '../core/index/resolve-link.ts';
import { hasTheme, type SiteShape, urlsAround } from '../core/index/site-shape.ts';
import { toSlug } from '../core/index/slug.ts';
import { parseTarget } from '../core/index/target.ts';
import type { OutputFile, Outputs } from '../core/output-file.ts';
import type { VaultContents } from '../core/source/note-source.ts';
import { pathFrom } from '../core/system/disk.ts';
import { FEATURES } from '../features/index.ts';
import { buildGraph } from '../graph/graph.ts';
import { toGraphJson } from '../graph/graph-json.ts';
import { NOTE_WORDS } from '../i18n/en/note.ts';
import type { VaultOptions } from '../options/options.ts';
import { setupError } from '../options/setup-error.ts';
import { type Blog, createBlog } from '../outputs/blog/blog.ts';
import { createProseReader, type ProseReader } from '../outputs/blog/mentions-sightings.ts';
import { checkTreePaths } from '../outputs/blog/tree-layout.ts';
import { assertNoPageIsReplaced, findCopiedFiles, withCopiedFiles } from '../outputs/copied-files.ts';
import type { Model } from '../outputs/model.ts';
import { createMovedIn } from '../outputs/moved-in.ts';
import { createReading } from '../outputs/reading/reading.ts';
import { type RedirectPages, type RedirectRules, redirectPages } from '../outputs/redirect-pages.ts';
import { divideVault, refuseRestricted } from '../outputs/restricted/audiences.ts';
import { createKeyring, type Key, saltOf } from '../outputs/restricted/key.ts';
import { findEntrance } from '../outputs/restricted/password-rules.ts';
import type { SeoRules } from '../outputs/seo/rules.ts';
import { createSeo, type Seo } from '../outputs/seo/seo.ts';
import { createSite, pluginsOf, type Site } from '../outputs/site.ts';
import { createSkyFiles, fileOfGraph } from '../outputs/sky-files.ts';
import { checkCase } from './case-conflicts.ts';
import { NOTHING_RESTRICTED, type OpenSite, publishRestricted, type Restricted } from './restricted.ts';
import { GRAPH_FILE } from './survey-routes.ts';

/** A publication once its slow steps, such as reading pictures, are done. */
export interface Finished {
  model: Model;
  restricted: Restricted;
  findings: Findings;
  /** The outputs that are not pages, by their place in the output folder. */
  files: ReadonlyMap<string, OutputFile>;
  /** The files that the options publish, though no note may use them, by their paths from the vault. */
  chosenFiles: readonly string[];
}

/** Everything that one state of the vault turns into. Pages need only `site`. */
export interface Publication {
  site: Site;
  /** Only the theme asks for it. */
  blog(): Blog;
  seo(): Seo;
  model: Model;
  restricted(): Restricted;
  resolve: LinkResolver;
  redirects(): RedirectPages;
  /** Spares the first note's page a long step that would hold up all else. */
  preparePages(): Promise<void>;
  finish(): Promise<Finished>;
  /** Those of its files that come from the vault. They are the slowest to make, and need not wait for the rest. */
  attachmentFiles(): Promise<Outputs['files']>;
  /** Apart from `finish`, because it starts a process that neither a check nor most edits need. */
  searchFiles(): Promise<Outputs['files']>;
}

export type PublicationShape = SiteShape & RedirectRules & SeoRules & { isDev?: boolean };

/** What one publication leaves for the next, so that an edit in dev costs little. */
interface Memory {
  arrangement?: Arrangement;
  prose: ProseReader;
}

export const createMemory = (): Memory => ({ prose: createProseReader() });

export interface Parts {
  ownFiles?: Outputs['files'];
  memory?: Memory;
  features?: readonly Feature[];
  /** Where rendered notes are kept, if not in the cache. */
  pages?: Table;
  keyOf?: (password: string) => Key;
  onSearchProgress?: (done: number, total: number) => void;
}

/** `options.vault` is the vault's real path by now. */
export function publish(
  vault: VaultContents,
  options: VaultOptions & { title: string },
  shape: PublicationShape,
  {
    ownFiles = new Map(),
    memory = createMemory(),
    features = FEATURES,
    pages: ownPages,
    onSearchProgress,
    keyOf = createKeyring(saltOf(options.title)),
  }: Parts,
): Publication {
  const rules = {
    features,
    clock: readClock(options.timeZone),
    words: { ...NOTE_WORDS, ...options.words?.note },
  };
  const audiences = hasTheme(shape) ? divideVault(vault, options.passwords, keyOf) : undefined;
  // From here on, but for `restricted`, there is only what everyone may see.
  const contents = audiences?.open ?? refuseRestricted(vault);
  const copied = findCopiedFiles(options, contents);
  const linkable = withCopiedFiles(shape, copied);
  const { index, findings, resolve, arrangement } = buildIndex(contents, linkable, rules, memory.arrangement);
  const { cache, isTransient } = shape;
  // Dev shows drafts, and never clears the cache of what is withheld later.
  const buildCache = isTransient ? undefined : cache;
  const model = {
    ...index,
    graph: buildGraph([...index.notes.values()], index.connections, buildCache?.table('graph'), options.graph?.colors),
  };
  memory.arrangement = arrangement;
  const { avatar } = model;
  if (avatar && avatar.kind !== 'site' && !(avatar.kind === 'attachment' && isImage(avatar.path))) {
    throw setupError(
      `Orrery's option "author.avatar" names no picture: "${options.author?.avatar}".`,
      'Give a file in the vault, a /path in the public folder, or an https URL.',
    );
  }
  const sky = createSkyFiles(model, shape.urls, () => site.sun);
  const attach: OpenSite['attach'] = (uses, resolveLink, kept) =>
    createAttachments(uses, {
      ...options,
      urls: shape.urls,
      drawing: drawingFormatOf(features),
      findPicture(url, from) {
        const target = parseTarget(url);
        const destination = target && resolveLink(target, from).destination;
        return destination?.kind === 'attachment' ? destination.path : undefined;
      },
      cache: kept,
    });
  const attachments = attach(model.attachments, resolve, cache);
  const urls = urlsAround(model.bySlug, shape);
  const pages = ownPages ?? buildCache?.table('pages');
  const site = createSite(model, options, { ...shape, urls }, { sky: sky.urls, attachments, pages, resolve, ...rules });
  const reading = createReading(site, options, contents, shape);
  const blog: () => Blog = once(() =>
    createBlog(
      site,
      model,
      options,
      { ...shape, urls },
      {
        attachments,
        copied,
        reading,
        restricted: () => restricted(),
        sightings: (notes) => memory.prose.find(notes, buildCache?.table('sightings')),
      },
    ),
  );
  const restricted = once(
    (): Restricted =>
      audiences
        ? publishRestricted(audiences, {
            index,
            attachments,
            context: site.context,
            shape: linkable,
            rules,
            lists: blog().lists.keys(),
            entrance: findEntrance(options.passwords),
            compare: blog().compare,
            attach,
            pluginsFor: (noteAt) => pluginsOf(options, noteAt),
          })
        : NOTHING_RESTRICTED,
  );

  const seo = once(() => createSeo(site, blog(), model.graph, shape));

  const attachmentOutputs = once(attachments.outputs);
  const attachmentFiles = async () => (await attachmentOutputs()).files;
  const { movedFrom, movedFolders } = options;
  const movedIn = once(
    () =>
      movedFrom &&
      createMovedIn({ vault: contents, model, site, blog: blog(), attachments }, { movedFrom, movedFolders }, shape),
  );

  async function finish(): Promise<Finished> {
    if (options.files.length > 0)
      assertNoPageIsReplaced(
        copied,
        [...shape.pages, ...model.bySlug.keys(), ...blog().lists.keys(), ...restricted().bySlug.keys()].map((slug) =>
          urls.fileOfPage(toSlug(slug)),
        ),
      );
    const graphFiles = new Map<string, OutputFile>([
      [
        GRAPH_FILE,
        fileOfGraph(
          model.graph,
          () => site.sun,
          () => JSON.stringify(toGraphJson(model.graph, site.sun)),
        ),
      ],
      ...sky.files,
      ...ownFiles,
      ...(hasTheme(shape) ? [...blog().files, ...(await seo().files())] : []),
      ...(movedIn()?.files ?? []),
      ...copied.files,
    ]);
    const ofCase = hasTheme(shape) ? checkCase(model, [...shape.pages, ...blog().lists.keys()]) : [];
    const parts: Outputs[] = [
      {
        files: graphFiles,
        diagnostics: [...findings.diagnostics, ...ofCase, ...checkTreePaths(options.tree, contents.notes.keys())],
      },
      { files: new Map(), diagnostics: hasTheme(shape) ? await seo().checkCards() : [] },
      ...(await Promise.all([
        attachmentOutputs(),
        ...(reading.styles ? [reading.styles()] : []),
        ...features.flatMap(
          ({ outputs }) =>
            outputs?.([...site.notes, ...model.pageless.values(), ...model.unlisted.values()], buildCache) ?? [],
        ),
      ])),
      ...(await restricted().outputs()),
    ];
    const diagnostics = parts.flatMap((part) => part.diagnostics).sort(compareDiagnostics);
    return {
      model,
      restricted: restricted(),
      findings: {
        diagnostics,
        withheldCount:
          findings.withheldCount -
          [...restricted().bySlug.values()].filter(({ note }) => contents.notes.get(note.path)?.kind === 'withheld')
            .length,
        queriedProperties: new Map([...findings.queriedProperties, ...restricted().queriedProperties]),
      },
      files: new Map(parts.flatMap(({ files }) => [...files])),
      chosenFiles: [
        ...copied.sources,
        ...((await reading.styles?.())?.sources ?? []),
        ...options.css.map((file) => pathFrom(options.vault, file)),
      ],
    };
  }

  const searchFiles = once(async (): Promise<Outputs['files']> => {
    if (!site.isIndexed) return new Map();
    const { buildSearchIndex } = await import('../outputs/search/build-index.ts');
    const { toRecord } = await import('../outputs/search/record.ts');
    const notes = site.notes.map((note) => ({
      url: note.url,
      key: digestOf(JSON.stringify([note.body.digest ?? toRecord(note), note.title, note.aliases, note.description])),
      content: note,
    }));
    return buildSearchIndex({
      notes,
      tags: site.tags,
      urls,
      lang: options.lang,
      cache: buildCache,
      onProgress: onSearchProgress,
    }).catch((error) => {
      throw setupError(
        `Pagefind could not build the search index: ${reasonOf(error)}`,
        'It may have run out of memory. Otherwise, install again with optional dependencies, or turn search off with "pages: { search: false }".',
      );
    });
  });
  const redirects = once((): RedirectPages => {
    const own = hasTheme(shape) ? redirectPages(contents, model, shape, blog()) : new Map();
    const all = movedIn()?.addRedirects(own) ?? own;
    return new Map([...all].filter(([from]) => !restricted().bySlug.has(from)));
  });
  return {
    site,
    blog,
    seo,
    model,
    restricted,
    resolve,
    redirects,
    preparePages: () => memory.prose.prepare(site.notes, buildCache?.table('sightings')),
    attachmentFiles,
    searchFiles,
    finish: once(finish),
  };
}
