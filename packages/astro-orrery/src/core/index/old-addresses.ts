import slugifyAsGarden from '@sindresorhus/slugify';
import { isQuartz, type OldTool } from '../source/moved-from.ts';
import { extensionOf, folderOf, isNote, withoutExtension } from '../source/path.ts';
import { toSlug } from './slug.ts';

/* How other tools spell addresses. Each is decoded, and without the base or outer slashes. */

export interface OldRules {
  movedFrom: OldTool;
  /** The start of a path in the vault, and what the old site had in its place. */
  movedFolders?: Readonly<Record<string, string>> | undefined;
}

export interface OldNote {
  path: string;
  aliases: readonly string[];
  permalink?: string | undefined;
  /** Digital Garden's `dg-path`. */
  oldPath?: string | undefined;
}

/** `served` is what the old site is known to have had. `possible` depends on its version or its settings. */
export interface OldAddresses {
  served: string[];
  possible: string[];
}

const QUARTZ_WORDS: Readonly<Record<string, string>> = { '&': '-and-', '%': '-percent', '?': '', '#': '' };

function spellAsQuartz(path: string, tool: OldTool): string {
  const spelled = path.replace(/[\s&%?#]/g, (mark) => QUARTZ_WORDS[mark] ?? '-');
  return tool === 'quartz-5' ? spelled.replace(/[<>:"|*]/g, '').toLowerCase() : spelled;
}

const withoutNoteEnding = (path: string): string => (isNote(path) ? withoutExtension(path) : path);

function pageInQuartz(path: string, tool: OldTool): string {
  const spelled = spellAsQuartz(withoutNoteEnding(path), tool).replace(/(?:^|\/)_?index$/, '');
  // Quartz 5 takes a note that has its folder's name for that folder's page.
  return tool === 'quartz-5' ? spelled.replace(/(?<=^|\/)([^/]+)\/\1$/, '$1') : spelled;
}

function pageInGarden(path: string, spell: (name: string) => string): string {
  const ending = extensionOf(path) === 'canvas' ? '.canvas' : '';
  return withoutExtension(path).split('/').map(spell).filter(Boolean).join('/') + ending;
}

function pathOnOldSite({ path, oldPath }: OldNote, { movedFolders = {} }: OldRules): string {
  const [from = '', to = ''] = Object.entries(movedFolders).find(([start]) => path.startsWith(start)) ?? [];
  return oldPath ?? toSlug(to + path.slice(from.length));
}

/** The address that a note's path gave it, or a file's. */
export function oldAddressOfPath(note: OldNote, rules: OldRules): string {
  const path = pathOnOldSite(note, rules).normalize('NFC');
  if (rules.movedFrom === 'publish') return withoutNoteEnding(path).replaceAll(' ', '+');
  if (rules.movedFrom === 'digital-garden') return pageInGarden(path, (name) => slugifyAsGarden(name));
  return pageInQuartz(path, rules.movedFrom);
}

export function oldAddressesOfNote(note: OldNote, rules: OldRules): OldAddresses {
  const served = [oldAddressOfPath(note, rules), ...(note.permalink ? [toSlug(note.permalink)] : [])];
  const path = pathOnOldSite(note, rules).normalize('NFC');
  if (rules.movedFrom === 'digital-garden') return { served, possible: [pageInGarden(path, String)] };
  // Quartz 5 redirects from the addresses of Quartz 4.
  return { served, possible: isQuartz(rules.movedFrom) ? [pageInQuartz(path, 'quartz-4')] : [] };
}

/** The addresses from which the old site redirected to a note. */
export function oldAddressesOfAliases({ path, aliases }: OldNote, { movedFrom }: OldRules): OldAddresses {
  if (movedFrom === 'digital-garden') return { served: [], possible: [] };
  const names = aliases.map((alias) => toSlug(alias).normalize('NFC'));
  if (movedFrom === 'publish') return { served: [], possible: names.map((name) => name.replaceAll(' ', '+')) };
  // Until 4.4, an alias was a path from the note's folder, as it was typed.
  const beside = names.map((name) => toSlug(`${folderOf(path)}/${name.replace(/^\.\//, '')}`));
  return {
    served: names.map((name) => pageInQuartz(name, movedFrom)),
    possible: beside.flatMap((name) => [name, pageInQuartz(name, movedFrom)]),
  };
}

/** Of these tools, only Quartz has pages for folders and tags. `path` is `Trips/Japan` or `tags/food`. */
export function oldAddressesOfList(path: string, { movedFrom }: OldRules): OldAddresses {
  if (!isQuartz(movedFrom)) return { served: [], possible: [] };
  const name = path.normalize('NFC');
  return { served: [spellAsQuartz(name, movedFrom)], possible: [spellAsQuartz(name, 'quartz-4')] };
}

export function oldAddressOfAttachment(path: string, { movedFrom }: OldRules): string {
  if (movedFrom === 'digital-garden') return `img/user/${path}`;
  if (movedFrom === 'publish') return path.replaceAll(' ', '+');
  const stem = withoutExtension(path);
  return spellAsQuartz(stem, movedFrom) + path.slice(stem.length);
}

/** Publish has its feed where Orrery has. */
export const oldFeedName = (tool: OldTool | undefined): string | undefined =>
  isQuartz(tool) ? 'index.xml' : tool === 'digital-garden' ? 'feed.xml' : undefined;
