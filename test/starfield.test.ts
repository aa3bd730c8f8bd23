import { describe, expect, test } from 'vitest';
import { COARSE, PAINTED, serve, shareBrowser } from './support/browser.ts';
import { readJson } from './support/files.ts';
import { MARKUP_TITLE } from './support/odd-vault.ts';
import { sharedSite } from './support/sites.ts';
import { brightnessAt, countDraws, findStar, findStars, installSpies, skipFlight, skyIsReady } from './support/sky.ts';

const [odd, demo, empty] = [await sharedSite('odd'), await sharedSite('demo'), await sharedSite('empty')];
const graph = readJson(demo.out, 'graph.json');
const open = shareBrowser();
const STILL = { reducedMotion: 'reduce' };

async function openSky(path, options, site = demo) {
  const page = await open((await serve(site.out, site === odd ? '/blog/' : '/')) + path, options);
  await skyIsReady(page);
  return page;
}

describe('a star', () => {
  test('shows its title on hover, and opens its note on a click', async () => {
    const page = await openSky('', { ...COARSE, before: skipFlight });
    const tooltip = page.getByRole('tooltip').locator('b');
    // The sky drifts until a star is hovered, so the star is looked for afresh each time.
    async function hoverSaturn() {
      const { x, y } = await findStar(page, '/solar-system/saturn/');
      await page.mouse.move(x, y);
      return tooltip.allInnerTexts();
    }
    expect(await tooltip.isVisible()).toBe(false);
    await expect.poll(hoverSaturn).toEqual(['Saturn']);
    await page.mouse.move(2, 2);
    expect(await tooltip.isVisible()).toBe(false);
    await expect.poll(hoverSaturn).toEqual(['Saturn']);
    await page.mouse.down();
    await page.mouse.up();
    await page.waitForURL('**/solar-system/saturn/');
    expect(await page.locator('h1').innerText()).toBe('Saturn');
  });

  test('is drawn where the pointer finds it', async () => {
    const page = await openSky('planetarium/', { ...STILL, ...PAINTED, colorScheme: 'dark' });
    const place = await findStar(page, '/solar-system/saturn/');
    expect(await brightnessAt(page, place)).toBeGreaterThan(100);
    expect(await brightnessAt(page, { x: 5, y: 690 })).toBeLessThan(30);
  });

  test('keeps a title that looks like HTML as text, and opens under a base path', async () => {
    const page = await openSky('harbour/', STILL, odd);
    const { x, y } = await findStar(page, '/blog/far/away/');
    await page.mouse.move(x, y);
    expect(await page.getByRole('tooltip').locator('b').innerText()).toBe(MARKUP_TITLE);
    expect(await page.locator('orrery-starfield img').count()).toBe(0);
    await page.mouse.click(x, y);
    await page.waitForURL('**/blog/far/away/');
  });

  test('is selected by one tap and opened by a second', async () => {
    const page = await openSky('', { ...STILL, hasTouch: true });
    const { x, y } = await findStar(page, '/solar-system/saturn/');
    await page.touchscreen.tap(x, y);
    await expect.poll(() => page.getByRole('tooltip').locator('b').allInnerTexts()).toEqual(['Saturn']);
    expect(new URL(page.url()).pathname).toBe('/');
    await page.touchscreen.tap(x, y);
    await page.waitForURL('**/solar-system/saturn/');
  });

  test('stands out when it is the current note or a neighbour', async () => {
    const options = { ...STILL, ...PAINTED, colorScheme: 'dark' };
    const [beside, apart] = [await openSky('solar-system/jupiter/', options), await openSky('stars/sirius/', options)];
    expect(graph.links).toContainEqual(
      expect.objectContaining({ source: 'Solar system/Jupiter.md', target: 'Solar system/Saturn.md' }),
    );
    expect(await beside.locator('.orrery-labels [data-role=current][data-shown]').innerText()).toBe('Jupiter');
    for (const page of [beside, apart]) {
      await page.addStyleTag({ content: '.orrery-labels { opacity: 0 }' });
      // The same view of the whole sky on both, once it is drawn.
      await page.evaluate(() =>
        document
          .querySelector('orrery-starfield')
          .fit()
          .then(() => new Promise(requestAnimationFrame)),
      );
    }
    const urls = ['/solar-system/jupiter/', '/solar-system/saturn/'];
    const stars = await findStars(apart, ...urls);
    for (const url of urls) {
      expect(await brightnessAt(beside, stars[url], 30), url).toBeGreaterThan(
        1.1 * (await brightnessAt(apart, stars[url], 30)),
      );
    }
  });
});

