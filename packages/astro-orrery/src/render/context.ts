import type { Root as HtmlTree } from 'hast';
import type { Root } from 'mdast';
import type { Attachments } from '../attachments/attachments.ts';
import type { Urls } from '../links/urls.ts';
import type { DrawnBases } from './base.ts';
import type { Plugins } from './plugins.ts';

/** The few words that rendering adds to a note. */
export const NOTE_WORDS = {
  footnotes: 'Footnotes',
  backToText: 'Back to the text',
  done: 'Done',
  toDo: 'To do',
  video: 'Video',
  post: 'Post',
};

/** What rendering needs to know of the site. */
export interface RenderContext extends Pick<Attachments, 'picture' | 'hasOriginal'> {
  urls: Urls;
  trustHtml: boolean;
  words: typeof NOTE_WORDS;
  bases?: DrawnBases;
  tagUrl?(name: string): string | undefined;
  remark?: Plugins<Root> | undefined;
  rehype?: Plugins<HtmlTree> | undefined;
}
