// Later releases of Playwright open no page without a command that Firefox 157 does not have yet.
import { firefox as firefoxOverBidi } from 'playwright-bidi';
import { firefox as playwrightsOwn } from 'playwright-core';

const PREFERENCES = {
  'webgl.force-enabled': true,
  // In place of the permission to read the clipboard, which Firefox does not have.
  'dom.events.testing.asyncClipboard': true,
  // Without a screen it would say that it has no mouse.
  'ui.primaryPointerCapabilities': 6,
  'ui.allPointerCapabilities': 6,
  // The tests' servers have no names, so nothing else can be reached.
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  // Starting processes and syncing a throw-away profile are most of the time that a page takes to open.
  'dom.ipc.processPrelaunch.enabled': false,
  'browser.newtab.preload': false,
  'browser.cache.disk.enable': false,
  'toolkit.storage.synchronous': 0,
};
/** Lets Mesa draw WebGL on Linux without a display. */
const WITHOUT_DISPLAY = { EGL_PLATFORM: 'surfaceless', MOZ_WEBGL_FORCE_EGL: '1' };

/** Starts Firefox. WebDriver BiDi cannot set the reader's preferences for one page, so they hold for all of them. */
export function launchFirefox(executablePath, { colorScheme, reducedMotion }) {
  const options = {
    executablePath,
    env: { ...process.env, ...WITHOUT_DISPLAY },
    firefoxUserPrefs: {
      ...PREFERENCES,
      'ui.prefersReducedMotion': Number(reducedMotion === 'reduce'),
      'layout.css.prefers-color-scheme.content-override': Number(colorScheme !== 'dark'),
    },
  };
  if (executablePath === playwrightsOwn.executablePath()) return playwrightsOwn.launch(options);
  return firefoxOverBidi.launch({ ...options, channel: 'moz-firefox', args: ['--remote-allow-system-access'] });
}
