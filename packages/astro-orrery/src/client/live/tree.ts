import type { Body, Link, NoteBody, Point } from './constellation.ts';

export interface Tree {
  /** The folders that the tree adds to the notes. */
  folders: Body[];
  branches: Link[];
  places: Map<Body, Point>;
}

type Children = Map<Body, Body[]>;

const RING_GAP = 70;
/** The least room along the outer ring for each leaf. */
const LEAF_GAP = 16;

/** One ring to a level, and to each branch a wedge as wide as its leaves. `strays` go on a ring beyond the rest. */
function arrange(root: Body, children: Children, strays: Body[]): Omit<Tree, 'folders'> {
  const below = (body: Body): Body[] => children.get(body) ?? [];
  const leaves = (body: Body): number => below(body).reduce((sum, child) => sum + leaves(child), 0) || 1;
  const height = (body: Body): number => Math.max(-1, ...below(body).map(height)) + 1;
  const levels = height(root);
  const gap = Math.max(RING_GAP, (Math.max(leaves(root), strays.length) * LEAF_GAP) / (2 * Math.PI * (levels || 1)));
  const places = new Map<Body, Point>();
  function put(body: Body, level: number, turn: number): void {
    const angle = turn * 2 * Math.PI;
    places.set(body, { x: Math.sin(angle) * level * gap, y: Math.cos(angle) * level * gap, z: 0 });
  }
  function spread(body: Body, level: number, start: number): number {
    const share = leaves(body) / leaves(root);
    put(body, level, start + share / 2);
    below(body).reduce((next, child) => spread(child, level + 1, next), start);
    return start + share;
  }
  spread(root, 0, 0);
  for (const [index, stray] of strays.entries()) put(stray, levels + 1, (index + 0.25) / strays.length);
  return { places, branches: [...children].flatMap(([source, all]) => all.map((target) => ({ source, target }))) };
}

/** Links count both ways. Each note hangs from the first that reaches it, which is what breaks cycles. */
export function distanceTree(notes: readonly Body[], links: readonly Link[], root: Body): Tree {
  const neighbours: Children = new Map(notes.map((note) => [note, []]));
  for (const { source, target } of links) {
    neighbours.get(source)!.push(target);
    neighbours.get(target)!.push(source);
  }
  const reached = new Set([root]);
  const children: Children = new Map();
  for (const parent of reached) {
    const found = [...new Set(neighbours.get(parent))].filter((note) => !reached.has(note));
    children.set(
      parent,
      found.sort((a, b) => a.colour - b.colour),
    );
    for (const note of found) reached.add(note);
  }
  const strays = notes.filter((note) => !reached.has(note));
  return { folders: [], ...arrange(root, children, strays) };
}

/** The root is the deepest folder that holds every note. */
export function folderTree(notes: readonly NoteBody[], rootTitle: string): Tree {
  const folders = new Map<string, Body>();
  const children: Children = new Map();
  function folderAt(path: string, colour: number): Body {
    const known = folders.get(path);
    if (known) return known;
    const cut = path.lastIndexOf('/');
    const folder = { id: path, title: path.slice(cut + 1) || rootTitle, colour, rank: 1, x: 0, y: 0, z: 0 };
    folders.set(path, folder);
    children.set(folder, []);
    if (path) children.get(folderAt(path.slice(0, Math.max(0, cut)), colour))!.push(folder);
    return folder;
  }
  let root = folderAt('', 0);
  const byTitle = notes.toSorted((a, b) => a.title.localeCompare(b.title));
  for (const note of byTitle) children.get(folderAt(note.folder, note.colour))!.push(note);
  for (;;) {
    const [only, second] = children.get(root)!;
    if (!only || second || !children.has(only)) break;
    children.delete(root);
    root = only;
  }
  return { folders: [...children.keys()], ...arrange(root, children, []) };
}

/** A tree's root has the centre, so its sun stands in the upper left corner, outside the last ring. */
export function sunBeside({ places }: Tree): Point {
  const reach = Math.max(RING_GAP, ...[...places.values()].map(({ x, y }) => Math.hypot(x, y)));
  return { x: -reach, y: reach, z: 0 };
}
