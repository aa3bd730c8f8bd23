import type { NoteWords } from '../../i18n/en/note.ts';
import { drawingFormatOf } from '../attachments/drawing-hooks.ts';
import type { Clock } from '../clock.ts';
import { memoize, once } from '../collections.ts';
import { compareDiagnostics, diagnose } from '../diagnostics/diagnostic.ts';
import type { Feature } from '../feature.ts';
import type { NoteBody } from '../parse/note-body.ts';
import { admitDocuments } from '../source/documents.ts';
import type { PublishedSource, VaultContents } from '../source/note-source.ts';
import { extensionOf, folderOf, type VaultPath, vaultPath } from '../source/path.ts';
import { type Arrangement, arrange } from './arrangement.ts';
import { HOME } from './assign-slugs.ts';
import { type AttachmentUse, isImage } from './attachment.ts';
import { indexBacklinks } from './backlinks.ts';
import { splitPart } from './drawing-parts.ts';
import { evaluateQueries, type QueryWorld } from './evaluate-queries.ts';
import { truncate } from './excerpt.ts';
import { linkNote, type NoteLinks } from './link-note.ts';
import { listSlugs } from './list-slugs.ts';
import type { Findings, Note, NoteIndex } from './note-index.ts';
import { embeddedNotes, planEmbeds } from './plan-embeds.ts';
import { createQueryIndex } from './query-index.ts';
import { createLinkResolver, type LinkResolver } from './resolve-link.ts';
import type { SiteShape } from './site-shape.ts';

const SUMMARY_LENGTH = 200;
const NO_EMBEDS: ReturnType<typeof planEmbeds> = { embeds: new Map(), problems: [] };

export interface IndexRules {
  features: readonly Feature[];
  clock: Clock;
  words: NoteWords;
}

export interface BuiltIndex {
  index: NoteIndex;
  findings: Findings;
  resolve: LinkResolver;
  arrangement: Arrangement;
}

/**
 * Indexes and resolves what was read. The same contents and clock always give the same index.
 * `earlier` only saves time: what an edit has left as it was is not worked out again.
 *
 * With `outer`, the contents are those of that index and some more, which only some readers may see. The result
 * holds both, while its findings, attachments and results are only of what was added.
 */
