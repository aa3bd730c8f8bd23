import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { type Cache, NO_CACHE } from '../cache.ts';
import { memoize } from '../collections.ts';
import { type Diagnostic, diagnose, type Problem, reasonOf } from '../diagnostics/diagnostic.ts';
import {
  type AttachmentUse,
  attachmentOutputPath,
  isImage,
  type Mention,
  OWN_FOLDER,
  outputStemOf,
} from '../index/attachment.ts';
import { splitPart } from '../index/drawing-parts.ts';
import { shortHash } from '../index/slug.ts';
import type { Urls } from '../index/urls.ts';
import type { OutputFile, Outputs } from '../output-file.ts';
import { isNote, type VaultPath } from '../source/path.ts';
import type { Size } from './decode.ts';
import type { DrawingFormat, PictureFinder } from './drawing-hooks.ts';
import { convertFile, createInspector } from './inspector.ts';
import { inspectOriginal } from './original.ts';
import { inspectPicture } from './picture.ts';
import { pictureFile, socialPictureFile } from './picture-files.ts';
import type { Picture } from './picture-type.ts';
import * as problems from './problems.ts';
import { socialSizeOf } from './social-picture.ts';

/** A picture as link previews take it. It is in the site only if the caller adds its file. */
export interface SocialPicture extends Size {
  outputPath: string;
  file: OutputFile;
}

export interface Attachments {
  /** Nothing for an SVG or a drawing, and wherever `picture` gives nothing. */
  socialPicture(path: VaultPath): Promise<SocialPicture | undefined>;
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
  drawing?: DrawingFormat | undefined;
  findPicture?: PictureFinder;
  cache?: Cache | undefined;
}

/** What one use of one file adds to the site. */
interface Published {
  files: [string, OutputFile][];
  diagnostics: Diagnostic[];
  picture?: Picture;
  social?: SocialPicture | undefined;
}

const NOTHING: Published = { files: [], diagnostics: [] };

// These outlive `createAttachments`, which the dev server calls again after each edit.
const lookAtPicture = createInspector(inspectPicture);
const lookAtOriginal = createInspector(inspectOriginal);

function report(at: Mention, ...found: (Problem | false | undefined)[]): Diagnostic[] {
  return found.flatMap((problem) => (problem ? diagnose(at.file, { ...problem, at }) : []));
}

/** Reads a file when it is first asked about. A bad one gives a diagnostic, so nothing here rejects. */
export function createAttachments(
  uses: ReadonlyMap<VaultPath, AttachmentUse>,
  { vault, urls, trustHtml, drawing, findPicture = () => undefined, cache = NO_CACHE }: AttachmentRules,
): Attachments {
  const root = realpathSync.native(vault);
  /** A note is among the attachments only as a drawing, whose raw data is never copied. */
  const isScene = (path: VaultPath) => isNote(splitPart(path).file) || drawing?.isDrawing(splitPart(path).file, []);
  const trim = async (source: Buffer, cleaned: Uint8Array) =>
    (await drawing?.trimExport(source, cleaned as Buffer)) ?? cleaned;

  async function publishDrawing(path: VaultPath, mention: Mention): Promise<Published> {
    try {
      const { light, dark, ...size } = await drawing!.draw(root, path, findPicture);
      const files = [light, dark].map((text): [string, OutputFile] => [
        `${OWN_FOLDER}/images/drawing.${shortHash(text)}.svg`,
        { text },
      ]);
      return {
        files,
        diagnostics: [],
        picture: { src: urls.file(files[0]![0]), darkSrc: urls.file(files[1]![0]), ...size },
      };
    } catch (error) {
      const problem = drawing?.explain(error, path) ?? problems.brokenImage(splitPart(path).file, reasonOf(error));
      return { files: [], diagnostics: report(mention, problem) };
    }
  }

  const publishPicture = memoize(async (path: VaultPath): Promise<Published> => {
    const mention = uses.get(path)?.embed;
    if (mention && isScene(path)) return publishDrawing(path, mention);
    if (!mention || !isImage(path)) return NOTHING;
    const source = join(root, path);
    const found = await lookAtPicture(source, { trustHtml, cache });
    if (found.kind === 'failed')
      return { files: [], diagnostics: report(mention, problems.brokenImage(path, found.reason)) };
    const { size, versions, flaw, hasLocation } = found.facts;
    const inspected = { ...found.facts, path: source };
    const files = versions.map(({ key, extension }, at): [string, OutputFile] => [
      `${OWN_FOLDER}/images/${outputStemOf(path)}.${key}.${extension}`,
      pictureFile(inspected, at, { trustHtml, cache, trim }),
    ]);
    const sources = files.map(([outputPath]) => urls.file(outputPath));
    const srcset = versions.length > 1 ? versions.map(({ width }, at) => `${sources[at]} ${width}w`) : undefined;
    const widest = versions.at(-1)!;
    const socialSize = size && widest.extension !== 'svg' ? socialSizeOf(size) : undefined;
    return {
      files,
      social: socialSize && {
        ...socialSize,
        outputPath: `${OWN_FOLDER}/cards/${widest.key}.jpg`,
        file: socialPictureFile(inspected, socialSize, cache),
      },
      diagnostics: report(
        mention,
        flaw !== undefined && problems.flawedImage(path, flaw),
        hasLocation && problems.locationData(path),
      ),
      picture: { src: sources.at(-1)!, smallSrc: sources[0], srcset: srcset?.join(', '), ...size },
    };
  });

  const publishOriginal = memoize(async (path: VaultPath): Promise<Published> => {
    const { link, embed } = uses.get(path) ?? {};
    const mention = link ?? (isImage(path) ? undefined : embed);
    if (!mention || isScene(path)) return NOTHING;
    const source = join(root, path);
    const found = await lookAtOriginal(source, { trustHtml, cache });
    if (found.kind === 'failed')
      return { files: [], diagnostics: report(mention, problems.unreadableAttachment(path, found.reason)) };
    const { clean, hadScripts, hasLocation } = found.facts;
    const convert = (bytes: Buffer) => (isImage(path) ? trim(bytes, clean!(bytes).bytes) : clean!(bytes).bytes);
    const file = clean ? { make: () => convertFile(source, convert) } : { copyOf: source };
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
    socialPicture: async (path) => (await publishPicture(path)).social,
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
