import type { Root } from 'mdast';
import type { Note } from '../../core/index/note-index.ts';
import type { Heading } from '../../core/parse/heading.ts';
import { factsOf } from '../../core/parse/tree-facts.ts';
import type { ShownText } from '../../core/render/html-cache.ts';
import { foldName } from '../../core/source/path.ts';

const comparable = (text: string): string => foldName(text).replace(/[^\p{L}\p{N}+#]/gu, '');

export interface TitledBody {
  title: Note['title'];
  body: Pick<Note['body'], 'tree' | 'facts' | 'headings'>;
}

/** Takes off a first heading that only repeats the title. The page's own title gets its id, so links to it still land. */
export function withoutTitleHeading({ title, body }: TitledBody): ShownText & { headings: Heading[] } {
  const [heading] = body.headings;
  if (!heading || !factsOf(body).plainHeadingDepth || comparable(heading.text) !== comparable(title)) return body;
  return {
    get tree(): Root {
      return { type: 'root', children: body.tree.children.slice(1) };
    },
    headings: body.headings.slice(1),
    titleId: heading.id,
  };
}
