import type { Attachments } from '../core/attachments/attachments.ts';
import { type Cache, NO_CACHE } from '../core/cache.ts';
import { once } from '../core/collections.ts';
import { type Diagnostic, diagnose } from '../core/diagnostics/diagnostic.ts';
import { HOME } from '../core/index/assign-slugs.ts';
import type { AttachmentUse } from '../core/index/attachment.ts';
import { type BuiltIndex, buildIndex, type IndexRules } from '../core/index/build-index.ts';
import type { Note, NoteIndex } from '../core/index/note-index.ts';
import type { LinkResolver } from '../core/index/resolve-link.ts';
import type { SiteShape } from '../core/index/site-shape.ts';
import type { Slug } from '../core/index/slug.ts';
import type { Outputs } from '../core/output-file.ts';
import type { RenderContext } from '../core/render/context.ts';
import { createNoteRenderer } from '../core/render/html-cache.ts';
import { admitDocuments } from '../core/source/documents.ts';
import type { VaultContents } from '../core/source/note-source.ts';
import type { VaultPath } from '../core/source/path.ts';
import type { Audience, Audiences } from '../outputs/restricted/audiences.ts';
import { sealedCache } from '../outputs/restricted/key.ts';
import { createLocks } from '../outputs/restricted/lock.ts';
import type { RestrictedPage, RestrictedPages } from '../outputs/restricted/restricted-page.ts';
import { overlay, sealAttachments } from '../outputs/restricted/sealed-files.ts';
import { backlinksIn } from '../outputs/site.ts';

type Uses = ReadonlyMap<VaultPath, AttachmentUse>;

/** What some readers see: everything that is open, and perhaps more. */
interface View {
  contents: VaultContents;
  index: NoteIndex;
  attachments: Attachments;
  /** With those of the views around it. */
  uses: Uses;
  result: RenderContext['result'];
}

export interface OpenSite extends Pick<View, 'index' | 'attachments'> {
  context: RenderContext;
  shape: SiteShape & { cache?: Cache | undefined; isDev?: boolean };
  rules: IndexRules;
  /** The addresses of the theme's lists. */
  lists: Iterable<Slug>;
  /** The password for a home page without a note. */
  entrance: string | undefined;
  compare(a: string, b: string): number;
  attach(uses: Uses, resolve: LinkResolver, cache: Cache | undefined): Attachments;
  /** As `RenderContext` has them, for these notes. */
  pluginsFor(noteAt: (path: VaultPath) => Note | undefined): Pick<RenderContext, 'remark' | 'rehype'>;
}

export interface Restricted extends RestrictedPages {
  /** The files of the vault that these pages use. */
  used: readonly VaultPath[];
  /** Of the unlisted notes, since their pages are in the clear. */
  queriedProperties: BuiltIndex['findings']['queriedProperties'];
  outputs(): Promise<Outputs[]>;
}

export const NOTHING_RESTRICTED: Restricted = {
  bySlug: new Map(),
  entrance: undefined,
  used: [],
  queriedProperties: new Map(),
  outputs: async () => [],
};

/** A message may quote the note, and a build's log is often public. */
const redact = (diagnostic: Diagnostic): Diagnostic => ({
  ...diagnostic,
  message: 'The details of this are left out, because the note is locked.',
  hint: 'The dev server shows them.',
});

function newUses(own: Uses, outer: Uses): Uses {
  const uses = [...own].map(([path, { link, embed }]): [VaultPath, AttachmentUse] => {
    const known = outer.get(path);
    return [path, { link: known?.link ? undefined : link, embed: known?.embed ? undefined : embed }];
  });
  return new Map(uses.filter(([, { link, embed }]) => link ?? embed));
}

/**
 * Gives each audience an index of its own, laid over the open one. Those who know an address see what is open, and
 * those who know a password see both. Nothing flows the other way: the open site is complete before this starts.
 */
