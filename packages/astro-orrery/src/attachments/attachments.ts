import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { type Diagnostic, diagnose, type Problem } from '../diagnostics/diagnostic.ts';
import {
  type AttachmentUse,
  attachmentOutputPath,
  isImage,
  type Mention,
  OWN_FOLDER,
  outputStemOf,
} from '../links/attachment.ts';
import type { Urls } from '../links/urls.ts';
import type { VaultPath } from '../vault/path.ts';
import { convertFile, createInspector } from './inspector.ts';
import { inspectOriginal } from './original.ts';
import type { OutputFile, Outputs } from './output.ts';
import { inspectPicture } from './picture.ts';
import * as problems from './problems.ts';

/** What an `<img>` needs. The size is the picture's own, as it is shown. */
export interface Picture {
  /** The widest version. */
  src: string;
  /** The narrowest version, for an avatar or a thumbnail. */
  smallSrc?: string | undefined;
  srcset?: string | undefined;
  width?: number | undefined;
  height?: number | undefined;
}

export interface Attachments {
  /** Nothing, if the file is no picture that can be shown, or no published content embeds it. */
  picture(path: VaultPath): Promise<Picture | undefined>;
  /** Whether the site has a file at `attachmentOutputPath(path)`, for a link or a player to point at. */
  hasOriginal(path: VaultPath): Promise<boolean>;
  outputs(): Promise<Outputs>;
}

export interface AttachmentRules {
  vault: string;
  urls: Urls;
  trustHtml: boolean;
}

/** What one use of one file adds to the site. */
interface Published {
  files: [string, OutputFile][];
  diagnostics: Diagnostic[];
  picture?: Picture;
}

const NOTHING: Published = { files: [], diagnostics: [] };

// These outlive `createAttachments`, which the dev server calls again after each edit.
const lookAtPicture = createInspector(inspectPicture);
const lookAtOriginal = createInspector(inspectOriginal);

function report(at: Mention, ...found: (Problem | false | undefined)[]): Diagnostic[] {
  return found.flatMap((problem) => (problem ? diagnose(at.file, { ...problem, at }) : []));
}

function once(publish: (path: VaultPath) => Promise<Published>): (path: VaultPath) => Promise<Published> {
  const results = new Map<VaultPath, Promise<Published>>();
  return (path) => {
    if (!results.has(path)) results.set(path, publish(path));
    return results.get(path)!;
  };
}

/** Reads a file when it is first asked about. A bad one gives a diagnostic, so nothing here rejects. */
export function createAttachments(
  uses: ReadonlyMap<VaultPath, AttachmentUse>,
  { vault, urls, trustHtml }: AttachmentRules,
): Attachments {
  const root = realpathSync.native(vault);

  const publishPicture = once(async (path) => {
    const mention = uses.get(path)?.embed;
    if (!mention || !isImage(path)) return NOTHING;
    const source = join(root, path);
    const found = await lookAtPicture(source, trustHtml);
    if (found.kind === 'failed')
      return { files: [], diagnostics: report(mention, problems.brokenImage(path, found.reason)) };
    const { size, versions, flaw, hasLocation } = found.facts;
    const files = versions.map(({ key, extension, convert }): [string, OutputFile] => [
      `${OWN_FOLDER}/images/${outputStemOf(path)}.${key}.${extension}`,
      { key, make: () => convertFile(source, convert) },
    ]);
    const sources = files.map(([place]) => urls.file(place));
    const srcset = versions.length > 1 ? versions.map(({ width }, at) => `${sources[at]} ${width}w`) : undefined;
    return {
      files,
      diagnostics: report(
        mention,
        flaw !== undefined && problems.flawedImage(path, flaw),
        hasLocation && problems.locationData(path),
      ),
      picture: { src: sources.at(-1)!, smallSrc: sources[0], srcset: srcset?.join(', '), ...size },
    };
  });

  const publishOriginal = once(async (path) => {
    const { link, embed } = uses.get(path) ?? {};
    const mention = link ?? (isImage(path) ? undefined : embed);
    if (!mention) return NOTHING;
    const source = join(root, path);
    const found = await lookAtOriginal(source, trustHtml);
    if (found.kind === 'failed')
      return { files: [], diagnostics: report(mention, problems.unreadableAttachment(path, found.reason)) };
    const { clean, hadScripts, hasLocation } = found.facts;
    const file = clean ? { make: () => convertFile(source, (bytes) => clean(bytes).bytes) } : { copyOf: source };
    return {
      files: [[attachmentOutputPath(path), file]],
      diagnostics: report(
        mention,
        hadScripts && problems.removedScripts(path),
        hasLocation && problems.locationData(path),
      ),
    };
  });

  return {
    picture: async (path) => (await publishPicture(path)).picture,
    hasOriginal: async (path) => (await publishOriginal(path)).files.length > 0,
    async outputs() {
      const parts = await Promise.all(
        [...uses.keys()].flatMap((path) => [publishPicture(path), publishOriginal(path)]),
      );
      return {
        files: new Map(parts.flatMap(({ files }) => files)),
        diagnostics: parts.flatMap(({ diagnostics }) => diagnostics),
      };
    },
  };
}
