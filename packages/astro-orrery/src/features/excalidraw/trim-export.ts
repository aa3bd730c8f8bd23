import { type Element, NAMESPACE, XMLSerializer } from '@xmldom/xmldom';
import { openRaster } from '../../core/attachments/decode.ts';
import { cleanSvg } from '../../core/attachments/svg.ts';
import { isElement, parseXml } from '../../core/attachments/xml.ts';
import {
  type Box,
  boxAround,
  cornersOf,
  grow,
  holds,
  intersect,
  overlaps,
  type Placement,
  type Point,
  rectangleOf,
  toScene,
} from './box.ts';
import { isExcalidrawExport } from './drawing-files.ts';
import { flatten } from './flatten.ts';
import { shownWords } from './shown-words.ts';

const DEFINITIONS = new Set(['defs', 'symbol', 'mask', 'clipPath', 'style']);
const PICTURES = new Set(['use', 'image']);
const DATA_URL = /^data:([^;,]*)[^,]*;base64,/;
/** Drawings within drawings. */
const MAX_DEPTH = 5;
const INK_REACH = 10;

const write = (node: Element): string => new XMLSerializer().serializeToString(node);
const within = (node: Element): Element[] => [node, ...node.getElementsByTagName('*')];
const numbersIn = (text: string | null): number[] => text?.match(/-?\d*\.?\d+(?:e[+-]?\d+)?/gi)?.map(Number) ?? [];
const numberAt = (node: Element, name: string): number => numbersIn(node.getAttribute(name))[0] ?? 0;
const hrefName = (node: Element): string => (node.hasAttribute('href') ? 'href' : 'xlink:href');
const idAt = (node: Element, name: string) => /^(?:url\()?#([^)]+)/.exec(node.getAttribute(name) ?? '')?.[1];
const idsUsedBy = (node: Element): string[] =>
  within(node).flatMap((part) => ['mask', 'clip-path', hrefName(part)].flatMap((name) => idAt(part, name) ?? []));

function placementOf(node: Element): Placement {
  const read = (name: string) =>
    numbersIn(new RegExp(`${name}\\(([^)]*)`).exec(node.getAttribute('transform') ?? '')?.[1] ?? '');
  const [[x = 0, y = 0], [degrees = 0, centreX = 0, centreY = 0]] = [read('translate'), read('rotate')];
  return { x, y, angle: (degrees * Math.PI) / 180, centre: [centreX, centreY] };
}

function sizedBox(node: Element): Box {
  const [x, y] = [numberAt(node, 'x'), numberAt(node, 'y')];
  return [x, y, x + numberAt(node, 'width'), y + numberAt(node, 'height')];
}

/** Excalidraw writes paths in absolute coordinates, and turns a text around its middle. */
function boundsOf(node: Element): Box | undefined {
  const points = [...node.childNodes].filter(isElement).flatMap((child): Point[] => {
    if (child.localName === 'text') return [[0, 0], placementOf(node).centre.map((half) => half * 2) as Point];
    const box = boundsOf(child);
    return box ? cornersOf(box) : [];
  });
  if (node.hasAttribute('width'))
    return PICTURES.has(node.localName!) ? sizedBox(node) : toScene(sizedBox(node), placementOf(node));
  for (const step of node.getAttribute('d')?.match(/[MLCQ][^A-Za-df-z]+/g) ?? [])
    points.push(numbersIn(step).slice(-2) as Point);
  return points.length > 0 ? toScene(boxAround(points), placementOf(node)) : undefined;
}

function cutText(lines: Element[], window: Box): void {
  const placement = placementOf(lines[0]!.parentNode as Element);
  const [width, height] = placement.centre.map((half) => half * 2) as Point;
  const alignment = Math.max(0, ['start', 'middle', 'end'].indexOf(lines[0]!.getAttribute('text-anchor') ?? '')) / 2;
  const writing = {
    lines: lines.map((line) => line.textContent ?? ''),
    width,
    rowHeight: height / lines.length,
    alignment,
  };
  for (const { row, text, x } of shownWords(writing, (word) => holds(window, toScene(word, placement)))) {
    const run = lines[row]!.cloneNode(false) as Element;
    run.textContent = text;
    if (x !== undefined)
      for (const [name, value] of [
        ['x', `${x}`],
        ['text-anchor', 'start'],
      ])
        run.setAttribute(name!, value!);
    lines[row]!.parentNode!.insertBefore(run, lines[row]!);
  }
  for (const line of lines) line.parentNode!.removeChild(line);
}

/** Replaces the bytes of each picture that is written out within `root`. */
async function convertPictures(root: Element, convert: (bytes: Buffer, isSvg: boolean) => Promise<string | undefined>) {
  for (const image of within(root)) {
    const url = image.getAttribute(hrefName(image)) ?? '';
    const [start, type] = DATA_URL.exec(url) ?? [];
    if (!start) continue;
    const converted = await convert(Buffer.from(url.slice(start.length), 'base64'), type === 'image/svg+xml').catch(
      () => '',
    );
    if (converted !== undefined) image.setAttribute(hrefName(image), converted);
  }
}

/** An `<image>` of what `node` shows within `box`. */
async function pictureOf(node: Element, definitions: Element[], box: Box): Promise<Element> {
  const [copy, image] = ['g', 'image'].map((name) => node.ownerDocument!.createElementNS(NAMESPACE.SVG, name)) as [
    Element,
    Element,
  ];
  const defs = copy.appendChild(node.ownerDocument!.createElementNS(NAMESPACE.SVG, 'defs'));
  for (const definition of definitions) defs.appendChild(definition.cloneNode(true));
  // A dark export turns its pictures' colours back with a filter, which is left to the browser.
  for (const part of within(copy.appendChild(node.cloneNode(true)) as Element)) {
    if (part.hasAttribute('filter')) image.setAttribute('filter', part.getAttribute('filter')!);
    part.removeAttribute('filter');
  }
  await convertPictures(copy, async (bytes, isSvg) =>
    isSvg
      ? undefined
      : `data:image/png;base64,${(await (await openRaster(bytes)).png({ compressionLevel: 1 }).toBuffer()).toString('base64')}`,
  );
  const attributes = { ...rectangleOf(box), preserveAspectRatio: 'none', href: await flatten(write(copy), box) };
  for (const [name, value] of Object.entries(attributes)) image.setAttribute(name, String(value));
  return image;
}

/**
 * Takes out of Excalidraw's SVG what its crops, masks, frames and view box hide: the exporter keeps all of that in
 * the file. A piece that cannot be cut is dropped. An export that hides nothing keeps its bytes.
 */
export async function trimExport(bytes: Buffer, depth = 0): Promise<Buffer> {
  const root = parseXml(bytes).document.documentElement!;
  const before = write(root);
  const byId = new Map(within(root).map((node) => [node.getAttribute('id'), node]));
  const definedBy = (ids: (string | undefined)[]) => [...new Set(ids)].flatMap((id) => (id && byId.get(id)) || []);
  const [x = 0, y = 0, width = Infinity, height = Infinity] = numbersIn(root.getAttribute('viewBox'));
  const view: Box = [x, y, x + width, y + height];
  const replaced: string[] = [];

  for (const node of [...root.childNodes].filter(isElement)) {
    const bounds = DEFINITIONS.has(node.localName!) ? undefined : boundsOf(node);
    if (!bounds) continue;
    const parts = within(node);
    // A picture's own clip only rounds its corners.
    const frames = definedBy(
      parts.map((part) => (part.hasAttribute('transform') ? undefined : idAt(part, 'clip-path'))),
    );
    const window = frames.reduce((box, frame) => intersect(box, boundsOf(frame) ?? box), view);
    const hasPicture = parts.some(({ localName }) => PICTURES.has(localName!));
    const isMasked = hasPicture && parts.some((part) => part.hasAttribute('mask'));
    if (!isMasked && holds(window, bounds)) continue;
    const lines = parts.filter(({ localName }) => localName === 'text');
    if (lines.length > 0) {
      cutText(lines, window);
      continue;
    }
    const ids = idsUsedBy(node);
    replaced.push(...ids);
    const box = intersect(window, grow(bounds, hasPicture ? 0 : INK_REACH));
    const picture = overlaps(window, bounds) && (await pictureOf(node, definedBy(ids), box).catch(() => undefined));
    if (picture) root.insertBefore(picture, node);
    root.removeChild(node);
  }
  const used = new Set(idsUsedBy(root));
  for (const unused of definedBy(replaced.filter((id) => !used.has(id)))) unused.parentNode!.removeChild(unused);

  await convertPictures(root, async (inner, isSvg) => {
    if (!isSvg || !isExcalidrawExport(inner)) return undefined;
    if (depth >= MAX_DEPTH) return '';
    const trimmed = await trimExport(cleanSvg(inner, false).bytes, depth + 1);
    return `data:image/svg+xml;base64,${trimmed.toString('base64')}`;
  });
  const after = write(root);
  return after === before ? bytes : Buffer.from(after);
}