describe('the sun', () => {
  test('shows the author’s card on hover, and opens the about page on a click', async () => {
    const page = await openSky('', { ...PAINTED, colorScheme: 'dark', before: skipFlight });
    const box = await page.locator('canvas').boundingBox();
    const centre = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    const card = page.locator('.orrery-card');
    expect(await brightnessAt(page, centre)).toBeGreaterThan(230);
    expect(await card.isVisible()).toBe(false);
    await page.mouse.move(centre.x, centre.y);
    expect(await card.innerText()).toMatch(/^Your Name\s+A line of your own goes here\.$/);
    await expect.poll(() => card.locator('img').evaluate((avatar) => avatar.naturalWidth)).toBe(96);
    await page.mouse.move(2, 2);
    await page.mouse.move(centre.x, centre.y);
    expect(await card.innerText()).toMatch(/^Your Name\s+Give your eyes twenty minutes\.$/);
    await page.mouse.click(centre.x, centre.y);
    await page.waitForURL('**/about/');
    expect(await page.locator('h1').innerText()).toBe('About');
  });

  test('is named after the site and opens home, when there is no author or about page', async () => {
    const page = await openSky('harbour/', STILL, odd);
    await page.locator('.orrery-sun').focus();
    expect(await page.locator('.orrery-card').innerText()).toBe('Odd notes');
    await page.keyboard.press('Enter');
    await page.waitForURL('**/blog/');
  });

  test('still works without WebGL', async () => {
    const before = () => {
      HTMLCanvasElement.prototype.getContext = () => null;
    };
    const page = await open(await serve(demo.out), { before });
    await page.waitForSelector('orrery-starfield[data-state="unavailable"]');
    await page.locator('.orrery-sun').click();
    await page.waitForURL('**/about/');
  });
});

