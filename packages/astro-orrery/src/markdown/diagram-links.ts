import { addressOf } from './wiki-link.ts';

const CLASS_STATEMENT = /^\s*class\s+(.{1,2000}?)\s+internal-link\b/gm;
// A node's id, its text between any of the brackets that give it a shape, and the short way to give it a class.
const NODE =
  /(?<![\p{L}\p{N}_])([\p{L}\p{N}_]+)(?:[[({>]{1,3}(?:"([^"\n]{1,500})"|([^"[\](){}\n]{1,500}))[\])}]{1,3})?(:::internal-link)?/gu;

/** The nodes of a Mermaid diagram that have the class `internal-link`: the text of each, and the address it means. */
export function findDiagramLinks(diagram: string): { text: string; url: string }[] {
  if (!diagram.includes('internal-link')) return [];
  const source = diagram.replace(/^\s*%%.*/gm, '');
  const ids = new Set([...source.matchAll(CLASS_STATEMENT)].flatMap(([, list = '']) => list.split(',')));
  const texts = new Map<string, string>();
  for (const [, id = '', quoted, bare, isLink] of source.replace(CLASS_STATEMENT, '').matchAll(NODE)) {
    if (isLink) ids.add(id);
    if (quoted ?? bare ?? !texts.has(id)) texts.set(id, (quoted ?? bare ?? id).trim());
  }
  return [...ids]
    .flatMap((id) => (id.startsWith('"') ? id.slice(1, -1) : (texts.get(id.trim()) ?? [])))
    .map((text) => ({ text, url: addressOf(text) }));
}
