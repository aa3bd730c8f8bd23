import { type Engine, loadEngine } from '../search/engine.ts';
import { splitExcerpt } from '../search/results.ts';

/** Pagefind gives a match's URL only with its text, which is a request of its own. */
const MAX_MATCHES = 100;

/** Searches with the Pagefind at `url`, which is loaded on first use. Where that fails, nothing is found. */
export function createFullText(url: string | undefined, isPaired: boolean) {
  let loading: Promise<Engine | undefined> | undefined;
  return async function search(query: string): Promise<{ url: string; excerpt: string }[]> {
    if (!url || !query.trim()) return [];
    loading ??= loadEngine(url, isPaired).catch(() => undefined);
    const found = await (await loading)?.search(query).catch(() => undefined);
    const pages = await Promise.allSettled(found?.matches.slice(0, MAX_MATCHES).map((load) => load()) ?? []);
    return pages
      .flatMap((page) => (page.status === 'fulfilled' ? page.value : []))
      .map((page) => ({
        url: new URL(page.url, location.href).pathname,
        excerpt: splitExcerpt(page.heading ? `${page.heading}: ${page.excerpt}` : page.excerpt).join(''),
      }));
  };
}
