import { statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { toSlug } from '../links/slug.ts';
import { setupError } from './errors.ts';
import type { Options } from './options.ts';

const reexport = (file: string): string => `export { default } from ${JSON.stringify(file.split(sep).join('/'))};`;
const frame = (name: string): string => fileURLToPath(new URL(`../../theme/layouts/${name}.astro`, import.meta.url));

function locateLayout(layout: string, root: URL): string {
  const file = resolve(fileURLToPath(root), layout);
  if (file.endsWith('.astro') && statSync(file, { throwIfNoEntry: false })?.isFile()) return file;
  throw setupError(
    `Orrery's option "layout" names no .astro file: "${file}".`,
    'Give its path from the project root, such as "./src/layouts/Base.astro".',
  );
}

/**
 * A Vite plugin that tells the theme where it is mounted and what surrounds its pages. The frame is chosen
 * here because Astro puts the CSS of every imported component on a page, whether or not it is rendered.
 */
export function themeModules({ mount, layout }: Pick<Options, 'mount' | 'layout'>, root: URL) {
  const sources = new Map([
    ['\0virtual:orrery/mount', `export const mount = ${JSON.stringify(toSlug(mount))};`],
    ['\0virtual:orrery/frame', reexport(frame(layout ? 'Guest' : 'Document'))],
  ]);
  if (layout) sources.set('\0virtual:orrery/host-layout', reexport(locateLayout(layout, root)));
  return {
    name: 'orrery:theme',
    resolveId: (id: string) => (sources.has(`\0${id}`) ? `\0${id}` : undefined),
    load: (id: string) => sources.get(id),
  };
}
