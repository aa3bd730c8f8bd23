import type { RawProperty } from './raw-property.ts';

export const OLD_TOOLS = ['quartz-4', 'quartz-5', 'publish', 'digital-garden'] as const;

/** What published the vault before. */
export type OldTool = (typeof OLD_TOOLS)[number];

export const isQuartz = (tool: OldTool | undefined): boolean => tool === 'quartz-4' || tool === 'quartz-5';

/** Names that no note can type, since a typed one is read in lower case. */
export const OLD_PATH = 'oldPath';
export const HIDDEN_IN_TREE = 'hiddenInTree';

const isSet = (value: unknown): boolean => value === true || value === 'true';

/** Digital Garden's properties under Orrery's names, and first, so that they win as they did there. */
export function withGardenProperties(properties: readonly RawProperty[]): RawProperty[] {
  const renamed = (from: string, key: string) =>
    properties.filter((property) => property.key === from).map((property) => ({ ...property, key }));
  const home = renamed('dg-home', 'permalink').filter(({ value }) => isSet(value));
  return [
    ...home.map((property) => ({ ...property, value: '/' })),
    ...renamed('dg-permalink', 'permalink'),
    ...renamed('dg-content-classes', 'cssclasses'),
    ...renamed('dg-path', OLD_PATH),
    ...['dg-hide', 'dg-hide-in-filetree'].flatMap((key) => renamed(key, HIDDEN_IN_TREE)),
    ...properties,
  ];
}
