import { type Slug, slugOfPageFile, toSlug } from './slug.ts';
import { decodeLeniently } from './target.ts';

/** Starts with the base path, is percent-encoded, and is ready to use as an `href`. */
export type Url = string & { readonly brand: 'Url' };

export interface UrlRules {
  base: string;
  trailingSlash: 'always' | 'never' | 'ignore';
  format: 'directory' | 'file' | 'preserve';
}

export interface Urls {
  page(slug: Slug): Url;
  /** `path` is the file's place in the output folder. */
  file(path: string): Url;
  /** The inverse of `page`, for any spelling of the page's path. */
  slugAt(pathname: string): Slug;
}

/** Every URL comes from here, because nothing else knows `base`, `trailingSlash` and `build.format`. */
export function createUrls({ base, trailingSlash, format }: UrlRules): Urls {
  const root = toSlug(decodeLeniently(base));
  const file = (path: string) =>
    `/${[root, path].filter(Boolean).join('/').split('/').map(encodeURIComponent).join('/')}` as Url;
  const ending = trailingSlash === 'never' ? '' : format === 'directory' ? '/' : '.html';

  return {
    file,
    page(slug) {
      if (slug) return `${file(slug)}${ending}` as Url;
      return (root && trailingSlash !== 'never' ? `${file('')}/` : file('')) as Url;
    },
    slugAt(pathname) {
      const path = `${toSlug(decodeLeniently(pathname).normalize('NFC'))}/`;
      const withinBase = path.startsWith(`${root}/`) ? path.slice(root.length) : path;
      return slugOfPageFile(withinBase);
    },
  };
}
