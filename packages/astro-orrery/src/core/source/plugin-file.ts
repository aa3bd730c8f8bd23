import { parse } from 'yaml';
import { removeComments } from '../parse/comments.ts';
import { asYaml } from './toml.ts';

/** What a plugin gets to know of a note's file. */
export interface PluginFile {
  /** The text that the tree's positions refer to, with spaces in place of its comments. */
  value: string;
  frontmatter: unknown;
}

function readFrontmatter(block: string): unknown {
  try {
    return parse(asYaml(block).replace(/^---.*\n|---\s*$/g, ''), { logLevel: 'error' }) ?? {};
  } catch {
    // It holds a template's placeholder.
    return {};
  }
}

/** A plugin may copy the text into the page, so the comments are blanked out of it. */
export function toPluginFile(text: string, bodyOffset: number): PluginFile {
  const body = text.slice(bodyOffset);
  const visible = removeComments(body);
  const characters = body.replace(/[^\n]/g, ' ').split('');
  for (let at = 0; at < visible.text.length; at++) characters[visible.originOf(at)] = visible.text[at]!;
  return {
    value: text.slice(0, bodyOffset) + characters.join(''),
    frontmatter: readFrontmatter(text.slice(0, bodyOffset)),
  };
}
