import type { Root } from 'mdast';
import type { Place, Problem } from '../diagnostics/diagnostic.ts';
import { createLocator } from '../diagnostics/places.ts';
import { removeComments } from './comment.ts';
import { parseCommonMark, walk } from './commonmark.ts';
import { applyDefinitions } from './definitions.ts';
import { type Heading, identifyHeadings } from './heading.ts';
import { breakLines } from './line-break.ts';
import { readOpening } from './plain-text.ts';
import { collectReferences, type Reference } from './references.ts';
import { dropUnshownHtml } from './unshown-html.ts';
import { maskWikiLinks, unmaskWikiLinks } from './wiki-link.ts';

export interface Formula {
  tex: string;
  isDisplay: boolean;
  at: Place;
}

/** A fenced block that names its language, which is in lower case. */
export interface CodeBlock {
  language: string;
  code: string;
  at: Place;
}

export interface NoteBody {
  /** Plain mdast without comments. Its links still hold the targets that the author typed. */
  tree: Root;
  headings: Heading[];
  htmlIds: string[];
  references: Reference[];
  formulas: Formula[];
  codeBlocks: CodeBlock[];
  opening: string;
}

export interface ParseOptions {
  /** Where the body starts in the text, after the properties. */
  bodyOffset?: number;
  strictLineBreaks?: boolean;
}

/** Real notes nest a dozen deep. Far deeper ones would overflow the stack while a page is rendered. */
const MAX_DEPTH = 200;

function assertShallow(tree: Root): void {
  let level: Root['children'] = tree.children;
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > MAX_DEPTH) throw new RangeError(`it nests more than ${MAX_DEPTH} levels deep`);
    level = level.flatMap((node): Root['children'] => ('children' in node ? node.children : []));
  }
}

/** Parses a note's text. It knows nothing of other notes, so its result holds until the file changes. */
export function parseBody(
  text: string,
  { bodyOffset = 0, strictLineBreaks = false }: ParseOptions = {},
): { body: NoteBody; problems: Problem[] } {
  const visible = removeComments(text.slice(bodyOffset));
  const masked = maskWikiLinks(visible.text);
  const tree = parseCommonMark(masked.text);
  assertShallow(tree);
  unmaskWikiLinks(tree, masked.links);
  dropUnshownHtml(tree);
  applyDefinitions(tree);
  if (!strictLineBreaks) breakLines(tree);

  const locate = createLocator(text);
  const { references, htmlIds } = collectReferences(tree, ({ position }) =>
    locate(bodyOffset + visible.originOf(masked.originOf(position?.start.offset ?? 0))),
  );
  // The positions are those of the masked text, and they take more memory than the rest of the tree.
  walk(tree, (node) => {
    node.position = undefined;
  });

  const problems: Problem[] = [];
  if (visible.unclosedAt !== undefined) {
    problems.push({
      code: 'unclosed-comment',
      message: 'This comment is never closed, so the rest of the note is hidden.',
      hint: 'Close it, or put a backslash before it if it is not meant as a comment.',
      at: locate(bodyOffset + visible.unclosedAt),
    });
  }
  return {
    body: {
      tree,
      headings: identifyHeadings(tree),
      htmlIds,
      references,
      formulas: [],
      codeBlocks: [],
      opening: readOpening(tree),
    },
    problems,
  };
}
