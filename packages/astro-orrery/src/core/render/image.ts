/** Obsidian reads a size, `100` or `100x145`, from the end of the alt text or in place of it. */
export function splitSize(alt: string): { alt: string; width?: number; height?: number } {
  const size = /(?:^|\|)\s*(\d{1,5})(?:x(\d{1,5}))?\s*$/.exec(alt);
  if (!size) return { alt };
  return { alt: alt.slice(0, size.index).trim(), width: Number(size[1]), ...(size[2] && { height: Number(size[2]) }) };
}
