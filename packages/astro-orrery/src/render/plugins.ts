import type { Root as HtmlTree } from 'hast';
import type { Root } from 'mdast';
import { type PluggableList, unified } from 'unified';
import { reasonOf } from '../diagnostics/diagnostic.ts';

/** Runs a site's own plugins on a tree of the note at `path`. */
export type Plugins<Tree> = (tree: Tree, path: string) => Promise<Tree>;

export function createPlugins<Tree extends Root | HtmlTree>(
  option: string,
  list: PluggableList | undefined,
): Plugins<Tree> | undefined {
  if (!list?.length) return undefined;
  const processor = unified().use(list).freeze();
  return async (tree, path) => {
    try {
      return (await processor.run(tree, { path })) as Tree;
    } catch (cause) {
      throw new Error(`One of the "${option}" failed on "${path}": ${reasonOf(cause)}`, { cause });
    }
  };
}
