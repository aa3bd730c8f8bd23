import type { Root } from 'mdast';
import type { Note } from '../../core/index/note-index.ts';
import type { Heading } from '../../core/parse/heading.ts';
import { foldName } from '../../core/source/path.ts';

const comparable = (text: string): string => foldName(text).replace(/[^\p{L}\p{N}+#]/gu, '');

export interface TitledBody {
  title: Note['title'];
  body: Pick<Note['body'], 'tree' | 'headings'>;
}

/** Takes off a first heading that only repeats the title. The page's own title gets its id, so links to it still land. */
export function withoutTitleHeading({ title, body }: TitledBody): {
  tree: Root;
  headings: Heading[];
  titleId?: string;
} {
  const [first, ...rest] = body.tree.children;
  const [heading, ...headings] = body.headings;
  const isPlain = first?.type === 'heading' && first.children.every(({ type }) => type === 'text');
  if (!isPlain || !heading || comparable(heading.text) !== comparable(title)) return body;
  return { tree: { type: 'root', children: rest }, headings, titleId: heading.id };
}