describe('the sky', () => {
  test('flies in once a visit, and takes longer with a longer animationDuration', async () => {
    const site = await serve(demo.out);
    async function flyIn(path) {
      const page = await open('about:blank', { before: installSpies, viewport: { width: 300, height: 200 } });
      await page.clock.install({ time: 0 });
      await page.clock.pauseAt(1000);
      await page.goto(site + path);
      await page.waitForSelector('.orrery-labels span', { state: 'attached' });
      let flownMs = 0;
      // Each jump draws one frame, and is the longest that the sky does not take for a pause.
      for (; (await page.getAttribute('orrery-starfield', 'data-state')) !== 'ready'; flownMs += 500)
        for (const step of [250, 250]) await page.clock.fastForward(step);
      return { page, flownMs, distances: await page.evaluate(() => window.spied.distances) };
    }
    const [byDefault, slow] = [await flyIn('about/'), await flyIn('planetarium/')];
    expect([3000, 3500]).toContain(byDefault.flownMs);
    expect([6000, 6500]).toContain(slow.flownMs);
    expect(slow.distances[0]).toBeGreaterThan(4 * slow.distances.at(-1));
    expect(slow.distances).toEqual(slow.distances.toSorted((a, b) => b - a));

    await byDefault.page.clock.resume();
    await byDefault.page.goto(site);
    await skyIsReady(byDefault.page);
    expect(await byDefault.page.evaluate(() => window.spied.distances)).toHaveLength(1);
  });

  test('keeps every star in the frame as the window is resized', async () => {
    const page = await openSky('planetarium/', STILL);
    const urls = graph.nodes.filter(({ isSun }) => !isSun).map(({ url }) => url);
    for (const viewport of [
      { width: 1440, height: 400 },
      { width: 390, height: 800 },
    ]) {
      await page.setViewportSize(viewport);
      await expect
        .poll(() => page.locator('canvas').evaluate(({ width, height }) => ({ width, height })))
        .toEqual(viewport);
      expect(await page.locator('canvas').boundingBox()).toEqual({ x: 0, y: 0, ...viewport });
      expect(Object.keys(await findStars(page)).sort()).toEqual(urls.sort());
    }
  });

  test('follows the system’s theme, a class and data-theme, live', async () => {
    const page = await openSky('planetarium/', { ...STILL, ...PAINTED, colorScheme: 'light' });
    await page.addStyleTag({ content: 'orrery-starfield { background: gray }' });
    const shade = async () => ['dark', 'grey', 'light'][Math.floor((await brightnessAt(page, { x: 5, y: 690 })) / 86)];
    expect(await shade()).toBe('light');
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect.poll(shade).toBe('dark');
    await page.evaluate(() => document.documentElement.setAttribute('data-theme', 'light'));
    await expect.poll(shade).toBe('light');
    await page.emulateMedia({ colorScheme: 'light' });
    await page.evaluate(() => {
      document.documentElement.removeAttribute('data-theme');
      document.documentElement.classList.add('dark');
    });
    await expect.poll(shade).toBe('dark');
  });

  test('twinkles in at most six draw calls a frame, and draws nothing off screen', async () => {
    const page = await openSky('', { ...PAINTED, before: [installSpies, skipFlight], colorScheme: 'dark' });
    // Hovering holds the camera still, so whatever changes is the twinkling.
    const stars = await findStars(page, '/stars/sirius/', '/solar-system/saturn/');
    await page.mouse.move(stars['/stars/sirius/'].x, stars['/stars/sirius/'].y);
    await countDraws(page);
    const first = await brightnessAt(page, stars['/solar-system/saturn/'], 12);
    await expect
      .poll(async () => Math.abs(first - (await brightnessAt(page, stars['/solar-system/saturn/'], 12))))
      .toBeGreaterThan(2);
    expect(await page.evaluate(() => window.spied.mostPerFrame)).toBe(6);
    await page.evaluate(() => scrollTo(0, 1500));
    expect(await countDraws(page)).toBe(0);
    await page.evaluate(() => scrollTo(0, 0));
    expect(await countDraws(page)).toBeGreaterThan(0);
  });

  test('neither flies nor moves with reduced motion', async () => {
    const page = await openSky('', { ...STILL, before: installSpies });
    expect(await countDraws(page)).toBe(0);
    expect(await page.evaluate(() => window.spied.distances)).toHaveLength(1);
  });

  test('frees everything when it is removed, and starts again when it is put back', async () => {
    // A page with no other script, so that all that is counted is the sky's.
    const page = await open(`${await serve(demo.out)}planetarium/`, { ...COARSE, before: installSpies });
    await page.waitForFunction(() => window.spied.draws > 0);
    const inUse = () =>
      page.evaluate(() => ({
        contexts: window.spied.contexts.filter((context) => !context.isContextLost()).length,
        observers: window.spied.observers.size,
        hasListeners: window.spied.signals.some((signal) => !signal?.aborted),
      }));
    const whileShown = await inUse();
    expect(whileShown).toEqual({ contexts: 1, observers: 3, hasListeners: true });
    await page.evaluate(() => {
      window.sky = document.querySelector('orrery-starfield');
      window.sky.remove();
    });
    expect(await inUse()).toEqual({ contexts: 0, observers: 0, hasListeners: false });
    expect(await countDraws(page)).toBe(0);
    await page.evaluate(() => document.body.prepend(window.sky));
    await expect.poll(inUse).toEqual(whileShown);
  });

  test('shows the sun alone, and says why, when nothing is published', async () => {
    const page = await openSky('', STILL, empty);
    expect(await page.locator('orrery-starfield').innerText()).toContain('No stars yet');
    expect(await findStars(page)).toEqual({});
  });
});
