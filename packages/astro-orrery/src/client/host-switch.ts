const DARK_MARK = /\.dark(?![\w\\-])|data-theme=.dark/;

function hasDarkRule(rules: CSSRuleList | undefined): boolean {
  return [...(rules ?? [])].some((rule) => {
    const { name, selectorText = '', cssRules } = rule as Partial<CSSLayerBlockRule & CSSStyleRule>;
    return !name?.startsWith('orrery') && (DARK_MARK.test(selectorText) || hasDarkRule(cssRules));
  });
}

function hasDarkSwitch(): boolean {
  return [...document.styleSheets].some((sheet) => {
    try {
      return hasDarkRule(sheet.cssRules);
    } catch {
      // A sheet from another origin cannot be read.
      return false;
    }
  });
}

/** Painted and read back, since a computed colour may be in any colour space. */
function hasDarkText(): boolean {
  const pixel = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  pixel.fillStyle = getComputedStyle(document.body).color;
  pixel.fillRect(0, 0, 1, 1);
  return pixel.getImageData(0, 0, 1, 1).data[1]! < 128;
}

/**
 * Many sites mark the root when dark, and leave no mark when light. Such a site has rules for the mark.
 * So has one that follows the system until it is marked, but on a dark system its text is light.
 */
export function isSwitchedToLight(): boolean {
  return hasDarkText() && hasDarkSwitch();
}
