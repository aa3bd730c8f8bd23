/** The style sheet decides, so that a script and the CSS around it can never disagree. */
export function isDark(element: Element): boolean {
  const { colorScheme } = getComputedStyle(element);
  return colorScheme === 'dark' || (colorScheme !== 'light' && matchMedia('(prefers-color-scheme: dark)').matches);
}

/** Calls `listener` when the system's theme changes, or the class or `data-theme` of the page's root. */
export function onThemeChange(listener: () => void, signal: AbortSignal): void {
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', listener, { signal });
  const observer = new MutationObserver(listener);
  observer.observe(document.documentElement, { attributeFilter: ['class', 'data-theme'] });
  signal.addEventListener('abort', () => observer.disconnect());
}
