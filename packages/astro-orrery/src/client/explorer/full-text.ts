interface Pagefind {
  search(query: string): Promise<{ results: { data(): Promise<{ url: string; excerpt: string }> }[] }>;
}

/** Pagefind gives a match's URL only with its text, which is a request of its own. */
const MAX_MATCHES = 100;

/** Searches with the Pagefind at `url`, which is loaded on first use. Where that fails, nothing is found. */
export function createFullText(url: string | undefined) {
  let loading: Promise<Pagefind | undefined> | undefined;
  return async function search(query: string): Promise<{ url: string; excerpt: string }[]> {
    if (!url) return [];
    loading ??= import(/* @vite-ignore */ url).catch(() => undefined);
    const found = await (await loading)?.search(query).catch(() => undefined);
    const pages = await Promise.allSettled(found?.results.slice(0, MAX_MATCHES).map((result) => result.data()) ?? []);
    return pages
      .flatMap((page) => (page.status === 'fulfilled' ? page.value : []))
      .map((page) => ({
        url: new URL(page.url, location.href).pathname,
        excerpt: new DOMParser().parseFromString(page.excerpt, 'text/html').body.textContent ?? '',
      }));
  };
}
