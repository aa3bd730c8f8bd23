import type { Element, ElementContent, Root as HtmlTree, Parents } from 'hast';
import type { Root } from 'mdast';
import type { Picture } from '../attachments/picture-type.ts';
import type { Destinations } from '../index/destination.ts';
import { keyOfShowing, type Showing } from '../index/note-index.ts';
import { createEmbedQueue, type Embeds } from '../index/plan-embeds.ts';
import { targetKey } from '../index/target.ts';
import type { NoteBody } from '../parse/note-body.ts';
import type { VaultPath } from '../source/path.ts';
import type { RenderContext } from './context.ts';
import { element } from './elements.ts';
import { rewriteUrls } from './rewrite-urls.ts';
import { type RawHtml, scopeIds, toSafeTree } from './safe-tree.ts';
import type { Scope } from './scope.ts';
import { serialize } from './serialize.ts';

/** A note, or the part of one that is embedded. */
export interface Passage {
  path: VaultPath;
  tree: Root;
  destinations: Destinations;
  embeds: Embeds;
}

interface Page {
  context: RenderContext;
  rawHtml: RawHtml;
  embedded: Map<Parents, NoteBody>;
}

const MISSING = { kind: 'missing' } as const;

/** Each passage is parsed and sanitised by itself, so that its unclosed tags end with it. */
async function renderPassage(passage: Passage, showing: Showing, page: Page, idPrefix = ''): Promise<ElementContent[]> {
  const { path, tree, destinations } = passage;
  const { context } = page;
  const changed = await context.remark?.(structuredClone(tree), path);
  const html = toSafeTree(changed ?? tree, context.words, page.rawHtml);
  if (idPrefix) scopeIds(html, idPrefix);
  const deferred: (() => Promise<void>)[] = [];
  const nextEmbed = createEmbedQueue(passage.embeds);

  const scope: Scope = {
    ...context,
    destinationOf: (target) =>
      destinations.get(targetKey(target)) ?? (changed ? context.resolve(target, path) : MISSING),
    withPictures(paths, use) {
      deferred.push(async () => {
        const pictures: (Picture | undefined)[] = [];
        for (const each of paths) pictures.push(await context.picture(each));
        use(pictures);
      });
    },
    withOriginal: (file, use) => void deferred.push(async () => use(await context.hasOriginal(file))),
    expand(target, content) {
      const embed = nextEmbed(target);
      if (!embed) return undefined;
      const { note, part, embeds, partName } = embed;
      const prefix = `embed-${page.embedded.set(content, note.body).size}:`;
      const inner = { ...note, embeds, tree: { type: 'root' as const, children: [...part.nodes] } };
      const shown = note.takesContext ? { path: note.path, host: path, part: partName } : ownShowing(note.path);
      deferred.push(async () => {
        content.children = await renderPassage(
          note.takesContext ? { ...inner, tree: note.body.tree } : inner,
          shown,
          page,
          prefix,
        );
      });
      return embed;
    },
    resultOf(key) {
      const result = context.result(keyOfShowing(showing, key));
      const children = result?.parts.flatMap(({ tree: shared, destinations: own }) =>
        // Its addresses may come from properties, which may have been clipped from the web.
        rewriteUrls(structuredClone(shared), {
          ...scope,
          trustHtml: false,
          destinationOf: (target) => own.get(targetKey(target)) ?? MISSING,
          expand: () => undefined,
          resultOf: () => undefined,
        }),
      );
      return result && element(result.tagName, { ...result.properties }, children);
    },
  };
  const { children } = rewriteUrls(element('div', {}, html.children as ElementContent[]), scope) as Element;
  // One at a time, so that the embeds are numbered alike in every build.
  for (const work of deferred) await work();
  return children;
}

const ownShowing = (path: VaultPath): Showing => ({ path, host: path, part: '' });

/** A page's tree, before the site's own rehype plugins. */
export async function renderTree(
  passage: Passage,
  context: RenderContext,
  rawHtml: RawHtml = 'sanitised',
): Promise<HtmlTree> {
  const page: Page = { context, rawHtml, embedded: new Map() };
  const html: HtmlTree = { type: 'root', children: await renderPassage(passage, ownShowing(passage.path), page) };
  const { urls, codeTheme } = context;
  for (const { finish } of context.features) await finish?.(html, { urls, codeTheme, embedded: page.embedded });
  return html;
}

async function renderPage(passage: Passage, context: RenderContext, rawHtml: RawHtml): Promise<string> {
  const html = await renderTree(passage, context, rawHtml);
  // The only raw nodes left are those that features have made, and what the site's own plugins add.
  return serialize((await context.rehype?.(html, passage.path)) ?? html);
}

/** Turns a note into HTML that is safe to put in a page. Its tree is left as it was. */
export async function renderNote(passage: Passage, context: RenderContext): Promise<string> {
  try {
    return await renderPage(passage, context, context.trustHtml ? 'trusted' : 'sanitised');
  } catch (error) {
    // Nesting within nested embeds can overflow the stack, and one note must not stop the build.
    if (error instanceof RangeError) return renderPage({ ...passage, embeds: new Map() }, context, 'as text');
    throw error;
  }
}