export function buildIndex(
  contents: VaultContents,
  shape: SiteShape,
  { features, clock, words }: IndexRules,
  earlier?: Arrangement,
  outer?: NoteIndex,
): BuiltIndex {
  const drawing = drawingFormatOf(features);
  const vault = admitDocuments(contents);
  const outerAt = (path: VaultPath) => outer?.notes.get(path) ?? outer?.unlisted.get(path);
  const arrangement = earlier?.fits(vault, shape) ? earlier : arrange(vault, shape, (path) => outerAt(path)?.slug);
  const { addresses, knownLinks } = arrangement;
  const sourceOf = (path: VaultPath) => vault.notes.get(path) as PublishedSource;
  /** A locked note takes the place of its stand-in. */
  const isAdded = (path: VaultPath) => !outerAt(path) || (outerAt(path)!.isLocked && !sourceOf(path).lock);
  const listed = (path: VaultPath) => ({ ...sourceOf(path).properties, folder: folderOf(path) });
  const lists = once(() => listSlugs([...(outer?.notes ?? addresses).keys()].map(listed), shape));
  const resolve = createLinkResolver({
    directory: arrangement.directory,
    withheldFiles: vault.withheldFiles,
    isNote: (path) => vault.notes.has(path),
    picturesOf(path, part) {
      const source = vault.notes.get(path);
      const isDrawing = source
        ? source.kind === 'withheld' && source.reason === 'drawing'
        : drawing?.isDrawing(path, []) && !vault.withheldFiles.has(path);
      return isDrawing ? drawing?.findPictures(path, part, arrangement.directory.publishable()) : undefined;
    },
    publishedAt(path) {
      const address = addresses.get(path);
      if (!address) return undefined;
      const { body, lock } = sourceOf(path);
      return { url: address.url, body, ...(lock && { lock }) };
    },
    isRestricted(path) {
      const source = vault.notes.get(path);
      return source?.kind === 'withheld' && source.restricted !== undefined;
    },
    urls: arrangement.urls,
    mount: shape.mount ?? HOME,
    siteHas: (slug, isGuess) => shape.siteHas(slug, isGuess) ?? (lists().has(slug) ? 'page' : undefined),
  });
  const bodyAt = (path: VaultPath) => sourceOf(path).body;
  function linksOf(path: VaultPath, body: NoteBody): NoteLinks {
    const known = knownLinks.get(body);
    if (known?.links.reachesInto.every((target, at) => bodyAt(target) === known.reached[at])) return known.links;
    const links = linkNote(path, body.references, resolve);
    if (!links.hasAddresses) knownLinks.set(body, { links, reached: links.reachesInto.map(bodyAt) });
    return links;
  }
  const linked = (outer ? [...addresses].filter(([path]) => isAdded(path)) : [...addresses]).map(
    ([path, { title }]) => {
      const body = bodyAt(path);
      const links = linksOf(path, body);
      return { path, title, body, links, destinations: links.destinations, takesContext: sourceOf(path).takesContext };
    },
  );

  const embeddable = new Map(linked.map((note) => [note.path, note]));
  const plans = new Map(
    linked
      .filter(({ links }) => links.embedsNotes)
      .map((note) => [note.path, planEmbeds(note, (at) => embeddable.get(at) ?? outerAt(at)!)]),
  );

  const notes = linked.map(({ path, title, body, destinations, takesContext }): Note => {
    const { isDraft, properties, cover, socialImage, shown, pluginFile, lock } = sourceOf(path);
    const { description, date, updated, lang, aliases, category, tags, cssClasses } = properties;
    const { slug, url } = addresses.get(path)!;
    return {
      ...properties.page,
      path,
      kind: vault.documents?.has(path) ? extensionOf(path) : 'note',
      folder: shape.hosted?.get(path)?.folder ?? folderOf(path),
      ids: shape.hosted?.get(path)?.ids ?? (shape.entries ? [shape.entries.get(path)!.id] : []),
      slug,
      url,
      title,
      description,
      summary: description ?? truncate(body.opening, SUMMARY_LENGTH),
      date,
      updated,
      lang,
      aliases,
      cover,
      ...(socialImage && { socialImage }),
      shownProperties: shown ?? [],
      category,
      tags,
      isDraft,
      ...(lock && { isLocked: true }),
      body,
      destinations,
      embeds: (plans.get(path) ?? NO_EMBEDS).embeds,
      takesContext,
      cssClasses,
      pluginFile,
    };
  });
  const pageless = new Map(notes.flatMap((note) => (shape.hosted && note.kind !== 'note' ? [[note.path, note]] : [])));
  const added = new Map(outer ? notes.map((note) => [note.path, note]) : []);
  const all = outer ? [...addresses.keys()].map((path) => added.get(path) ?? outerAt(path)!) : notes;
  const unlisted = new Map(all.filter(({ path }) => sourceOf(path).isUnlisted).map((note) => [note.path, note]));
  const isListed = (path: VaultPath) => !pageless.has(path) && !unlisted.has(path);
  const pages = all.filter(({ path }) => isListed(path));
  const connections = [...(outer?.connections ?? []), ...linked.flatMap(({ links }) => links.connections)].filter(
    ({ source, target }) => isListed(source) && isListed(target),
  );
  const inDocuments = new Set([...pageless].flatMap(([path, { embeds }]) => [path, ...embeddedNotes(embeds)]));
  const avatar = outer ? undefined : shape.avatar && resolve(shape.avatar, vaultPath('')).destination;
  const attachments = new Map<VaultPath, AttachmentUse>();
  for (const { path, kind, mention, isDrawing } of linked.flatMap(({ links }) => links.attachments)) {
    // A site's own image service takes the pictures in its posts.
    if (shape.hosted && kind === 'embed' && isImage(path) && !isDrawing && !inDocuments.has(mention.file)) continue;
    attachments.set(path, { [kind]: mention, ...attachments.get(path) });
  }
  if (avatar?.kind === 'attachment')
    attachments.set(avatar.path, { embed: { file: avatar.path, line: 1, column: 1 }, ...attachments.get(avatar.path) });

  const published = { notes: new Map(pages.map((note) => [note.path, note])), backlinks: indexBacklinks(connections) };
  /** The files that the listed notes use, and one more note. */
  function filesWith(own?: Note): VaultPath[] {
    const ofNotes = linked.filter(({ path }) => !unlisted.has(path) || path === own?.path);
    const used = new Set(ofNotes.flatMap(({ links }) => links.attachments.map(({ path }) => path)));
    if (avatar?.kind === 'attachment') used.add(avatar.path);
    const paths = [...(outer?.attachments.keys() ?? []), ...[...attachments.keys()].filter((path) => used.has(path))];
    return [...new Set(paths.map((path) => splitPart(path).file))];
  }
  const pathsOf = (path: VaultPath) => [path, shape.hosted?.get(path)?.entryPath ?? []].flat();
  const postNameOf = (path: VaultPath) => shape.hosted?.get(path)?.name;
  /** To a query, an unlisted note is a withheld one, unless it is the `own` note on whose page the query stands. */
  const queryIndexWith = memoize((own: Note | undefined) => {
    const resolveListed: LinkResolver = (target, from) => {
      const resolved = resolve(target, from);
      const { destination } = resolved;
      const isHidden = destination.kind === 'note' && unlisted.has(destination.path) && destination.path !== own?.path;
      return isHidden ? { destination: { kind: 'withheld' } } : resolved;
    };
    const seen = own ? new Map(published.notes).set(own.path, own) : published.notes;
    const given = { ...published, notes: seen, attachments: filesWith(own), pathsOf, postNameOf, clock, words };
    return createQueryIndex({ ...given, resolve: unlisted.size > 0 ? resolveListed : resolve }, vault, features);
  });
  const world: QueryWorld = {
    indexFor: (host) => queryIndexWith(unlisted.has(host.path) ? host : undefined),
    queriesOf: (path) => sourceOf(path).queries ?? [],
    noteAt: (path) => published.notes.get(path) ?? pageless.get(path) ?? unlisted.get(path)!,
    hasGuests: all.some(({ takesContext }) => takesContext),
    attachments: outer ? new Map([...outer.attachments, ...attachments]) : attachments,
  };
  const evaluation = evaluateQueries(notes, world, features);
  for (const [path, embed] of evaluation.pictures) attachments.set(path, { embed, ...attachments.get(path) });

  const diagnostics = [
    ...evaluation.diagnostics,
    ...(outer ? [] : vault.diagnostics),
    ...[...(outer ? notes.map(({ path }) => [path, sourceOf(path)] as const) : vault.notes), ...plans].flatMap(
      ([path, { problems }]) => problems.map((problem) => diagnose(path, problem)),
    ),
    ...arrangement.diagnostics,
    ...linked.flatMap(({ links }) => links.diagnostics),
  ].sort(compareDiagnostics);

  return {
    index: {
      ...published,
      pageless,
      unlisted,
      bySlug: new Map(pages.map((note) => [note.slug, note])),
      connections,
      attachments,
      results: evaluation.results,
      avatar,
    },
    findings: { diagnostics, withheldCount: vault.notes.size - notes.length, queriedProperties: evaluation.properties },
    resolve,
    arrangement,
  };
}
