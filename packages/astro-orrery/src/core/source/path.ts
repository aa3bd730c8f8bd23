/** A file's path from the vault's root, as spelled on disk, with forward slashes and its extension. */
export type VaultPath = string & { readonly brand: 'VaultPath' };

export function vaultPath(path: string): VaultPath {
  return path as VaultPath;
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** `a/b/c` gives `a`, `a/b` and `a/b/c`. */
export function prefixesOf(path: string): string[] {
  const names = path.split('/').filter(Boolean);
  return names.map((_, last) => names.slice(0, last + 1).join('/'));
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** In lower case and without the dot; empty when there is none. */
export function extensionOf(path: string): string {
  return /\.([a-z\d]{1,12})$/i.exec(path)?.[1]?.toLowerCase() ?? '';
}

export function withoutExtension(path: string): string {
  const { length } = extensionOf(path);
  return length > 0 ? path.slice(0, -length - 1) : path;
}

export function isNote(path: string): boolean {
  return extensionOf(path) === 'md';
}

/** The form in which Obsidian compares names: case, composition and no-break spaces do not count. */
export function foldName(name: string): string {
  if (!/[^\0-\x7f]/.test(name)) return name.toLowerCase();
  return name
    .normalize('NFC')
    .toLowerCase()
    .replace(/[\u00a0\u202f]/g, ' ');
}

/** Orders by code unit, because a locale's order differs from machine to machine. */
export function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** Puts the shortest path first, which is how Obsidian chooses among namesakes. */
export function comparePaths(a: string, b: string): number {
  return a.length - b.length || compareText(a, b);
}
