import type { Root } from 'hast';
import { raw } from 'hast-util-raw';
import { defaultSchema, type Schema, sanitize } from 'hast-util-sanitize';
import { UNSHOWN_TAGS } from '../markdown/unshown-html.ts';

const MEDIA_ATTRIBUTES = ['src', 'controls', 'loop', 'muted', 'preload'];

const SCHEMA: Schema = {
  tagNames: [
    ...(defaultSchema.tagNames ?? []),
    ...['abbr', 'address', 'aside', 'audio', 'bdi', 'bdo', 'big', 'caption', 'center', 'cite', 'col', 'colgroup'],
    ...['dfn', 'figcaption', 'figure', 'font', 'iframe', 'mark', 'meter', 'progress', 'small', 'time', 'track'],
    ...['u', 'video', 'wbr'],
  ],
  strip: UNSHOWN_TAGS,
  attributes: {
    '*': [
      'align',
      'ariaDescribedBy',
      'ariaLabel',
      'className',
      'dir',
      'height',
      'id',
      'lang',
      'style',
      'title',
      'width',
    ],
    a: ['href', 'name', 'dataFootnoteRef', 'dataFootnoteBackref'],
    audio: MEDIA_ATTRIBUTES,
    col: ['span'],
    details: ['open'],
    font: ['color', 'face', 'size'],
    iframe: ['src', 'allowFullScreen'],
    img: ['src', 'alt'],
    input: [['type', 'checkbox'], 'checked', 'disabled'],
    li: ['value'],
    meter: ['value', 'min', 'max'],
    ol: ['start', 'reversed', 'type'],
    progress: ['value', 'max'],
    section: ['dataFootnotes'],
    source: ['src', 'type'],
    td: ['colSpan', 'rowSpan'],
    th: ['colSpan', 'rowSpan', 'scope'],
    time: ['dateTime'],
    track: ['src', 'kind', 'label', 'srcLang'],
    video: [...MEDIA_ATTRIBUTES, 'poster', 'playsInline'],
  },
  // Links to headings need their ids unchanged, and `rewriteUrls` judges every address, raw or not.
  clobber: [],
  protocols: {},
};

/** Parses the HTML that an author typed, and keeps only what cannot run a script. Notes may be clipped from the web. */
export function sanitizeRawHtml(tree: Root): Root {
  return sanitize(raw(tree), SCHEMA) as Root;
}
