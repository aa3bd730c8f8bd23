import type { Nodes, Parents, RootContent } from 'mdast';
import { memoize, once } from '../collections.ts';
import type { NoteBody } from '../parse/note-body.ts';
import { walk } from '../parse/tree.ts';
import { type Extent, factsOf, measure } from '../parse/tree-facts.ts';

/** What an embed shows of a note. */
export interface NotePart extends Extent {
  readonly nodes: readonly RootContent[];
}

/** Each heading's section, which runs to the next heading that is no deeper. */
function indexSections({ tree }: NoteBody): Map<unknown, () => RootContent[]> {
  const sections = new Map<unknown, () => RootContent[]>();
  walk(tree, (parent) => {
    const siblings = ((parent as Parents).children ?? []) as RootContent[];
    for (const [start, heading] of siblings.entries()) {
      if (heading.type !== 'heading') continue;
      const ends = (node: Nodes | undefined) =>
        !node || node.type === 'footnoteDefinition' || (node.type === 'heading' && node.depth <= heading.depth);
      sections.set(heading.data?.hProperties?.id, () => {
        let end = start + 1;
        while (!ends(siblings[end])) end++;
        return siblings.slice(start, end);
      });
    }
  });
  return sections;
}

/** Adds the footnotes that the nodes use, and those that these use. */
function withFootnotes(nodes: RootContent[], footnotes: ReadonlyMap<string, RootContent>): RootContent[] {
  const all = new Set(nodes);
  for (const block of footnotes.size > 0 ? all : []) {
    walk(block, (node) => {
      const footnote = node.type === 'footnoteReference' && footnotes.get(node.identifier);
      if (footnote) all.add(footnote);
    });
  }
  return [...all];
}

function createPartReader(body: NoteBody): (part: string) => NotePart {
  const { embedUrls, size } = factsOf(body);
  const whole = {
    embedUrls,
    size,
    get nodes() {
      return body.tree.children;
    },
  };
  const sections = once(() => indexSections(body));
  const footnotes = once(
    () =>
      new Map(
        body.tree.children.flatMap((node) => (node.type === 'footnoteDefinition' ? [[node.identifier, node]] : [])),
      ),
  );
  return memoize((part: string) => {
    if (part === '') return whole;
    const block = part.startsWith('^') && body.blocks.get(part.slice(1));
    const nodes = withFootnotes(block ? [block.shown] : (sections().get(part)?.() ?? []), footnotes());
    return { nodes, ...measure(nodes) };
  });
}

const readers = new WeakMap<NoteBody, (part: string) => NotePart>();

/** `part` is empty for the whole note, a heading's id, or `^` and a block's id. It is the same object each time. */
export function partOf(body: NoteBody, part: string): NotePart {
  if (!readers.has(body)) readers.set(body, createPartReader(body));
  return readers.get(body)!(part);
}
