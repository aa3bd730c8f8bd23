import type { Image } from 'mdast';
import { defaultHandlers, type Handler } from 'mdast-util-to-hast';

/** Obsidian reads a size, `100` or `100x145`, from the end of the alt text or in place of it. */
export const handleImage: Handler = (state, node: Image) => {
  const element = defaultHandlers.image(state, node);
  const size = /(?:^|\|)\s*(\d{1,5})(?:x(\d{1,5}))?\s*$/.exec(node.alt ?? '');
  if (size)
    Object.assign(element.properties, { alt: size.input.slice(0, size.index).trim(), width: size[1], height: size[2] });
  return element;
};
