import { join } from 'node:path';
import { type AttachmentUse, attachmentOutputPath } from '../links/attachment.ts';
import type { Urls } from '../links/urls.ts';
import type { VaultPath } from '../vault/path.ts';
import type { Outputs } from './output.ts';

/** What an `<img>` needs. The size is the picture's own, as it is shown. */
export interface Picture {
  src: string;
  srcset?: string | undefined;
  width?: number | undefined;
  height?: number | undefined;
}

export interface Attachments {
  /** Nothing, if the file is no picture that can be shown. */
  picture(path: VaultPath): Promise<Picture | undefined>;
  outputs(): Promise<Outputs>;
}

export interface AttachmentRules {
  vault: string;
  urls: Urls;
  trustHtml: boolean;
}

export function createAttachments(
  uses: ReadonlyMap<VaultPath, AttachmentUse>,
  { vault, urls }: AttachmentRules,
): Attachments {
  return {
    picture: async (path) => ({ src: urls.file(attachmentOutputPath(path)) }),
    outputs: async () => ({
      files: new Map([...uses.keys()].map((path) => [attachmentOutputPath(path), { copyOf: join(vault, path) }])),
      diagnostics: [],
    }),
  };
}
