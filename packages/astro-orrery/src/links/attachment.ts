import type { Place } from '../diagnostics/diagnostic.ts';
import { extensionOf, fileNameOf, type VaultPath, withoutExtension } from '../vault/path.ts';
import { segmentFor, shortHash } from './slug.ts';

/** Holds everything that Orrery adds to the output, apart from pages and `graph.json`. */
export const OWN_FOLDER = '_orrery';

export interface Mention extends Place {
  file: VaultPath;
}

/** Where published content first links to a file, and where it first embeds it. */
export interface AttachmentUse {
  link?: Mention | undefined;
  embed?: Mention | undefined;
}

const IMAGE_EXTENSIONS = new Set(['avif', 'bmp', 'gif', 'jpeg', 'jpg', 'png', 'svg', 'webp']);

const OTHER_ACCEPTED_EXTENSIONS = new Set(
  '3gp base canvas flac m4a md mkv mov mp3 mp4 ogg ogv pdf wav webm'.split(' '),
);

/** Whether Obsidian itself opens such a file. */
export function isAcceptedFormat(path: string): boolean {
  return isImage(path) || OTHER_ACCEPTED_EXTENSIONS.has(extensionOf(path));
}

export function isImage(path: string): boolean {
  return IMAGE_EXTENSIONS.has(extensionOf(path));
}

/** These hold text and names that have not been through the privacy rules, so they are never copied. */
export function isRawVaultData(path: string): boolean {
  return ['base', 'canvas', 'excalidraw'].includes(extensionOf(path));
}

/** An attachment's place in the output. A hash stands for its folder, whose name may be private. */
export function attachmentOutputPath(path: VaultPath): string {
  const name = segmentFor(withoutExtension(fileNameOf(path)));
  return `${OWN_FOLDER}/files/${shortHash(path)}/${[name, extensionOf(path)].filter(Boolean).join('.')}`;
}
