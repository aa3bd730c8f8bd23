import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { OWN_FOLDER } from '../../core/index/attachment.ts';
import { shortHash } from '../../core/index/slug.ts';
import type { Urls } from '../../core/index/urls.ts';
import { withSlashes } from '../../core/system/disk.ts';
import { readOwnStyles } from '../../core/system/own-styles.ts';
import type { FeatureStyles } from '../../host/transform-post.ts';
import type { Options } from '../../options/options.ts';

/* A host's layout renders none of our components around a post, so the styles and scripts of features come by other ways. */

const SOURCE = new URL('../../', import.meta.url);

export interface StyleSheet {
  outputPath: string;
  text: string;
}

function withImports(file: URL): string {
  const imported: string[] = [];
  const text = readOwnStyles(file).replace(/@import\s*"([^"]+)";/g, (_, path) => {
    imported.push(withImports(new URL(path, file)));
    return '';
  });
  return imported.join('') + text;
}

function bundle(name: string, files: readonly URL[]): StyleSheet {
  const text = files
    .map(withImports)
    .join('')
    .replace(/\/\*.*?\*\//g, '')
    .replace(/\n\s*/g, ' ');
  return { outputPath: `${OWN_FOLDER}/${name}.${shortHash(text)}.css`, text };
}

export function readSyntaxStyles(hasOptIns: boolean): StyleSheet {
  const own = ['callout', 'embed', 'highlight', ...(hasOptIns ? ['media'] : [])].map(
    (name) => `features/${name}/${name}`,
  );
  const paths = hasOptIns ? [...own, 'host/opt-in', 'host/code-and-pictures'] : own;
  return bundle(
    'syntax',
    paths.map((path) => new URL(`${path}.css`, SOURCE)),
  );
}

export interface IslandAssets {
  /** The start of a tag that needs them. */
  marker: string;
  styles: StyleSheet;
  script: string | undefined;
  /** The site's own words for the script, which finds them on the link to the styles. */
  words: { dataCanvasWords?: string };
}

export const linkTo = ({ marker, styles, words }: Omit<IslandAssets, 'script'>, urls: Urls): FeatureStyles => ({
  marker,
  properties: { href: urls.file(styles.outputPath), ...words },
});

/** What each feature's `Assets.astro` would put on a vault's page. */
export function readIslandAssets(words: Options['words']): IslandAssets[] {
  // The boxes of tasks are the theme's look. A host keeps its own.
  return globSync(['{query,features}/*/Assets.astro', '!features/task/*'], { cwd: fileURLToPath(SOURCE) })
    .sort()
    .map((path) => {
      const file = new URL(path, SOURCE);
      const text = readFileSync(file, 'utf8');
      const [marker = '', styles = '', script] = [/marker = '(.+)'/, /from '(.+)\?url'/, /import '(.+)'/].map(
        (pattern) => pattern.exec(text)?.[1],
      );
      const name = path.split('/')[1]!;
      return {
        marker,
        words: name === 'canvas' && words?.canvas ? { dataCanvasWords: JSON.stringify(words.canvas) } : {},
        styles: bundle(name, [new URL(styles, file)]),
        script: script && withSlashes(fileURLToPath(new URL(script, file))),
      };
    });
}

/** A script for every page, which fetches a feature's own when its element is first there, after any router's swap too. */
export function islandLoader(assets: readonly IslandAssets[]): string {
  const loaders = assets.flatMap(({ marker, script }) =>
    script ? `[${JSON.stringify(marker.slice(1))}, () => import(${JSON.stringify(script)})]` : [],
  );
  return `{
  let waiting = [${loaders.join(', ')}];
  const load = () => (waiting = waiting.filter(([tag, fetchScript]) => !(document.querySelector(tag) && fetchScript())));
  new MutationObserver(load).observe(document.documentElement, { childList: true, subtree: true });
  load();
}`;
}
