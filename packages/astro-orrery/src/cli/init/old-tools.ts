/** The values of `--from`. */
export const OLD_TOOL_NAMES = ['quartz', 'publish', 'digital-garden'] as const;

export type OldToolName = (typeof OLD_TOOL_NAMES)[number];

export const isOldToolName = (name: string): name is OldToolName => OLD_TOOL_NAMES.some((known) => known === name);
