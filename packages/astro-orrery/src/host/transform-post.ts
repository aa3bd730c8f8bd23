import type { Nodes, Root } from 'mdast';
import type { Note } from '../core/index/note-index.ts';
import { applyFeatures } from '../core/parse/apply-features.ts';
import { classesOf, setAttributes, walk } from '../core/parse/tree.ts';
import type { VaultPath } from '../core/source/path.ts';
import type { RawProperty } from '../core/source/raw-property.ts';
import type { HostSyntax } from './host-syntax.ts';
import { isIsland, type RenderPassage } from './islands.ts';
import type { OptIn } from './opt-in.ts';
import { hostDialect, hostFeatures, type Parse, readsAsObsidian } from './read-syntax.ts';
import { type Origin, type PostLinks, spliceLinks } from './splice-links.ts';

export interface HostIndex extends PostLinks {
  syntax: HostSyntax;
  /** Nothing for a draft, or for a page outside the collections. */
  noteAt(path: VaultPath): Note | undefined;
  propertiesOf(path: VaultPath): readonly RawProperty[];
  originOf(path: VaultPath, text: string): Origin;
  render: RenderPassage;
  /** The URL of the styles for what is spliced into posts. */
  styleSheet: string;
  featureStyles: readonly FeatureStyles[];
}

/** The link to a style sheet, for the posts whose HTML holds `marker`. */
export interface FeatureStyles {
  marker: string;
  properties: { href: string };
}

export interface Transformed {
  tree: Root;
  /** Present if the tree is not complete until it resolves. */
  pending?: Promise<void>;
}

/** These need the index to know the text, because it publishes their files or answers them. */
const FOR_POSTS_ONLY: readonly OptIn[] = ['math', 'diagrams', 'bases', 'canvases', 'drawings', 'plugins'];

export const mayHaveSyntax = (text: string): boolean => /\[\[|%%|==|\[!|\^[a-z\d-]+\s*$/im.test(text);

const holds = (node: Nodes, test: (node: Nodes) => boolean): boolean =>
  test(node) || ('children' in node && node.children.some((child) => holds(child, test)));

const isStyled = (node: Nodes): boolean =>
  node.data?.hProperties?.dataTask !== undefined ||
  classesOf(node).some((name) => /^orrery-(?!link|unlinked)/.test(String(name)));

/** In the post itself, so that no other page changes. They are never first, which the site's CSS and excerpts go by. */
function addStyleSheets(tree: Root, at: number, hrefs: Iterable<string>, index: HostIndex): void {
  const ofFeature = (href: string) => index.featureStyles.find((each) => each.properties.href === href)?.properties;
  const links = [index.styleSheet, ...hrefs].map((href) => ({
    type: 'thematicBreak' as const,
    data: { hName: 'link', hProperties: { rel: ['stylesheet'], href, ...ofFeature(href) } },
  }));
  tree.children.splice(Math.max(1, at), 0, ...links);
}

/** A host makes a heading's id of its text, which differs from the index's if it holds an island or had another parser. */
function keepHeadingIds(tree: Root, note: Note, needsId: (heading: Nodes) => boolean): void {
  const headings: Nodes[] = [];
  walk(tree, (node) => node.type === 'heading' && headings.push(node));
  if (headings.length !== note.body.headings.length) return;
  for (const [at, heading] of headings.entries())
    if (needsId(heading)) setAttributes(heading, { id: note.body.headings[at]!.id });
}

/** The tree of a post that has Obsidian's syntax. For any other post it returns nothing, and the site's own tree stands. */
export function transformPost(
  source: string,
  path: VaultPath,
  parse: Parse,
  index: HostIndex,
): Transformed | undefined {
  const text = source.replace(/\r\n?/g, '\n');
  const indexed = index.noteAt(path);
  const optIns = index.syntax.optIns.filter((key) => indexed || !FOR_POSTS_ONLY.includes(key));
  const syntax = { ...index.syntax, optIns };
  const features = hostFeatures(syntax, !syntax.wikiLinkPlugin);
  const { note, isChanged, restorePositions } = applyFeatures(text, {
    features,
    dialect: hostDialect(parse, syntax, path),
    properties: index.propertiesOf(path),
    plugins: syntax.plugins,
    trustHtml: true,
  });
  if (!isChanged && optIns.length === 0) return undefined;
  // Plugins report positions, and some cut their text out of the source.
  restorePositions();
  const { tree } = note.body;
  const hasOwnId = (heading: Nodes) =>
    readsAsObsidian(syntax, path) || holds(heading, (node) => isIsland(node, optIns));
  if (indexed) keepHeadingIds(tree, indexed, hasOwnId);
  const unfilled = spliceLinks(tree, index.originOf(path, text), { ...index, features, optIns });
  const hrefs = new Set<string>();
  function noteMarkers(html: string): void {
    for (const { marker, properties } of index.featureStyles) if (html.includes(marker)) hrefs.add(properties.href);
  }
  walk(tree, (node) => node.data?.hName && noteMarkers(`<${node.data.hName} class="${classesOf(node).join(' ')}"`));
  if (unfilled.length === 0) {
    const at = tree.children.findIndex((block) => holds(block, isStyled));
    if (at >= 0) addStyleSheets(tree, at, hrefs, index);
    return { tree };
  }

  async function fill(): Promise<void> {
    for (const [islands, origin] of unfilled) {
      const { html, links } = await islands.fill(origin, index.render);
      for (const { properties } of links) hrefs.add(String(properties.href));
      noteMarkers(html);
    }
    addStyleSheets(tree, 1, hrefs, index);
  }
  return { tree, pending: fill() };
}
