import { type Diagnostic, diagnose } from '../../core/diagnostics/diagnostic.ts';
import type { Note } from '../../core/index/note-index.ts';
import { toSlug } from '../../core/index/slug.ts';
import { foldName, prefixesOf } from '../../core/source/path.ts';
import type { Options } from '../../options/options.ts';

type Item = { path: string } & Partial<Pick<Note, 'isHiddenInTree'>>;

/** Puts the folders or the notes of one folder as the tree shows them. */
export type TreeLayout = <Kind extends Item>(items: readonly Kind[]) => Kind[];

const keyOf = (path: string): string => foldName(toSlug(path)).replace(/\.md$/, '');

export function createTreeLayout({ order = [], hidden = [] }: Options['tree'] = {}): TreeLayout {
  const places = new Map(order.map((path, place) => [keyOf(path), place - order.length]));
  const hiddenKeys = new Set(hidden.map(keyOf));
  const placeOf = ({ path }: Item) => places.get(keyOf(path)) ?? 0;
  return (items) =>
    items
      .filter(({ path, isHiddenInTree }) => !isHiddenInTree && !hiddenKeys.has(keyOf(path)))
      .sort((a, b) => placeOf(a) - placeOf(b));
}

/** `paths` are those of all the vault's notes, since a draft may have its place already. */
export function checkTreePaths(
  { order = [], hidden = [] }: Options['tree'] = {},
  paths: Iterable<string>,
): Diagnostic[] {
  if (order.length + hidden.length === 0) return [];
  const known = new Set([...paths].flatMap(prefixesOf).map(keyOf));
  return [...order, ...hidden]
    .filter((path) => !known.has(keyOf(path)))
    .map((path) =>
      diagnose(path, {
        code: 'unused-pattern',
        message: 'The option "tree" names this, but there is no such note or folder.',
        hint: 'Give its whole path from the vault, such as "Trips/Kyoto".',
      }),
    );
}
