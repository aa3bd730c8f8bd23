// What Playwright cannot yet ask of a stock Firefox. It reaches into `playwright-bidi`, which is why that is pinned.

export const isOverBidi = (page) => driverOf(page).constructor.name.endsWith('BidiPage');
const driverOf = (page) => page._connection.toImpl(page).delegate;

/** Puts a finger down at each place in `from`, moves it to that in `to`, and lifts it. */
export async function dragFingersOverBidi(page, from, to = from) {
  const session = driverOf(page)._session;
  const moveTo = ([x, y]) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });
  const actions = from.map((place, at) => ({
    type: 'pointer',
    id: `finger-${at}`,
    parameters: { pointerType: 'touch' },
    actions: [moveTo(place), { type: 'pointerDown', button: 0 }, moveTo(to[at]), { type: 'pointerUp', button: 0 }],
  }));
  await session.send('input.performActions', { context: session.sessionId, actions });
}

/** Firefox sends a tap's click some time after the finger has lifted. */
async function tap(page, place) {
  const waiting = await page.evaluateHandle(() => ({
    click: new Promise((done) => addEventListener('click', () => done(), { capture: true, once: true })),
  }));
  await dragFingersOverBidi(page, [place]);
  // It fails if the click has led to another page.
  await waiting.evaluate(({ click }) => click).catch(() => {});
}

/** Sets the overrides that Firefox's own developer tools set. */
async function emulateMedia(page, { colorScheme, media }) {
  const session = driverOf(page)._session;
  const overrides = JSON.stringify({ prefersColorSchemeOverride: colorScheme, mediumOverride: media });
  const { contexts } = await session.send('browsingContext.getTree', { 'moz:scope': 'chrome' });
  const expression = `for (const { browsingContext, currentURI } of gBrowser.browsers)
    if (currentURI.spec === ${JSON.stringify(page.url())}) Object.assign(browsingContext, ${overrides});`;
  for (const { context } of contexts)
    await session.send('script.evaluate', { expression, target: { context }, awaitPromise: false });
  const queries = [media, colorScheme && `(prefers-color-scheme: ${colorScheme})`].filter(Boolean);
  await page.waitForFunction((all) => all.every((query) => matchMedia(query).matches), queries);
}

/**
 * `javascript.enabled` would stop the driver's own scripts too. So a policy forbids the page's,
 * and what the page keeps for that case, in `noscript` and in its styles, is made to apply.
 */
async function serveWithoutScripts(route) {
  const response = await fetch(route.request().url());
  const type = response.headers.get('content-type');
  if (!/html|css/.test(type)) return route.fallback();
  return route.fulfill({
    status: response.status,
    headers: { 'content-type': `${type}; charset=utf-8`, 'content-security-policy': "script-src 'unsafe-eval'" },
    body: (await response.text()).replace(/<\/?noscript[^>]*>/g, '').replace(/\(scripting: ?none\)/g, '(scripting)'),
  });
}

/** Gives a page touch, downloads, changes of media, and the choice to go without scripts. */
export async function completePage(page, { javaScriptEnabled }) {
  driverOf(page).rawTouchscreen.tap = (_progress, x, y) => tap(page, [x, y]);
  // Playwright passes over a download that no navigation led to.
  for (const step of ['downloadWillBegin', 'downloadEnd'])
    driverOf(page)._session.prependListener(`browsingContext.${step}`, (event) => {
      event.download ??= event.url;
    });
  page.emulateMedia = (features) => emulateMedia(page, features);
  if (javaScriptEnabled === false) await page.route(({ hostname }) => hostname === '127.0.0.1', serveWithoutScripts);
}
