const KEY = 'orrery-theme';
/** In the order of the button's labels. */
const THEMES = ['', 'light', 'dark'];

/** The button goes round the system's theme, light and dark. The page's head has already restored the choice. */
export function startThemeSwitch(): void {
  const { dataset } = document.documentElement;
  const button = document.querySelector<HTMLElement>('.orrery-theme');
  const place = () => Math.max(0, THEMES.indexOf(dataset.theme ?? ''));

  function show(theme: string | null | undefined): void {
    if (theme) dataset.theme = theme;
    else delete dataset.theme;
    const label = button?.dataset.labels?.split('\n')[place()];
    if (button) Object.assign(button, { ariaLabel: label, title: label });
  }

  button?.addEventListener('click', () => {
    show(THEMES[(place() + 1) % THEMES.length]);
    try {
      localStorage.setItem(KEY, dataset.theme ?? '');
    } catch {
      // The choice then lasts as long as the page.
    }
  });
  addEventListener('storage', ({ key, newValue }) => key === KEY && show(newValue));
  show(dataset.theme);
}
