import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { sharedChromium } from './chromium.ts';
import { findBrowser } from './find-browser.ts';
import { completePage, dragFingersOverBidi, isOverBidi } from './firefox-page.ts';
import { oncePerRun } from './once.ts';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.webp': 'image/webp',
};

/** For a page whose pixels a test reads. */
export const PAINTED = { isPainted: true };

/** For a page whose pixels no test reads. The layout is the same, with a quarter as much to compose. */
export const COARSE = { deviceScaleFactor: 0.5 };

/** The file that a plain static host serves for a path, if any. */
export function fileAt(folder, base, pathname) {
  if (!pathname.startsWith(base)) return undefined;
  const stem = join(folder, decodeURIComponent(pathname.slice(base.length)));
  return [stem, join(stem, 'index.html'), `${stem}.html`].find((file) => existsSync(file) && statSync(file).isFile());
}

/** Serves a folder on loopback until the test ends, and returns its address. `notFound` is its page for the rest. */
export async function serve(folder, base = '/', notFound = '') {
  const server = createServer((request, response) => {
    const file = fileAt(folder, base, request.url.split('?')[0]);
    if (!file) return response.writeHead(404, { 'content-type': 'text/html' }).end(notFound);
    return response
      .writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' })
      .end(readFileSync(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}${base}`;
}

/** Puts a finger down at each place in `from`, moves it to that in `to`, and lifts it. */
export async function dragFingers(page, from, to) {
  if (isOverBidi(page)) return dragFingersOverBidi(page, from, to);
  const session = await page.context().newCDPSession(page);
  for (const [type, places] of Object.entries({ touchStart: from, touchMove: to, touchEnd: [] }))
    await session.send('Input.dispatchTouchEvent', { type, touchPoints: places.map(([x, y], id) => ({ x, y, id })) });
}

/**
 * Shares a browser between tests: Chromium, unless `TEST_BROWSER` is `firefox`.
 * Each page is a new visit, and fails its test if it throws or leaves loopback.
 */
export function shareBrowser(name = process.env.TEST_BROWSER ?? 'chromium') {
  if (!['chromium', 'firefox'].includes(name)) throw new Error(`These tests run in chromium or firefox, not ${name}.`);
  const isFirefox = name === 'firefox';
  const browsers = new Map();
  let firefoxPath = '';
  // Its first use may have to install it.
  if (isFirefox)
    beforeAll(async () => {
      firefoxPath = await oncePerRun('firefox', async () => findBrowser('firefox'));
    }, 900_000);
  afterAll(() => Promise.all([...browsers.values()].map(async (browser) => (await browser).close())));

  async function firefoxFor(options) {
    const key = [options.colorScheme === 'dark', options.reducedMotion].join();
    const { launchFirefox } = await import('./firefox.ts');
    if (!browsers.has(key)) browsers.set(key, launchFirefox(firefoxPath, options));
    return browsers.get(key);
  }

  return async function open(url, { before, outside, isPainted = false, ...options } = {}) {
    const browser = await (isFirefox ? firefoxFor(options) : sharedChromium(isPainted));
    if (isFirefox) delete options.permissions;
    const context = await browser.newContext({ viewport: { width: 1000, height: 700 }, ...options });
    // Playwright's own 30 s is too little on a busy machine, and the test's limit bounds a hang.
    context.setDefaultTimeout(90_000);
    const page = await context.newPage();
    if (!isPainted) page.screenshot = () => Promise.reject(new Error('To read a page’s pixels, open it with PAINTED.'));
    const faults = [];
    // Firefox reports each script that the policy in `completePage` holds back.
    const isExpected = ({ message }) => options.javaScriptEnabled === false && message.includes('script-src');
    page.on('pageerror', (error) => isExpected(error) || faults.push(error.message));
    // `outside` answers in the place of every other host, so that nothing leaves the browser.
    if (outside) await context.route(({ hostname }) => hostname !== '127.0.0.1', outside);
    context.on('request', (request) => {
      const { hostname } = new URL(request.url());
      if (!outside && hostname && hostname !== '127.0.0.1') faults.push(request.url());
    });
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    if (isOverBidi(page)) await completePage(page, options);
    for (const script of [before ?? []].flat()) await page.addInitScript(script);
    await page.goto(url);
    return page;
  };
}
