import { expect } from 'vitest';
import { countDraws, findStar, skyIsReady } from './sky.ts';

// Checks for any site that has a client-side router and a starfield on every page. Open the page with
// `{ before: installSpies, reducedMotion: 'reduce' }`. A stop is a note's `{ url, title }`, with the URL of its star.

const currentLabels = (page) => page.locator('.orrery-labels [data-role=current]').allTextContents();

/** Swup starts when the browser is idle, and until then a link loads a new document. */
export const swupIsReady = (page) => page.waitForSelector('html.swup-enabled', { state: 'attached' });

/** Runs `navigate`, and waits until the router has finished. It fails if the browser loads a new document instead. */
async function throughRouter(page, navigate) {
  await page.evaluate(() => {
    window.routing = new AbortController();
    window.routed = new Promise((done) => {
      const last = document.documentElement.matches('.swup-enabled') ? 'swup:visit:end' : 'astro:page-load';
      document.addEventListener(last, () => done(true), { signal: window.routing.signal });
    });
  });
  await navigate();
  expect(await page.evaluate(() => window.routed?.finally(() => window.routing.abort()))).toBe(true);
  await page.waitForFunction(() => !document.documentElement.hasAttribute('data-astro-transition'));
  await skyIsReady(page);
}

export function followLink(page, url) {
  return throughRouter(page, () =>
    page.evaluate((href) => {
      const link = document.body.appendChild(Object.assign(document.createElement('a'), { href }));
      link.click();
      link.remove();
    }, url),
  );
}

/** A click on a star goes through the router, and the sky marks that note, and the earlier one on the way back. */
export async function expectStarToUseRouter(page, { url, title }) {
  await skyIsReady(page);
  const before = await currentLabels(page);
  const { x, y } = await findStar(page, url);
  await throughRouter(page, () => page.mouse.click(x, y));
  expect(new URL(page.url()).pathname).toBe(url);
  await expect.poll(() => currentLabels(page)).toEqual([title]);
  await throughRouter(page, () => page.evaluate(() => history.back()));
  await expect.poll(() => currentLabels(page)).toEqual(before);
}

/** Asks the browser itself, so that it counts every listener, however it was added and removed. */
async function countListeners(page) {
  const session = await page.context().newCDPSession(page);
  const counts = {};
  for (const expression of ['window', 'document', 'document.querySelector("orrery-starfield")']) {
    const { result } = await session.send('Runtime.evaluate', { expression });
    const { listeners } = await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId });
    counts[expression] = listeners.length;
  }
  await session.detach();
  return counts;
}

async function resourcesInUse(page) {
  const spied = await page.evaluate(() => ({
    contexts: window.spied.contexts.filter((context) => !context.isContextLost()).length,
    observers: window.spied.observers.size,
    abortableListeners: window.spied.signals.filter((signal) => signal && !signal.aborted).length,
  }));
  return { ...spied, listeners: await countListeners(page) };
}

/** Goes round the stops for 50 navigations, after which the page holds no more than it did after the first round. */
export async function expectNoLeaks(page, stops) {
  async function visit({ url, title }) {
    await followLink(page, url);
    expect(await currentLabels(page)).toEqual([title]);
  }
  await skyIsReady(page);
  for (const stop of stops) await visit(stop);
  const before = await resourcesInUse(page);
  for (let round = 0; round * stops.length < 50; round++) for (const stop of stops) await visit(stop);
  await expect.poll(() => resourcesInUse(page)).toEqual({ ...before, contexts: 1 });

  // With motion, a loop that was left behind would show as more than one sky's six calls in a frame.
  await page.evaluate(() => Object.assign(window.spied, { mostPerFrame: 0 }) && null);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  expect(await countDraws(page)).toBeGreaterThan(0);
  expect(await page.evaluate(() => window.spied.mostPerFrame)).toBeLessThanOrEqual(6);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect(await countDraws(page)).toBe(0);
}
