import { expect, test } from 'vitest';
import { serve, shareBrowser } from '../support/browser.ts';
import { sharedSite } from '../support/sites.ts';
import { findStar, skyIsReady } from '../support/sky.ts';

const demo = await sharedSite('demo');
const open = shareBrowser();
const SATURN = { url: '/solar-system/saturn/', title: 'Saturn' };

/** Runs in the page. It listens on the document, so an event that does not bubble is not heard. */
function listen() {
  window.heard = {};
  for (const type of ['orrery-hover', 'orrery-select', 'orrery-navigate']) {
    document.addEventListener(type, (event) => {
      window.heard[type] = { detail: event.detail, cancelable: event.cancelable, from: event.target.localName };
      event.preventDefault();
    });
  }
}

// What these do to the sky is tested with its controls. Here they only have to keep their names and shapes.
test('<orrery-starfield> has its state, events and methods', async () => {
  const url = `${await serve(demo.out)}planetarium/`;
  const page = await open(url, {
    reducedMotion: 'reduce',

    viewport: { width: 600, height: 450 },
    before: listen,
  });
  await skyIsReady(page);
  const expectHeard = (type, detail, cancelable = false) =>
    expect
      .poll(() => page.evaluate((name) => window.heard[name], type))
      .toEqual({ detail, cancelable, from: 'orrery-starfield' });

  const { x, y } = await findStar(page, SATURN.url);
  await page.mouse.click(x, y);
  await expectHeard('orrery-hover', SATURN);
  await expectHeard('orrery-navigate', SATURN, true);
  await page.mouse.move(1, 1);
  await expectHeard('orrery-hover', null);

  await page.getByRole('application').press('ArrowLeft');
  await expectHeard('orrery-select', { url: expect.stringMatching(/^\//), title: expect.any(String) });
  await page.keyboard.press('Escape');
  await expectHeard('orrery-select', null);

  const answers = await page.locator('orrery-starfield').evaluate(async (sky, star) => {
    const calls = [sky.focusNote(star), sky.highlight([star]), sky.highlight([]), sky.fit()];
    await Promise.all(calls);
    return calls.map((call) => call.constructor.name);
  }, SATURN.url);
  expect(answers).toEqual(Array(4).fill('Promise'));
  expect(page.url()).toBe(url);
});
