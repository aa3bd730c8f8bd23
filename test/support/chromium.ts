import { chromium } from 'playwright-core';
import { inject } from 'vitest';

/** Chromium heeds only the last such list, so this one has to repeat what matters of Playwright's. */
const DISABLED_FEATURES = [
  'AimEnabled,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,LensOverlay,MediaRouter',
  'NetworkTimeServiceQuerying,OptimizationHints,PaintHolding,PreconnectToSearch',
  // Each window would start two processes for an address bar that nobody sees, and one to spare.
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess',
];
const FLAGS = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  // Only WebGL needs the emulated GPU. Painting whole pages on it takes several times as long.
  '--disable-gpu-compositing',
  `--disable-features=${DISABLED_FEATURES}`,
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  '--no-proxy-server',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
];

/**
 * The emulated GPU takes most of a page's time, to make pixels that few tests read. With this flag, scripts and
 * shaders are compiled and WebGL is called as ever, but Chromium leaves the canvas blank.
 */
const UNPAINTED = '--disable-gl-drawing-for-tests';

/** They outlive a test file, unlike this module, and end with its process. */
globalThis.testBrowsers ??= new Map();

export function sharedChromium(isPainted) {
  const args = isPainted ? FLAGS : [...FLAGS, UNPAINTED];
  const options = { executablePath: inject('browserPath'), args };
  if (!globalThis.testBrowsers.has(isPainted)) globalThis.testBrowsers.set(isPainted, chromium.launch(options));
  return globalThis.testBrowsers.get(isPainted);
}
