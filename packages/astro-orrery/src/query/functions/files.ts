import { extensionOf, fileNameOf, folderOf, foldName, withoutExtension } from '../../core/source/path.ts';
import { type FileValue, isEmpty, tagOf, toList, toText, type Value } from '../value.ts';
import { asLink, asText, type Call, type Method, tableOf, withLabel } from './call.ts';

/** Obsidian ignores the case of a property's name. */
export function entryOf(entries: ReadonlyMap<string, Value>, name: string): Value | undefined {
  if (entries.has(name)) return entries.get(name);
  const folded = name.toLowerCase();
  for (const [key, value] of entries) if (key.toLowerCase() === folded) return value;
  return undefined;
}

export const FILE_FIELDS = tableOf<(file: FileValue) => Value>({
  backlinks: (file) => file.backlinks(),
  basename: ({ path, name }) => (name === fileNameOf(path).normalize() ? withoutExtension(name) : name),
  ctime: (file) => file.ctime,
  embeds: (file) => file.embeds(),
  ext: ({ path }) => extensionOf(path),
  file: (file) => file,
  folder: ({ folder }) => folder || '/',
  links: (file) => file.links(),
  mtime: (file) => file.mtime,
  name: ({ name }) => name,
  path: ({ folder, path }) => (folder ? path : fileNameOf(path)),
  properties: (file) => ({ type: 'object', entries: file.properties() }),
  size: (file) => file.size(),
  tags: ({ tags }) => tags.map(tagOf),
});

export const hasLink = (file: FileValue, [other = null]: readonly Value[], call: Call): boolean =>
  !isEmpty(other) && file.linkKeys().has(asLink(other, call, file.path).key);

const isAtOrUnder = (name: string, parent: string): boolean => `${foldName(name)}/`.startsWith(`${foldName(parent)}/`);

export const FILE_METHODS = tableOf<Method<FileValue>>({
  asLink: ({ link }, [label]) => withLabel({ ...link, hasDisplay: false }, label),
  hasLink,
  hasProperty: (file, [name]) => entryOf(file.properties(), asText(name)) !== undefined,
  hasTag: ({ tags }, names) =>
    names.flatMap(toList).some((name) => tags.some((tag) => isAtOrUnder(tag, toText(name).replace(/^#/, '')))),
  inFolder({ paths }, [folder]) {
    const parent = asText(folder).split('/').filter(Boolean).join('/');
    return parent === '' || paths.some((path) => isAtOrUnder(folderOf(path), parent));
  },
});
