import type { Element, ElementContent, Parents } from 'hast';
import { isImage } from '../links/attachment.ts';
import type { Destination, Destinations } from '../links/destination.ts';
import { parseTarget, targetKey } from '../links/target.ts';
import { URL_ATTRIBUTES } from '../markdown/raw-html.ts';

type Outcome = (Destination | { kind: 'external'; href: string }) & { typed: string };

/** Links to apps, such as `obsidian:` and `zotero:`, are fine. Whatever loads by itself must be on the web. */
function isSafe(url: string, tagName: string): boolean {
  if (tagName === 'a') return !/^(?:javascript|vbscript|data|blob|file):/i.test(url);
  if (tagName === 'iframe') return /^https:\/\//i.test(url);
  return /^(?:https?:|\/\/)/i.test(url) || (tagName === 'img' && /^data:image\//i.test(url));
}

function follow(element: Element, attribute: string, destinations: Destinations): Outcome | undefined {
  const value = element.properties[attribute];
  if (typeof value !== 'string') return undefined;
  const target = parseTarget(value);
  if (target)
    return { ...(destinations.get(targetKey(target)) ?? { kind: 'missing' }), typed: target.path || target.subpath };
  // With a slash missing, a browser would take `https:/example.org` for a path within this site.
  const href = value.trim().replace(/^(https?:)[/\\]*/i, '$1//');
  return isSafe(href, element.tagName) ? { kind: 'external', href, typed: '' } : { kind: 'missing', typed: '' };
}

function plainText(children: ElementContent[]): Element {
  return { type: 'element', tagName: 'span', properties: { className: ['orrery-unlinked'] }, children };
}

function rewriteLink(link: Element, destinations: Destinations): ElementContent[] {
  const { href, dataFootnoteRef, dataFootnoteBackref } = link.properties;
  if ((dataFootnoteRef ?? dataFootnoteBackref) !== undefined && String(href).startsWith('#')) return [link];
  const outcome = follow(link, 'href', destinations);
  if (!outcome) return [link];
  // The title goes with the link: it often repeats the name of a note that is not published.
  if (!('href' in outcome)) return [plainText(link.children)];
  link.properties.href = outcome.href;
  return [link];
}

function rewriteImage(image: Element, destinations: Destinations, inLink: boolean): ElementContent[] {
  const outcome = follow(image, 'src', destinations);
  if (!outcome || outcome.kind === 'withheld') return [];
  const label: ElementContent[] = [{ type: 'text', value: String(image.properties.alt || outcome.typed) }];
  if (outcome.kind === 'missing') return [plainText(label)];
  if ('path' in outcome && !isImage(outcome.path)) {
    // An embed of a note, or of a file that is no picture, is a link to it.
    return inLink ? label : [{ type: 'element', tagName: 'a', properties: { href: outcome.href }, children: label }];
  }
  Object.assign(image.properties, {
    src: outcome.href,
    alt: image.properties.alt ?? '',
    loading: 'lazy',
    decoding: 'async',
  });
  return [image];
}

function rewriteMedia(element: Element, destinations: Destinations): ElementContent[] {
  for (const attribute of URL_ATTRIBUTES.get(element.tagName) ?? []) {
    const outcome = follow(element, attribute, destinations);
    element.properties[attribute] = outcome && 'href' in outcome ? outcome.href : undefined;
  }
  if (element.tagName !== 'iframe') return [element];
  const isForeign = String(element.properties.src).toLowerCase().startsWith('https://');
  const sandbox = 'allow-forms allow-popups allow-presentation allow-same-origin allow-scripts';
  Object.assign(element.properties, { loading: 'lazy', sandbox });
  return isForeign ? [element] : [];
}

/**
 * Replaces every address in the tree by where it leads. A link that leads nowhere, to a withheld note
 * or to a script becomes its own text, so what the author typed as a target never reaches the page.
 */
export function rewriteUrls(parent: Parents, destinations: Destinations, inLink = false): void {
  parent.children = parent.children.flatMap((child) => {
    if (child.type !== 'element') return child;
    rewriteUrls(child, destinations, inLink || child.tagName === 'a');
    if (child.tagName === 'a') return rewriteLink(child, destinations);
    if (child.tagName === 'img') return rewriteImage(child, destinations, inLink);
    return URL_ATTRIBUTES.has(child.tagName) ? rewriteMedia(child, destinations) : child;
  });
}
