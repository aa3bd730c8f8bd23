import type { Image, Link, Nodes, Root, Text } from 'mdast';
import { type CodeFinder, findCode } from './code-spans.ts';
import { replaceChildren } from './commonmark.ts';
import { applyEdits, type Edit, type EditedText, isEscaped } from './edits.ts';

interface WikiLink {
  source: string;
  /** Where its placeholder starts in the masked text. */
  offset: number;
}

export interface MaskedText extends EditedText {
  links: WikiLink[];
}

const MARKDOWN_TARGET = String.raw`\((?:<[^<>\n]*>|[^\s()]+(?:\([^\s()]*\)[^\s()]*)?)(?: "[^"\n]*")?\)`;
// A link stays on one line, and `[[1]](url)` is a Markdown link whose text is `[1]`, unless it has display text.
const WIKI_LINK = new RegExp(
  String.raw`\[\[(?!\[|[^|[\]\n]{1,2000}\]\]${MARKDOWN_TARGET})(?:(?!\[\[|\]\])[^\n]){1,2000}\]\]`,
  'g',
);
const MARKDOWN_LINK = new RegExp(String.raw`!?\[([^[\]\n]+)\]${MARKDOWN_TARGET}`, 'g');

// Unicode keeps these two code points for a program's own use, so no real text holds them.
const RESERVED = /[\ufdd0\ufdd1]/g;
const PLACEHOLDER = /\ufdd0(\d+)\ufdd1/g;

function readWikiLink(source: string): { target: string; display: string; isEmbed: boolean } {
  const isEmbed = source.startsWith('!');
  const [target = '', ...rest] = source.slice(isEmbed ? 3 : 2, -2).split(/\\?\|/);
  return { target: target.trim(), display: rest.join('|').trim(), isEmbed };
}

/** What Obsidian shows: the display text, else the target with `Note#Heading` as `Note > Heading`. */
function shownText(source: string): string {
  const { target, display } = readWikiLink(source);
  const steps = target.split('#').map((step) => step.trim());
  return display || steps.filter(Boolean).join(' > ') || target;
}

/** Replaces each link in a property's value by the text that it shows. */
export function flattenLinks(text: string): string {
  return text.replace(WIKI_LINK, shownText).replace(MARKDOWN_LINK, '$1');
}

/**
 * Swaps each wiki-link for a placeholder, so that the Markdown parser cannot read its `*`, `_` or `|`
 * as formatting. Those that turn out to be in code get their text back in `unmaskWikiLinks`.
 */
export function maskWikiLinks(unsafeText: string): MaskedText {
  const text = unsafeText.replace(RESERVED, '\ufffd');
  const links: WikiLink[] = [];
  const edits: Edit[] = [];
  let codeAt: CodeFinder | undefined;
  let shift = 0;
  for (const { 0: match, index } of text.matchAll(WIKI_LINK)) {
    const end = index + match.length;
    if (isEscaped(text, index) || match.slice(2, -2).trim() === '') continue;
    // Masking a backtick that opens or closes inline code would change what is code.
    if (match.includes('`')) {
      codeAt ??= findCode(text);
      if (codeAt(index) || codeAt(end - 1)) continue;
    }
    const start = text[index - 1] === '!' && !isEscaped(text, index - 1) ? index - 1 : index;
    const placeholder = `\ufdd0${links.length}\ufdd1`;
    links.push({ source: text.slice(start, end), offset: start + shift });
    edits.push({ start, end, text: placeholder });
    shift += placeholder.length - (end - start);
  }
  return { ...applyEdits(text, edits), links };
}

/** A wiki-link becomes the Markdown link or image that means the same, so later steps know only one kind. */
function toNode({ source, offset }: WikiLink): Link | Image {
  const { target, display, isEmbed } = readWikiLink(source);
  const url = target.replace(/[%:?]|(?<=^\/)\//g, encodeURIComponent);
  const point = { line: 1, column: 1, offset };
  const position = { start: point, end: point };
  if (isEmbed) return { type: 'image', url, alt: display, position };
  return { type: 'link', url, children: [{ type: 'text', value: shownText(source) }], position };
}

/** Obsidian makes no links within a block of HTML. Even there, a target behind display text must not show. */
function shownInHtml(source: string): string {
  const { display } = readWikiLink(source);
  return display ? display.replace(/[<>&"']/g, (mark) => `&#${mark.charCodeAt(0)};`) : source;
}

/** A bare web address runs on to the next space, and so into a wiki-link that touches it. */
function isAutolinkOverrun({ url, children: [text, ...others] }: Link): boolean {
  return text?.type === 'text' && others.length === 0 && text.value.includes('\ufdd0') && url.endsWith(text.value);
}

const beforePlaceholder = (text: string): string => text.replace(/[,.:;]?\ufdd0.*/s, '');

/** Turns the placeholders in prose into links and images, and the others back into text. */
export function unmaskWikiLinks(tree: Root, links: readonly WikiLink[]): void {
  const restore = (text: string, show = (source: string) => source) =>
    text.replace(PLACEHOLDER, (_, index) => show(links[Number(index)]?.source ?? ''));

  function split(text: string, inLink: boolean): Nodes[] {
    return text.split(PLACEHOLDER).flatMap((part, place): Nodes[] => {
      if (place % 2 === 0) return part ? [{ type: 'text', value: part }] : [];
      const link = links[Number(part)];
      if (!link) return [];
      const node = toNode(link);
      return inLink && node.type === 'link' ? node.children : [node];
    });
  }

  function unmask(node: Nodes, inLink: boolean, inTable: boolean): Nodes | Nodes[] {
    if (node.type === 'text') return split(node.value, inLink);
    if (node.type === 'link' && isAutolinkOverrun(node)) {
      const { value } = node.children[0] as Text;
      const text = beforePlaceholder(value);
      const link: Link = { ...node, url: beforePlaceholder(node.url), children: [{ type: 'text', value: text }] };
      return [link, ...split(value.slice(text.length), inLink)];
    }
    if (node.type === 'html' && !/^<pre\b/i.test(node.value)) node.value = restore(node.value, shownInHtml);
    if ('value' in node)
      node.value = restore(node.value, (source) => (inTable ? source.replaceAll('\\|', '|') : source));
    if ('url' in node) node.url = restore(node.url);
    if ('alt' in node && node.alt) node.alt = restore(node.alt, shownText);
    if ('title' in node && node.title) node.title = restore(node.title, shownText);
    if (node.type === 'code' && node.lang) node.lang = restore(node.lang, shownText);
    if ('children' in node) {
      const isLink = node.type === 'link' || node.type === 'linkReference';
      replaceChildren(node, (child) => unmask(child, inLink || isLink, inTable || node.type === 'table'));
    }
    return node;
  }

  if (links.length > 0) unmask(tree, false, false);
}
