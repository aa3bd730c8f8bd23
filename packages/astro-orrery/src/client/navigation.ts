/** Astro's ClientRouter and `@swup/astro` send the first, and Swup on its own the second. */
const PAGE_EVENTS = ['astro:after-swap', 'swup:page:view'];

/** Calls `listener` when a router has changed the page without loading a new document. */
export function onPageChange(listener: () => void, signal: AbortSignal): void {
  for (const type of PAGE_EVENTS) document.addEventListener(type, listener, { signal });
}

/** The same text for each way of writing a page's path: hosts serve `/a`, `/a/`, `/a.html` and `/a/index.html` alike. */
export function pageKey(path: string): string {
  const stem = path.replace(/(?:\/index)?\.html$|\/$/, '');
  try {
    return decodeURIComponent(stem);
  } catch {
    return stem;
  }
}
