import type { QueryIndex } from '../../../core/index/query-hooks.ts';
import type { LinkResolver } from '../../../core/index/resolve-link.ts';
import { parseTarget, type Target } from '../../../core/index/target.ts';
import { nameOfTarget } from '../../../core/parse/link-syntax.ts';
import { fileNameOf, foldName, type VaultPath } from '../../../core/source/path.ts';
import type { Link } from '../value.ts';
import { simplifyHeading } from './inline-fields.ts';

const addressOf = (path: string, subpath: string): string =>
  `/${path.replace(/[%#:?]/g, encodeURIComponent)}${subpath && `#${encodeURIComponent(subpath.toWellFormed())}`}`;

const simplifyPart = (subpath: string): string =>
  subpath.startsWith('^') ? subpath : subpath && simplifyHeading(subpath.split('#')[0]!);

export const linkToNote = (note: VaultPath, subpath = '', anchor = subpath): Link => ({
  type: 'link',
  path: note,
  subpath: simplifyPart(subpath),
  display: undefined,
  isEmbed: false,
  key: `file ${note}`,
  note,
  address: addressOf(note, anchor),
});

export interface Followed extends Link {
  isWithheld?: boolean;
}

/**
 * Makes a link that holds no more than a page would show of it. So it lacks a target that leads nowhere behind
 * display text, and the folder of an attachment.
 */
export function follow(target: Target, display: string | undefined, from: VaultPath, resolve: LinkResolver): Followed {
  const { path, subpath } = target;
  if (!path && !subpath && display === undefined) return linkToNote(from);
  const { destination } = resolve(target, from);
  const hidesTarget = display !== undefined && display !== nameOfTarget(target, true);
  if (destination.kind === 'note') {
    const isPartKnown = !hidesTarget || destination.part !== undefined;
    return { ...linkToNote(destination.path, isPartKnown ? subpath : ''), display };
  }
  const link = { type: 'link', path, subpath: simplifyPart(subpath), display, isEmbed: false } as const;
  if (destination.kind === 'site') return { ...link, key: `site ${destination.href}`, address: path };
  if (destination.kind === 'attachment')
    return {
      ...link,
      path: fileNameOf(path),
      key: `file ${destination.path}`,
      address: addressOf(destination.path, subpath),
    };
  const isWithheld = destination.kind === 'withheld';
  // Two links to a withheld note are equal only if they read the same.
  const key = isWithheld && hidesTarget ? `text ${display}` : `name ${foldName(path)}`;
  return { ...link, ...(hidesTarget && { path: '', subpath: '' }), key, isWithheld };
}

/** Splits what stands between a wiki-link's brackets. */
function readInner(inner: string): { target: Target; display: string | undefined } {
  const [typed = '', ...displays] = inner.split(/\\?\|/);
  const [path = '', ...steps] = typed.split('#');
  return {
    target: { path: path.trim(), subpath: steps.join('#').trim() },
    display: displays.join('|').trim() || undefined,
  };
}

const TARGETS = new RegExp(
  [
    String.raw`\[\[(?!\[)((?:(?!\[\[|\]\])[^\n])+)\]\]`,
    String.raw`(?<=\]\()(<[^<>\n]*>|(?:[^()\n]|\([^()\n]*\))+)(?=\))`,
    String.raw`(?<=\s(?:href|src|poster|data)\s{0,9}=\s{0,9})("[^"]*"|'[^']*'|[^\s"'<>]+)(?=[^<>]{0,2000}>)`,
  ].join('|'),
  'gi',
);

const LINKS = /(!?)(?:\[\[([^[\]\n]+)\]\]|\[([^[\]\n]*)\]\(([^()\n]+)\))/g;

/** The links in the text of one note. */
export interface NoteLinks {
  linkTo(inner: string): Followed;
  /** A link to the note itself, or to a part of it. */
  toOwn(subpath?: string, anchor?: string): Link;
  /** Rewrites each link in some Markdown to what `follow` keeps of it. All of a note's text passes through here first. */
  conceal(markdown: string): string;
  /** The links in concealed text, but for those to what is withheld. */
  linksIn(markdown: string): Link[];
}

export function createNoteLinks(from: VaultPath, { resolve, postNameOf }: QueryIndex): NoteLinks {
  const named = <Kind extends Link>(link: Kind): Kind => {
    const postName = link.note && postNameOf(link.note);
    return postName ? { ...link, postName } : link;
  };
  /** A link whose target was concealed still equals others to the same missing note. */
  const known = new Map<string, Followed>();

  function linkTo(inner: string): Followed {
    if (!known.has(inner)) {
      const { target, display } = readInner(inner);
      const isConcealed = !target.path && !target.subpath && display !== undefined;
      const link = named(follow(target, display, from, resolve));
      known.set(inner, isConcealed ? { ...link, key: `text ${display}` } : link);
    }
    return known.get(inner)!;
  }

  /** The target that may be told, or nothing if that is the one that was typed. */
  function tell(target: Target, link: Link): string | undefined {
    if (link.note) return target.subpath && !link.subpath ? target.path : undefined;
    if (link.path === target.path) return link.path ? undefined : '';
    // Without its folder, an attachment's name could mean another file.
    const isSame = link.path && follow({ ...target, path: link.path }, undefined, from, resolve).key === link.key;
    return isSame ? link.path + (target.subpath && `#${target.subpath}`) : '';
  }

  function concealInner(inner: string): string {
    const { target, display } = readInner(inner);
    const link = linkTo(inner);
    const told = tell(target, link);
    if (told === undefined) return inner;
    const shown = display ?? (told ? undefined : link.path);
    const concealed = shown === undefined ? told : `${told}|${shown}`;
    if (!known.has(concealed)) known.set(concealed, link);
    return concealed;
  }

  function concealAddress(typed: string): string | undefined {
    const target = parseTarget(typed.replace(/\s+["'][^"']*["']$/, '').replace(/^["'<]|["'>]$/g, ''));
    const told = target && tell(target, follow(target, '\n', from, resolve));
    return told?.replace(/[\s%()"'<>]/g, (mark) => `%${mark.charCodeAt(0).toString(16).padStart(2, '0')}`);
  }

  const conceal = (markdown: string) =>
    markdown.replace(TARGETS, (whole, inner?: string, address?: string) => {
      if (inner !== undefined) return `[[${concealInner(inner)}]]`;
      const told = concealAddress(whole);
      return told === undefined ? whole : address === undefined ? `"${told}"` : told;
    });

  function linksIn(markdown: string): Link[] {
    const links = [...markdown.matchAll(LINKS)].flatMap(([, mark, inner, text, address]) => {
      const target = address && parseTarget(address.replace(/^<|>$/g, ''));
      const link = inner ? linkTo(inner) : target && follow(target, text, from, resolve);
      if (!link || link.isWithheld) return [];
      const display = link.display ?? nameOfTarget(readInner(inner!).target, true);
      return { ...link, display, isEmbed: mark === '!' };
    });
    return links.sort((a, b) => Number(a.isEmbed) - Number(b.isEmbed));
  }

  return { linkTo, toOwn: (subpath, anchor) => named(linkToNote(from, subpath, anchor)), conceal, linksIn };
}
