import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { canBeHad, compiledFolder } from '../../../bin/compiled.js';
import type { Publication } from '../../build/publication.ts';
import type { Urls } from '../../core/index/urls.ts';
import { lazily, type OutputFile, type Outputs } from '../../core/output-file.ts';
import { filesBelow } from '../../core/system/disk.ts';
import type { Options } from '../../options/options.ts';
import { arePlain } from './own-styles.ts';

/** @public The base that the theme is compiled under, which gives way to the site's own. */
export const BASE_MARK = '/__orrery_base__';
/** @public These are for the compiler too. */
export const PAGES_FILE = 'pages.cjs';
export const DEV_SCRIPT = 'dev.js';
/** @public */
export const PUBLIC_FOLDER = 'public';

export type Params = Record<string, string | undefined>;

/** As much of `Astro` as the theme reads, besides its props. */
export interface PageRequest {
  params: Params;
  url: Pick<URL, 'pathname'>;
  site: URL | undefined;
}

interface CompiledPage {
  paths?(): { params: Params }[];
  /** `head` is HTML to add at the end of the head. */
  render(request: PageRequest, head: string): Promise<string>;
}

export interface CompiledTheme {
  /** By the patterns of their routes. */
  pages: Readonly<Record<string, CompiledPage>>;
  /** Sets what the pages show from now on. */
  use(publication: Pick<Publication, 'site' | 'blog' | 'seo'>): void;
  /** Its styles, scripts and fonts. */
  files: Outputs['files'];
  devScript: OutputFile;
}

/**
 * Whether the theme as it was compiled serves these options. The site's own components need Astro's bundler, as do
 * styles that name other files, and a package has no compiled theme if Astro could not run where it was packed.
 */
export const fitsCompiledTheme = ({ css, components }: Options): boolean =>
  arePlain(css) && Object.keys(components).length === 0 && canBeHad('compiled-theme');

export function loadTheme(urls: Urls): CompiledTheme {
  const folder = compiledFolder('compiled-theme');
  // It lands in scripts, attributes and unquoted `url()`s.
  const base = urls
    .file('')
    .replace(/\/$/, '')
    .replace(/['()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  const withBase = (text: string) => text.replaceAll(BASE_MARK, base);
  // All is read now, since another process of a checkout may soon replace the folder.
  const read = (path: string) => readFileSync(join(folder, path));
  function fileAt(path: string): OutputFile {
    const bytes = read(path);
    return bytes.includes(BASE_MARK) ? lazily(() => withBase(bytes.toString())) : { make: async () => bytes };
  }
  const exported = {} as Pick<CompiledTheme, 'pages' | 'use'>;
  const run = compileFunction(withBase(read(PAGES_FILE).toString()), ['exports', 'require'], { filename: PAGES_FILE });
  run(exported, createRequire(import.meta.url));
  const paths = [...filesBelow(join(folder, PUBLIC_FOLDER))];
  return {
    ...exported,
    files: new Map(paths.map((path) => [path, fileAt(`${PUBLIC_FOLDER}/${path}`)])),
    devScript: fileAt(DEV_SCRIPT),
  };
}
