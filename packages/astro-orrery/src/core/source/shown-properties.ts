import { removeComments } from '../parse/comments.ts';
import { addressOf, splitAtLinks, type TextRun } from '../parse/link-syntax.ts';
import type { Reference } from '../parse/note-body.ts';
import type { RawProperty } from './raw-property.ts';

/** A property that the site has chosen to show. Each value is text, with the links in it. */
export interface ShownProperty {
  name: string;
  values: TextRun[][];
}

function runsOf(value: unknown): TextRun[] {
  if (typeof value === 'boolean') return [{ text: value ? '✓' : '✗' }];
  const text = typeof value === 'string' ? removeComments(value).text.trim() : '';
  return /^https?:\/\/\S+$/.test(text)
    ? [{ text: text.replace(/^https?:\/\/(?:www\.)?|\/$/g, ''), url: text }]
    : splitAtLinks(text);
}

/** In the order of `names`, and under those spellings. One that is empty is left out. */
export function pickProperties(properties: readonly RawProperty[], names: readonly string[]): ShownProperty[] {
  return names.flatMap((name) => {
    const { value } = properties.find(({ key }) => key === name.toLowerCase()) ?? {};
    const values = [value]
      .flat()
      .map(runsOf)
      .filter((runs) => runs.length > 0);
    return values.length > 0 ? { name, values } : [];
  });
}

/** The first of these properties that holds a URL, a path or a link. The picture is shown, so it counts as an embed. */
export function findPicture(properties: readonly RawProperty[], keys: readonly string[]): Reference | undefined {
  for (const { value, at } of properties.filter(({ key }) => keys.includes(key))) {
    // An unquoted `[[map.png]]` is a list within a list to YAML.
    const [first] = [value].flat(2);
    const text = typeof first === 'string' ? removeComments(first).text.trim() : '';
    if (!text) continue;
    const linked = splitAtLinks(text).find(({ url }) => url !== undefined)?.url;
    return { kind: 'embed', url: linked ?? (/^https?:\/\//i.test(text) ? text : addressOf(text)), at };
  }
  return undefined;
}
