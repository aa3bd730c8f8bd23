import type { RawProperty } from '../vault/frontmatter.ts';
import { foldName, type VaultPath, withoutExtension } from '../vault/path.ts';

/** The plugin keeps a drawing in a note, which it marks by a property and usually by its name too. */
export function isDrawingNote(path: string, properties: readonly RawProperty[]): boolean {
  return /\.excalidraw\.md$/i.test(path) || properties.some(({ key }) => key === 'excalidraw-plugin');
}

export const isDrawingFile = (path: string): boolean => /\.excalidraw$/i.test(path);

/** The pictures to show for a drawing. Without an export, `light` is the drawing itself. */
export interface DrawingPictures {
  light: VaultPath;
  dark?: VaultPath | undefined;
}

/** `files` holds the attachments that may be published, by their folded paths. */
export function findExports(drawing: VaultPath, files: ReadonlyMap<string, VaultPath>): DrawingPictures {
  const stems = [withoutExtension(drawing), drawing].map(foldName);
  const find = (variant: string) =>
    ['svg', 'png'].flatMap((format) => stems.flatMap((stem) => files.get(`${stem}${variant}.${format}`) ?? []))[0];
  const dark = find('.dark');
  return { light: find('.light') ?? find('') ?? dark ?? drawing, dark };
}
