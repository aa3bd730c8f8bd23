import { appendTo, memoize, once } from '../core/collections.ts';
import { isImage } from '../core/index/attachment.ts';
import { splitPart } from '../core/index/drawing-parts.ts';
import type { Note } from '../core/index/note-index.ts';
import type { QueryIndex } from '../core/index/query-hooks.ts';
import { parseTarget } from '../core/index/target.ts';
import { addressOf, nameOfTarget, splitAtLinks } from '../core/parse/link-syntax.ts';
import type { Reference } from '../core/parse/note-body.ts';
import { fileNameOf, folderOf, foldName, isNote, type VaultPath, withoutExtension } from '../core/source/path.ts';
import { readValues } from './properties.ts';
import { type DateValue, dateAt, parseDate } from './time.ts';
import { type FileValue, keyOfPath, type Link } from './value.ts';

export interface Library {
  files: ReadonlyMap<VaultPath, FileValue>;
  now: DateValue;
  /** Takes a name, a path, a URL or a `[[link]]`, as written in `from`. */
  linkTo(target: string, from: VaultPath): Link;
}

const addressOfPath = (path: string): string => `/${path.replace(/[%#:?]/g, encodeURIComponent)}`;

function createLibrary(index: QueryIndex): Library {
  const { notes, attachments, resolve, pathsOf, postNameOf, sizeOf, frontmatterOf, clock } = index;
  const files = new Map<VaultPath, FileValue>();

  /** What a page would not show is left out: a target that leads nowhere behind display text, or an attachment's folder. */
  function follow(url: string, text: string, from: VaultPath): Link {
    const target = parseTarget(url);
    const link = { type: 'link', text, key: `url ${url}`, address: url, target: url } as const;
    if (!target) return { ...link, isPicture: /^https?:/i.test(url) };
    const { destination } = resolve(target, from);
    const spell = (name: string, hasSubpath = true) =>
      name + (hasSubpath && target.subpath ? `#${target.subpath}` : '');
    const hasDisplay = text !== spell(target.path) && text !== nameOfTarget(target, true);
    if (destination.kind === 'site') return { ...link, hasDisplay, isPicture: isImage(url) };
    if (destination.kind === 'withheld') return { type: 'link', text, key: `name ${foldName(text)}` };
    if (destination.kind === 'missing')
      return {
        type: 'link',
        text,
        key: `name ${foldName(target.path)}`,
        target: hasDisplay ? undefined : spell(target.path),
      };
    const path = splitPart(destination.path).file;
    return {
      ...link,
      key: keyOfPath(path),
      address: addressOfPath(path) + (target.subpath && `#${encodeURIComponent(target.subpath.toWellFormed())}`),
      target:
        destination.kind === 'note'
          ? spell(target.path, !hasDisplay || destination.part !== undefined)
          : fileNameOf(target.path),
      hasDisplay,
      file: files.get(path),
      isPicture: isImage(path),
    };
  }

  /** A note's own link, which Obsidian always gives display text. It is listed unless what it leads to is not published. */
  function followReference({ kind, url, label, context, isWikiLink }: Reference, from: VaultPath) {
    const target = parseTarget(url)!;
    const { kind: outcome } = resolve(target, from).destination;
    // A property may not be shown at all, so of its link only the published file is told.
    const given = label ?? context?.text.slice(context.start, context.end);
    const name =
      isWikiLink && outcome === 'note' && kind === 'embed' ? nameOfTarget(target, true) : fileNameOf(target.path);
    const link = { ...follow(url, outcome === 'withheld' ? '' : given || name, from), hasDisplay: true };
    return { kind, link, isListed: link.file !== undefined || (outcome === 'missing' && Boolean(given)) };
  }

  // `link("Books")` is asked for by every row, and means the same throughout a folder.
  const linksFrom = memoize((_folder: string) => new Map<string, Link>());
  function linkTo(target: string, from: VaultPath): Link {
    const [run, ...rest] = splitAtLinks(target);
    const isLink = run?.url !== undefined && rest.length === 0;
    const url = isLink ? run.url! : parseTarget(target) ? addressOf(target) : target;
    if (url.trimStart().startsWith('#')) return follow(url, isLink ? run.text : target, from);
    const known = linksFrom(folderOf(from));
    if (!known.has(target)) known.set(target, follow(url, isLink ? run.text : target, from));
    return known.get(target)!;
  }

  const backlinks = once(() => {
    const sources = new Map<FileValue | undefined, Link[]>();
    for (const file of files.values()) {
      for (const target of new Set(file.links().map((link) => link.file))) {
        if (target !== file) appendTo(sources, target, file.link);
      }
    }
    return sources;
  });

  function createFile(path: VaultPath, entry?: Note): FileValue {
    const name = (postNameOf(path) ?? fileNameOf(isNote(path) ? withoutExtension(path) : path)).normalize('NFC');
    const followed = once(() =>
      (entry?.body.references ?? [])
        .filter(({ kind, url }) => kind !== 'diagram' && parseTarget(url)?.path)
        .map((reference) => followReference(reference, path)),
    );
    const listed = (wanted: string) =>
      followed().flatMap(({ kind, link, isListed }) => (kind === wanted && isListed ? link : []));
    const file: FileValue = {
      type: 'file',
      path,
      name,
      folder: entry ? folderOf(path) : '',
      paths: pathsOf(path),
      tags: entry?.tags ?? [],
      link: {
        type: 'link',
        text: name,
        target: entry ? path : name,
        hasDisplay: true,
        key: keyOfPath(path),
        address: addressOfPath(path),
        isPicture: isImage(path),
      },
      properties: once(() => readValues(frontmatterOf(path), (url, text) => follow(url, text, path))),
      links: once(() => ['property', 'link', 'embed'].flatMap(listed)),
      embeds: once(() => listed('embed')),
      backlinks: () => backlinks().get(file) ?? [],
      linkKeys: once(() => new Set(followed().map(({ link }) => link.key))),
      size: once(() => sizeOf(path)),
      ctime: parseDate((entry?.date ?? entry?.updated ?? '').slice(0, 16)) ?? null,
      mtime: parseDate((entry?.updated ?? entry?.date ?? '').slice(0, 16)) ?? null,
    };
    file.link.file = file;
    return file;
  }

  for (const path of [...notes.keys(), ...attachments].sort()) files.set(path, createFile(path, notes.get(path)));
  return { files, now: dateAt(clock.wallMs), linkTo };
}

const libraries = new WeakMap<QueryIndex, Library>();

/** The published files as values. There is one library for a build, whichever features ask for it. */
export function libraryOf(index: QueryIndex): Library {
  if (!libraries.has(index)) libraries.set(index, createLibrary(index));
  return libraries.get(index)!;
}
