import { slugForFolder } from '../../core/index/list-slugs.ts';
import type { Note } from '../../core/index/note-index.ts';
import type { Slug } from '../../core/index/slug.ts';
import { fileNameOf, folderOf, foldName, withoutExtension } from '../../core/source/path.ts';
import type { Claim } from './addresses.ts';

/** A folder that holds a published note, at any depth. */
export interface Folder {
  path: string;
  name: string;
  slug: Slug;
  /** `index.md`, or a note of its name beside it, whose page is also the folder's. */
  note: Note | undefined;
  parent: Folder | undefined;
  folders: Folder[];
  notes: Note[];
  /** With those in its folders. */
  count: number;
}

export interface FolderRules {
  /** The root's own page. */
  rootSlug: Slug;
  /** Goes before the others' addresses, as before those of notes. */
  prefix: string;
  claim: Claim;
  compare(a: string, b: string): number;
}

export function indexFolders(
  notes: readonly Note[],
  { rootSlug, prefix, claim, compare }: FolderRules,
): Map<string, Folder> {
  // Only the last name is folded, since folders that differ in case are two on Linux.
  const keyOf = (stem: string) => `${folderOf(stem)}/${foldName(fileNameOf(stem))}`;
  const byStem = new Map(notes.map((note) => [keyOf(withoutExtension(note.path)), note]));
  const taken = new Set<Note | undefined>();
  const folders = new Map<string, Folder>();

  function pageOf(path: string): Pick<Folder, 'slug' | 'note'> {
    if (path === '') return { slug: rootSlug, note: undefined };
    const wish = slugForFolder(prefix, path);
    const beside = byStem.get(keyOf(path));
    const note =
      byStem.get(keyOf(`${path}/index`)) ??
      byStem.get(keyOf(`${path}/_index`)) ??
      (beside?.slug === wish && !taken.has(beside) ? beside : undefined);
    taken.add(note);
    return { slug: note?.slug ?? claim(wish), note };
  }

  function folderAt(path: string): Folder {
    const known = folders.get(path);
    if (known) return known;
    const parent = path === '' ? undefined : folderAt(folderOf(path));
    const name = fileNameOf(path).normalize('NFC');
    const folder: Folder = { path, name, ...pageOf(path), parent, folders: [], notes: [], count: 0 };
    parent?.folders.push(folder);
    folders.set(path, folder);
    return folder;
  }

  folderAt('');
  for (const note of notes) {
    const own = folderAt(note.folder);
    if (own.note !== note) own.notes.push(note);
    for (let folder: Folder | undefined = own; folder; folder = folder.parent) folder.count++;
  }
  for (const folder of folders.values()) {
    folder.folders.sort((a, b) => compare(a.name, b.name));
    folder.notes.sort((a, b) => compare(a.title, b.title));
  }
  return folders;
}

/** From the vault's root down to the folder itself. */
export const trailOf = (folder: Folder | undefined): Folder[] => (folder ? [...trailOf(folder.parent), folder] : []);