export function publishRestricted({ open, unlisted, locked }: Audiences, site: OpenSite): Restricted {
  if (unlisted.notes.size === 0 && locked.size === 0) return NOTHING_RESTRICTED;
  const { shape, rules } = site;
  const { urls, mount = HOME, cache = NO_CACHE } = shape;
  const bySlug = new Map<Slug, RestrictedPage>();
  const taken = [...shape.pages, ...site.index.bySlug.keys(), ...[...site.lists].filter((slug) => slug !== mount)];
  const parts: (() => Promise<Outputs[]>)[] = [];
  const used: VaultPath[] = [];

  function add({ key, notes, documents, stealthy }: Audience, outer: View) {
    // What was withheld from the view around this one is read again.
    const kept = [...outer.contents.notes].filter(([path, { kind }]) => kind === 'published' || !documents.has(path));
    const contents = admitDocuments({ ...outer.contents, documents, notes: new Map([...kept, ...notes]) });
    // Everyone has the home page's address.
    const pages = [...taken, ...bySlug.keys(), ...(key ? [] : [mount])];
    // Of the files, a query may know only those that listed notes use.
    const around = { ...outer.index, attachments: site.index.attachments };
    const built = buildIndex(contents, { ...shape, pages, hasTagNotes: false }, rules, undefined, around);
    const { index, findings, resolve } = built;
    const noteAt = (path: VaultPath) => index.notes.get(path) ?? index.unlisted.get(path);
    const own = [...index.notes.values(), ...index.unlisted.values()].filter(
      (note) => note !== (outer.index.notes.get(note.path) ?? outer.index.unlisted.get(note.path)),
    );

    const uses = newUses(index.attachments, outer.uses);
    const plain = site.attach(uses, resolve, key ? sealedCache(cache, key) : cache);
    const sealed = key && sealAttachments(plain, [...uses.keys()], key, urls);
    const attachments = overlay(outer.attachments, sealed ?? plain);
    const result: View['result'] = (name) => index.results.get(name) ?? outer.result(name);
    const context: RenderContext = {
      ...site.context,
      ...attachments,
      ...site.pluginsFor(noteAt),
      result,
      resolve: (target, from) => resolve(target, from).destination,
    };
    const { render } = createNoteRenderer(context, undefined);
    const isListed = ({ path }: Note) => index.notes.has(path);
    const unseen = own.filter((note) => isListed(note) && stealthy.has(note.path));
    const locks = key && sealed && createLocks({ key, urls, attachments: sealed, unseen, compare: site.compare });
    for (const note of own) {
      bySlug.set(note.slug, {
        note,
        lock: locks?.lockFor(note),
        isStealth: stealthy.has(note.path),
        isUnlisted: !isListed(note),
        render,
        attachments,
        backlinks: () => backlinksIn(index, note),
      });
    }

    const unread = [...contents.notes].flatMap(([path, { kind, problems }]) =>
      kind === 'withheld' && !outer.contents.notes.has(path) ? problems.map((problem) => diagnose(path, problem)) : [],
    );
    used.push(...uses.keys());
    parts.push(async () => {
      const ofFeatures = rules.features.flatMap(({ outputs }) => outputs?.(own) ?? []);
      const all = [
        { files: locks?.files ?? new Map(), diagnostics: [...findings.diagnostics, ...unread] },
        attachments.outputs(),
        ...ofFeatures,
      ];
      const done = await Promise.all(all);
      return key && !shape.isDev
        ? done.map(({ files, diagnostics }) => ({ files, diagnostics: diagnostics.map(redact) }))
        : done;
    });
    const merged = [...uses].map(([path, { link, embed }]) => {
      const known = outer.uses.get(path);
      return [path, { link: link ?? known?.link, embed: embed ?? known?.embed }] as const;
    });
    return {
      view: { contents, index, attachments, result, uses: new Map([...outer.uses, ...merged]) },
      findings,
      locks,
    };
  }

  const { index, attachments, context } = site;
  const everyone: View = {
    contents: admitDocuments(open),
    index,
    attachments,
    uses: index.attachments,
    result: context.result,
  };
  const withAddress = unlisted.notes.size > 0 ? add(unlisted, everyone) : undefined;
  let entrance: Restricted['entrance'];
  for (const [password, audience] of locked) {
    const { locks } = add(audience, withAddress?.view ?? everyone);
    if (password === site.entrance) entrance = locks?.lockFor();
  }
  return {
    bySlug,
    entrance,
    used,
    queriedProperties: withAddress?.findings.queriedProperties ?? new Map(),
    outputs: once(async () => {
      const all: Outputs[] = [];
      for (const part of parts) all.push(...(await part()));
      return all;
    }),
  };
}
