import type { Root } from 'mdast';
import type { Heading } from '../markdown/heading.ts';
import type { Note } from '../model/model.ts';
import { foldName } from '../vault/path.ts';

const comparable = (text: string): string => foldName(text).replace(/[^\p{L}\p{N}+#]/gu, '');

/** Takes off a first heading that only repeats the title. The page's own title gets its id, so links to it still land. */
export function withoutTitleHeading({ title, body }: Note): { tree: Root; headings: Heading[]; titleId?: string } {
  const [first, ...rest] = body.tree.children;
  const [heading, ...headings] = body.headings;
  const isPlain = first?.type === 'heading' && first.children.every(({ type }) => type === 'text');
  if (!isPlain || !heading || comparable(heading.text) !== comparable(title)) return body;
  return { tree: { type: 'root', children: rest }, headings, titleId: heading.id };
}
