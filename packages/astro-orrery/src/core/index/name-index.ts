import { posix } from 'node:path';
import { appendTo } from '../collections.ts';
import { comparePaths, fileNameOf, folderOf, foldName, type VaultPath } from '../source/path.ts';
import { isAcceptedFormat } from './attachment.ts';

/** Every list is sorted with the shortest path first. */
export interface NameIndex {
  byPath: Map<string, VaultPath[]>;
  /** `a/b/c.md` is listed under `c.md` and `b/c.md`. */
  byTail: Map<string, VaultPath[]>;
  /** A site's posts are also known by their ids. */
  byId: Map<string, VaultPath[]>;
  byAlias: Map<string, VaultPath[]>;
}

export type Resolution =
  | { kind: 'found'; path: VaultPath }
  | { kind: 'ambiguous'; path: VaultPath; matches: readonly VaultPath[] }
  | { kind: 'missing' };

/** Withheld notes belong in the index too, or a link to one would move to a public namesake. */
export function indexNames(
  paths: readonly VaultPath[],
  aliasesOf: (path: VaultPath) => readonly string[] = () => [],
  idsOf: (path: VaultPath) => readonly string[] = () => [],
): NameIndex {
  const index: NameIndex = { byPath: new Map(), byTail: new Map(), byId: new Map(), byAlias: new Map() };
  for (const path of paths.toSorted(comparePaths)) {
    const key = foldName(path);
    appendTo(index.byPath, key, path);
    for (let slash = key.indexOf('/'); slash >= 0; slash = key.indexOf('/', slash + 1)) {
      appendTo(index.byTail, key.slice(slash + 1), path);
    }
    for (const id of new Set(idsOf(path).map(foldName))) appendTo(index.byId, id, path);
    for (const alias of new Set(aliasesOf(path).map(foldName))) appendTo(index.byAlias, alias, path);
  }
  return index;
}

/** On Linux `Plan.md` and `plan.md` can both exist, and then the spelling tells them apart. */
function spelledAs(name: string, twins: readonly VaultPath[]): VaultPath | undefined {
  return twins.find((path) => path.endsWith(name)) ?? twins.find((path) => path.endsWith(fileNameOf(name)));
}

function atPath(name: string, index: NameIndex): Resolution | undefined {
  const twins = index.byPath.get(foldName(name)) ?? [];
  const path = spelledAs(name, twins) ?? twins[0];
  return path && { kind: 'found', path };
}

function atTail(name: string, index: NameIndex): Resolution | undefined {
  const matches = index.byTail.get(foldName(name));
  const shortest = matches?.[0];
  if (!matches || !shortest) return undefined;
  const twins = index.byPath.get(foldName(shortest)) ?? [];
  const path = spelledAs(name, twins) ?? shortest;
  return matches.length > twins.length ? { kind: 'ambiguous', path, matches } : { kind: 'found', path };
}

function findFile(name: string, from: VaultPath, index: NameIndex): Resolution | undefined {
  if (name.startsWith('/')) return atPath(posix.normalize(name.slice(1)), index);
  const beside = () => atPath(posix.join(folderOf(from), name), index);
  if (/^\.\.?\//.test(name)) return beside();
  // Most names belong to one file, which is then the one beside the note, if any is.
  const isUnique = !name.includes('/') && index.byTail.get(foldName(name))?.length === 1;
  return atPath(name, index) ?? (isUnique ? undefined : beside()) ?? atTail(name, index);
}

function findAlias(name: string, from: VaultPath, index: NameIndex): Resolution {
  const matches = index.byId.get(foldName(name)) ?? index.byAlias.get(foldName(name)) ?? [];
  const path = matches.find((match) => folderOf(match) === folderOf(from)) ?? matches[0];
  if (!path) return { kind: 'missing' };
  return matches.length > 1 ? { kind: 'ambiguous', path, matches } : { kind: 'found', path };
}

/**
 * Finds the file that `name` means when written in `from`. Case and composition are ignored.
 *
 * 1. `./` and `../` start at the linking note, and `/` at the vault's root. Neither falls back to a search.
 * 2. An exact vault path wins, then a path from the linking note's folder.
 * 3. Otherwise it is the shortest path that ends in `name`, which is a guess if there are several.
 * 4. Ids, and then aliases, count only when no file has the name.
 *
 * `map.png` means the picture before a note of that name, but `Node.js` the note before a script.
 */
export function resolveName(name: string, from: VaultPath, index: NameIndex): Resolution {
  const asFile = () => (fileNameOf(name).includes('.') ? findFile(name, from, index) : undefined);
  const asNote = () => findFile(`${name}.md`, from, index);
  return (isAcceptedFormat(name) ? (asFile() ?? asNote()) : (asNote() ?? asFile())) ?? findAlias(name, from, index);
}
