import type { Cache } from '../../core/cache.ts';
import type { Slug } from '../../core/index/slug.ts';

export interface SeoRules {
  /** The site's origin, if it is known. */
  origin?: string | undefined;
  /** The pages with a route of their own, the theme's and the project's, less those for errors. */
  routedPages?: readonly Slug[];
  /** Whether the project has a public file or an endpoint at a place in the output. */
  isOwnFile?: (outputPath: string) => boolean;
  cache?: Cache | undefined;
  /** Whether this is dev or a check, which write no site. */
  isTransient?: boolean | undefined;
}
