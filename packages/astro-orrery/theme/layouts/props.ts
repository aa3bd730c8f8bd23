export interface PageProps {
  /** Left out on the home page, which is named after the site. */
  title?: string | undefined;
  description?: string | undefined;
  sky?: 'banner' | 'tall' | 'fullscreen';
  /** The page's own address. A page without one asks not to be indexed. */
  url?: string | undefined;
}
