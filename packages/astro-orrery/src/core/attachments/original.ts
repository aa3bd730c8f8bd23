import { basename } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { NAMESPACE, type Node } from '@xmldom/xmldom';
import { lookup } from 'mrmime';
import { attachmentOutputPath } from '../index/attachment.ts';
import { isLfsPointer, LFS_REASON } from '../source/lfs.ts';
import { extensionOf, vaultPath } from '../source/path.ts';
import { rasterFormatOf, startsAsMarkup } from './format.ts';
import { cleanHtml } from './html.ts';
import type { InspectionRules } from './inspector.ts';
import { fileHasLocation } from './location.ts';
import { MAX_FILE_BYTES, type OpenFile, readPart, readWhole } from './real-file.ts';
import { isAttribute, isScriptNode } from './scripts.ts';
import { cleanSvg } from './svg.ts';
import { isElement, nodesOf, parseXml, serializeWithout } from './xml.ts';

interface Cleaned {
  bytes: Buffer;
  hadScripts: boolean;
  hasLocation?: boolean;
}

type Cleaner = (bytes: Buffer) => Cleaned;

export interface OriginalFacts {
  /** Absent for a file that is copied as it is. */
  clean?: Cleaner;
  hadScripts: boolean;
  hasLocation: boolean;
}

const LIVE_NAMESPACES = new Set<string | null>([NAMESPACE.HTML, NAMESPACE.SVG, 'http://www.w3.org/1998/Math/MathML']);
/** Hosts send these as XML, though mrmime does not know them all. */
const XML_EXTENSIONS = new Set(['xht', 'xhtm', 'xsd', 'xsl', 'xslt', 'xul', 'xbl']);

/** In other namespaces, `<script>` and `online="1"` are only data. */
function isLive(node: Node): boolean {
  const element = isAttribute(node) ? node.ownerElement! : node;
  return !isElement(element) || LIVE_NAMESPACES.has(element.namespaceURI);
}

function cleanXml(bytes: Buffer): Cleaned {
  const xml = parseXml(bytes);
  const scripts = new Set([...nodesOf(xml.document)].filter((node) => isLive(node) && isScriptNode(node)));
  return { bytes: serializeWithout(xml, scripts), hadScripts: scripts.size > 0 };
}

function cleanZippedSvg(bytes: Buffer, trustHtml: boolean): Cleaned {
  if (startsAsMarkup(bytes)) return cleanZippedSvg(gzipSync(bytes), trustHtml);
  const unzipped = gunzipSync(bytes, { maxOutputLength: MAX_FILE_BYTES });
  const cleaned = cleanSvg(unzipped, trustHtml);
  return { ...cleaned, bytes: cleaned.bytes === unzipped ? bytes : gzipSync(cleaned.bytes) };
}

/** A browser goes by the type that the host sends, which follows the extension. Without one, it may guess. */
function cleanerFor(extension: string, start: Buffer, trustHtml: boolean): Cleaner | undefined {
  if (extension === 'svgz') return (bytes) => cleanZippedSvg(bytes, trustHtml);
  if (extension === 'svg') return rasterFormatOf(start) ? undefined : (bytes) => cleanSvg(bytes, trustHtml);
  if (trustHtml) return undefined;
  const type = lookup(extension) ?? '';
  if (type === 'text/html' || (extension === '' && startsAsMarkup(start))) return cleanHtml;
  return /[/+]xml$/.test(type) || XML_EXTENSIONS.has(extension) ? cleanXml : undefined;
}

/** Decides how a linked or played file is published. Throws the reason if it cannot be. */
export async function inspectOriginal(
  handle: OpenFile,
  path: string,
  { trustHtml }: InspectionRules,
): Promise<OriginalFacts> {
  const start = readPart(handle, 0, 1024);
  if (isLfsPointer(start)) throw new Error(LFS_REASON);
  const extension = extensionOf(attachmentOutputPath(vaultPath(basename(path))));
  const clean = start.length > 0 ? cleanerFor(extension, start, trustHtml) : undefined;
  if (!clean) return { hadScripts: false, hasLocation: await fileHasLocation(handle) };
  const { hadScripts, hasLocation = false } = clean(readWhole(handle));
  return { clean, hadScripts, hasLocation };
}
