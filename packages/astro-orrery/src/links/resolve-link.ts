import { lookup } from 'mrmime';
import { memoize, once } from '../collections.ts';
import type { Problem } from '../diagnostics/diagnostic.ts';
import { findExports } from '../drawing/drawing-files.ts';
import type { NoteBody } from '../markdown/parse.ts';
import { extensionOf, fileNameOf, foldName, isNote, type VaultPath, withoutExtension } from '../vault/path.ts';
import { attachmentOutputPath, isRawVaultData } from './attachment.ts';
import type { Destination } from './destination.ts';
import { createHeadingFinder } from './find-heading.ts';
import * as problems from './link-problems.ts';
import { indexNames, resolveName } from './name-index.ts';
import { type Slug, toSlug } from './slug.ts';
import { createSuggester } from './suggest.ts';
import type { Target } from './target.ts';
import type { Urls } from './urls.ts';

export interface LinkableNote {
  slug: Slug;
  title: string;
  body: NoteBody;
}

export interface LinkWorld {
  /** Every file in the vault, published or not. */
  paths: readonly VaultPath[];
  /** The attachments that may not be published. */
  withheldFiles: ReadonlySet<VaultPath>;
  isNote(path: VaultPath): boolean;
  isDrawing(path: VaultPath): boolean;
  idsOf(path: VaultPath): readonly string[];
  aliasesOf(path: VaultPath): readonly string[];
  published: ReadonlyMap<VaultPath, LinkableNote>;
  urls: Urls;
  /** Whether the site has a page or a file at a path, apart from the notes. */
  siteHas(path: Slug): 'page' | 'file' | undefined;
}

export interface Resolved {
  destination: Destination;
  problem?: Problem | undefined;
}

export type LinkResolver = (target: Target, from: VaultPath) => Resolved;

/** Each takes a search, and nobody reads more. */
const MAX_HEADING_SUGGESTIONS = 1000;

const fragment = (id: string): string => (id ? `#${encodeURI(id.toWellFormed())}` : '');

/** Returns the function that decides where a target leads. It resolves first and withholds second. */
export function createLinkResolver(world: LinkWorld): LinkResolver {
  const { published, urls } = world;
  const index = indexNames(world.paths, world.aliasesOf, world.idsOf);
  const bySlug = new Map([...published].map(([path, { slug }]) => [slug, path]));
  const headingFinderOf = memoize(({ headings }: NoteBody) => createHeadingFinder(headings));
  const htmlIdsOf = memoize(({ htmlIds }: NoteBody) => new Set(htmlIds));
  let suggestionsLeft = MAX_HEADING_SUGGESTIONS;
  const headingSuggesterOf = memoize(({ headings }: NoteBody) =>
    createSuggester(headings.map(({ text }) => [text, text])),
  );

  /** The name alone where that is enough to find the file from anywhere, else its path. */
  function linkTo(path: VaultPath): string {
    const full = world.isNote(path) && !isRawVaultData(path) ? withoutExtension(path) : path;
    const resolution = resolveName(fileNameOf(full), '' as VaultPath, index);
    return resolution.kind === 'found' && resolution.path === path ? fileNameOf(full) : full;
  }

  // Only published notes are offered, because a build's log is often public.
  const suggesterOf = memoize((kind: 'note' | 'attachment') =>
    createSuggester(
      kind === 'note'
        ? [...published].flatMap(([path, { title }]) =>
            [withoutExtension(fileNameOf(path)), title, ...world.aliasesOf(path)].map((name): [string, string] => [
              name,
              path,
            ]),
          )
        : world.paths
            .filter((path) => !world.isNote(path) && !world.withheldFiles.has(path))
            .map((path) => [fileNameOf(path), path]),
    ),
  );

  const miss = memoize((typed: string): Resolved => {
    const name = fileNameOf(isNote(typed) ? withoutExtension(typed) : typed);
    const kind = !isNote(typed) && (lookup(extensionOf(typed)) || isRawVaultData(typed)) ? 'attachment' : 'note';
    const nearest = suggesterOf(kind)(name) as VaultPath | undefined;
    const report = kind === 'note' ? problems.missingNote : problems.missingAttachment;
    return { destination: { kind: 'missing' }, problem: report(typed, nearest && linkTo(nearest)) };
  });

  function toNote(path: VaultPath, { path: typed, subpath }: Target): Resolved {
    const note = published.get(path);
    if (!note) return { destination: { kind: 'withheld' }, problem: problems.withheldLink(typed) };
    const at = (id: string, part?: string): Destination => ({
      kind: 'note',
      path,
      href: urls.page(note.slug) + fragment(id),
      part,
    });
    if (/^#*$/.test(subpath)) return { destination: at('', '') };
    const blockId = /(?:^|#)\^([^#]*)$/.exec(subpath)?.[1]?.trim().toLowerCase();
    const block = blockId && note.body.blocks.get(blockId);
    if (block) return { destination: at(String(block.anchor.data?.hProperties?.id), `^${blockId}`) };
    if (subpath.startsWith('^')) return { destination: at(''), problem: problems.missingBlock(subpath, path) };
    const heading = headingFinderOf(note.body)(subpath)?.id;
    if (htmlIdsOf(note.body).has(subpath)) return { destination: at(subpath, heading) };
    if (heading) return { destination: at(heading, heading) };
    const nearest = suggestionsLeft-- > 0 ? headingSuggesterOf(note.body)(subpath) : undefined;
    return { destination: at(''), problem: problems.missingHeading(subpath, path, nearest) };
  }

  function toAttachment(path: VaultPath, { path: typed, subpath }: Target): Resolved {
    if (world.withheldFiles.has(path))
      return { destination: { kind: 'withheld' }, problem: problems.withheldLink(typed) };
    if (isRawVaultData(path)) return { destination: { kind: 'missing' }, problem: problems.unsupportedFile(typed) };
    return {
      destination: { kind: 'attachment', path, href: urls.file(attachmentOutputPath(path)) + fragment(subpath) },
    };
  }

  const publishable = once(
    () => new Map(world.paths.filter((path) => !world.withheldFiles.has(path)).map((path) => [foldName(path), path])),
  );
  function toDrawing(path: VaultPath): Resolved {
    const drawing = findExports(path, publishable());
    return { destination: { kind: 'attachment', path: drawing.light, href: '', drawing } };
  }

  /** `/path` that is no vault file may still be an address of the site. */
  function toAddress(target: Target): Resolved | undefined {
    if (!target.path.startsWith('/')) return undefined;
    const [pathname = '', query] = target.path.split('?');
    const ending = (query ? `?${encodeURI(query.toWellFormed())}` : '') + fragment(target.subpath);
    for (const slug of [toSlug(pathname), urls.slugAt(pathname)]) {
      const path = bySlug.get(slug);
      if (path) return toNote(path, target);
      const kind = world.siteHas(slug);
      if (kind) return { destination: { kind: 'site', href: urls[kind](slug) + ending } };
    }
    return undefined;
  }

  return (target, from) => {
    if (target.path === '') return target.subpath ? toNote(from, target) : { destination: { kind: 'missing' } };
    const resolution = resolveName(target.path, from, index);
    if (resolution.kind === 'missing') return toAddress(target) ?? miss(target.path);
    const { path } = resolution;
    const resolved = world.isDrawing(path)
      ? toDrawing(path)
      : world.isNote(path)
        ? toNote(path, target)
        : toAttachment(path, target);
    if (resolution.kind === 'found' || resolved.problem) return resolved;
    return { ...resolved, problem: problems.ambiguousLink(target.path, resolution.matches.length, path) };
  };
}
