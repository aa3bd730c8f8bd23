import { buildTimeMs } from '../bases/time.ts';
import { compareDiagnostics, diagnose } from '../diagnostics/diagnostic.ts';
import { isDrawingFile } from '../drawing/drawing-files.ts';
import { buildGraph } from '../graph/graph.ts';
import type { SlugRules } from '../links/assign-slugs.ts';
import { assignSlugs } from '../links/assign-slugs.ts';
import { type AttachmentUse, isImage } from '../links/attachment.ts';
import { indexBacklinks } from '../links/backlinks.ts';
import { truncate } from '../links/excerpt.ts';
import { linkNote } from '../links/link-note.ts';
import { planEmbeds } from '../links/plan-embeds.ts';
import { createLinkResolver, type LinkResolver, type LinkWorld } from '../links/resolve-link.ts';
import type { Slug } from '../links/slug.ts';
import type { Target } from '../links/target.ts';
import type { Urls } from '../links/urls.ts';
import { compareText, fileNameOf, folderOf, type VaultPath, vaultPath, withoutExtension } from '../vault/path.ts';
import { admitDocuments, kindOf } from './documents.ts';
import { drawBases } from './draw-bases.ts';
import type { Findings, Model, Note } from './model.ts';
import type { VaultContents } from './read-vault.ts';

/** In a site, the site decides where each post is, and what else it is called. */
export type HostedNotes = ReadonlyMap<VaultPath, { slug: Slug; ids: readonly string[]; folder: string }>;

/** What the model must know of the site around the vault. */
export interface SiteShape extends SlugRules, Pick<LinkWorld, 'urls' | 'siteHas'> {
  /** The author's picture, unless it is on another site. It resolves like an embed in a note at the root. */
  avatar?: Target | undefined;
  hosted?: HostedNotes;
  /** For the project's own pages, which may be stored in another format than the notes. */
  projectUrls?: Urls;
}

/** URLs for any page of the site, whether a note or the project has it. */
export function urlsAround(notes: { has(slug: Slug): boolean }, { urls, projectUrls = urls }: SiteShape): Urls {
  return { ...urls, page: (slug) => (notes.has(slug) ? urls : projectUrls).page(slug) };
}

const SUMMARY_LENGTH = 200;

/** Indexes and resolves what was read. The same contents and clock always give the same model. */
export function buildModel(
  contents: VaultContents,
  shape: SiteShape,
  nowMs = buildTimeMs(),
): { model: Model; findings: Findings; resolve: LinkResolver } {
  const vault = admitDocuments(contents);
  const sources = [...vault.notes].flatMap(([path, source]) =>
    source.kind === 'published' ? { path, ...source } : [],
  );
  const { slugs, diagnostics: slugDiagnostics } = assignSlugs(
    (shape.hosted ? [] : sources).map(({ path, isDraft, properties }) => ({
      path,
      isDraft,
      permalink: properties.permalink,
    })),
    shape,
  );
  const placed = sources.map((source) => ({
    ...source,
    slug: shape.hosted?.get(source.path)?.slug ?? slugs.get(source.path)!,
    title: source.properties.title ?? withoutExtension(fileNameOf(source.path)).normalize('NFC'),
  }));
  placed.sort((a, b) => compareText(a.slug, b.slug));

  function aliasesOf(path: VaultPath): readonly string[] {
    const source = vault.notes.get(path);
    return (source?.kind === 'published' ? source.properties.aliases : source?.aliases) ?? [];
  }
  const published = new Map(placed.map((note) => [note.path, note]));
  const resolve = createLinkResolver({
    paths: vault.paths,
    withheldFiles: vault.withheldFiles,
    isNote: (path) => vault.notes.has(path),
    isDrawing(path) {
      const source = vault.notes.get(path);
      return source
        ? source.kind === 'withheld' && source.reason === 'drawing'
        : isDrawingFile(path) && !vault.withheldFiles.has(path);
    },
    idsOf: (path) => shape.hosted?.get(path)?.ids ?? [],
    aliasesOf,
    published,
    urls: urlsAround(new Set(slugs.values()), shape),
    siteHas: shape.siteHas,
  });
  const linked = placed.map((note) => ({ ...note, links: linkNote(note.path, note.body.references, resolve) }));

  const embeddable = new Map(
    linked.map(({ path, title, body, links: { destinations } }) => [path, { path, title, body, destinations }]),
  );
  const plans = new Map([...embeddable].map(([path, note]) => [path, planEmbeds(note, (at) => embeddable.get(at)!)]));

  const notes = linked.map(({ path, slug, title, isDraft, properties, body, links, cover, shown }): Note => {
    const { description, date, updated, lang, aliases, category, tags, cssClasses } = properties;
    const summary = description ?? truncate(body.opening, SUMMARY_LENGTH);
    const url = shape.urls.page(slug);
    return {
      path,
      kind: kindOf(path),
      folder: shape.hosted?.get(path)?.folder ?? folderOf(path),
      ids: shape.hosted?.get(path)?.ids ?? [],
      slug,
      url,
      title,
      description,
      summary,
      date,
      updated,
      lang,
      aliases,
      cover,
      shownProperties: shown ?? [],
      category,
      tags,
      isDraft,
      body,
      destinations: links.destinations,
      embeds: plans.get(path)!.embeds,
      cssClasses,
    };
  });
  const connections = linked.flatMap(({ links }) => links.connections);
  const avatar = shape.avatar && resolve(shape.avatar, vaultPath('')).destination;
  const attachments = new Map<VaultPath, AttachmentUse>();
  for (const { path, kind, mention } of linked.flatMap(({ links }) => links.attachments)) {
    // A site's own image service takes the pictures in its posts.
    if (shape.hosted && kind === 'embed' && isImage(path)) continue;
    attachments.set(path, { [kind]: mention, ...attachments.get(path) });
  }
  if (avatar?.kind === 'attachment')
    attachments.set(avatar.path, { embed: { file: avatar.path, line: 1, column: 1 }, ...attachments.get(avatar.path) });

  const statOf = (path: VaultPath) => vault.statOf?.(path);
  const drawn = drawBases({ notes, sources: vault.notes, attachments, resolve, statOf, nowMs });
  for (const [path, embed] of drawn.pictures) attachments.set(path, { embed, ...attachments.get(path) });

  const diagnostics = [
    ...drawn.diagnostics,
    ...vault.diagnostics,
    ...[...vault.notes, ...plans].flatMap(([path, { problems }]) => problems.map((problem) => diagnose(path, problem))),
    ...slugDiagnostics,
    ...linked.flatMap(({ links }) => links.diagnostics),
  ].sort(compareDiagnostics);

  return {
    model: {
      notes: new Map(notes.map((note) => [note.path, note])),
      bySlug: new Map(notes.map((note) => [note.slug, note])),
      backlinks: indexBacklinks(connections),
      graph: buildGraph(notes, connections),
      attachments,
      bases: drawn.bases,
      avatar,
    },
    findings: { diagnostics, withheldCount: vault.notes.size - notes.length },
    resolve,
  };
}
