import axe from 'axe-core';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { COARSE, PAINTED, serve, shareBrowser } from './support/browser.ts';
import { sharedSite } from './support/sites.ts';

const demo = await sharedSite('demo');
const open = shareBrowser();
const NOTE = 'constellations/orion/';
const BUNDLE = /live-view\.\w+\.js/;

/** Counts frames, and the meshes in the last one: the backdrop, then an arrow or a particle each. */
function watchDrawing() {
  window.drawn = { frames: 0, meshes: 0 };
  const gl = WebGL2RenderingContext.prototype;
  const { clear, drawElements } = gl;
  const isLive = ({ canvas }) => canvas.getRootNode() instanceof ShadowRoot;
  gl.clear = function (...rest) {
    if (isLive(this)) window.drawn = { frames: window.drawn.frames + 1, meshes: 0, gl: this };
    clear.apply(this, rest);
  };
  gl.drawElements = function (...rest) {
    if (isLive(this)) window.drawn.meshes++;
    drawElements.apply(this, rest);
  };
}

async function visit(path = NOTE, options = {}) {
  const settings = {
    ...COARSE,
    reducedMotion: 'reduce',
    viewport: { width: 800, height: 560 },
    before: watchDrawing,
    ...options,
  };
  const page = await open(`${await serve(demo.out)}${path}`, settings);
  const view = page.getByRole('dialog', { name: 'Live view' });
  const settle = () => view.locator('[data-state="settled"]').waitFor();
  const button = (name) => view.getByRole('button', { name });
  const opener = page.getByRole('button', { name: path.startsWith('graph/') ? 'Live view' : 'Explore in 3D' });
  const places = async () => {
    await settle();
    return view
      .locator('.star')
      .evaluateAll((stars) =>
        Object.fromEntries(stars.map((star) => [star.textContent, star.getBoundingClientRect().toJSON()])),
      );
  };
  const start = () => opener.click().then(settle);
  return { page, view, settle, button, opener, places, start, selected: view.getByLabel('Selected note') };
}

const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const meshes = (page) => page.evaluate(() => window.drawn.meshes);
const framesInAWhile = (page) =>
  page.evaluate(async () => {
    const before = window.drawn.frames;
    for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
    return window.drawn.frames - before;
  });

test('loads only when asked, leaves a site’s own three alone, and releases everything', async () => {
  const { page, view, opener, start } = await visit();
  const loaded = () => page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const shared = () => page.evaluate(() => [window.THREE, window.__THREE__, window.scene, document.styleSheets.length]);
  await page.evaluate(() => Object.assign(window, { THREE: { own: true }, scene: 'own' }));
  const before = await shared();
  expect((await loaded()).join()).not.toMatch(BUNDLE);
  await start();
  expect(await shared()).toEqual(before);
  const bundle = await page.request.get((await loaded()).find((url) => BUNDLE.test(url)));
  expect(await bundle.text()).not.toContain('navigator.gpu');

  await page.keyboard.press('Escape');
  await expect.poll(() => page.locator('orrery-live-view').count()).toBe(0);
  expect(await page.evaluate(() => window.drawn.gl.isContextLost())).toBe(true);
  expect(await opener.evaluate((button) => button.matches(':focus'))).toBe(true);

  await start();
  await page.evaluate(() => document.dispatchEvent(new Event('astro:after-swap')));
  expect(await view.count()).toBe(0);
  expect(await page.evaluate(() => window.drawn.gl.isContextLost())).toBe(true);
});

test('says that it is loading, offers a retry, and shows titles as text', async () => {
  const { page, view, opener, button, places } = await visit();
  const title = '<img src=x onerror=alert(1)>';
  await page.route(/sky\.\w+\.json/, async (route) => {
    const json = await (await route.fetch()).json();
    json.titles[json.titles.indexOf('Betelgeuse')] = title;
    await route.fulfill({ json });
  });
  const held = new Promise((resolve) => page.route(BUNDLE, resolve, { times: 1 }));
  await opener.click();
  await view.getByText('Loading the live view').waitFor();
  await (await held).abort();
  await view.getByText('could not be downloaded').waitFor();
  await button('Try again').click();
  const { x, y } = (await places())[title];
  await page.mouse.click(x, y);
  expect(await view.locator('[data-role="selected"]').textContent()).toBe(title);
  expect(await view.locator('img').count()).toBe(0);
});

test('explains that WebGL is missing', async () => {
  const before = () => Object.assign(HTMLCanvasElement.prototype, { getContext: () => null });
  const { view, opener } = await visit(NOTE, { before });
  await opener.click();
  await expect.poll(() => view.getByRole('status').textContent()).toContain('needs WebGL');
});

test('a dragged star stays pinned until it is unpinned, and each slider moves the others', async () => {
  const { page, view, start, places, button } = await visit();
  await start();
  const from = (await places()).Betelgeuse;
  const to = { x: 90, y: 130 };
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 2 });
  await page.mouse.up();
  expect(apart((await places()).Betelgeuse, to)).toBeLessThan(2);
  expect(await view.locator('[data-pinned]').allTextContents()).toEqual(['Betelgeuse']);
  await button('Unpin').click();
  expect(apart((await places()).Betelgeuse, to)).toBeGreaterThan(20);

  async function spread() {
    const all = Object.values(await places());
    return all.flatMap((a) => all.map((b) => apart(a, b))).reduce((sum, gap) => sum + gap);
  }
  for (const [name, value] of Object.entries({ Centre: '100', Link: '100', Repulsion: '0', Collision: '0' })) {
    const before = await spread();
    await view.getByRole('slider', { name }).fill(value);
    expect(await spread(), name).toBeLessThan(before * 0.97);
  }
});

test('a keyboard selects, expands while the rest stay put, pins, moves, zooms and opens', async () => {
  const { page, view, start, places, selected } = await visit();
  await start();
  const stage = view.getByRole('application');
  const fitted = await places();
  // With room to spare, the camera has no reason to move for the newcomers.
  for (let step = 0; step < 3; step++) await stage.press('-');
  await expect.poll(async () => apart((await places()).Orion, fitted.Orion)).toBeGreaterThan(0);
  await page.keyboard.press('Tab');
  while (!(await view.getByRole('button', { name: 'Expand (+' }).count())) await page.keyboard.press('ArrowDown');
  const title = await selected.locator(':checked').textContent();
  const before = await places();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  const after = await places();
  expect(Object.keys(after).length).toBeGreaterThan(Object.keys(before).length);
  expect(after).toMatchObject(before);

  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  expect(await view.locator('[data-pinned]').allTextContents()).toEqual([title]);
  await stage.press('d');
  expect((await places())[title].x).toBeCloseTo(before[title].x + 20, -0.5);
  await view.getByRole('link', { name: 'Open note' }).press('Enter');
  await page.getByRole('heading', { level: 1, name: title }).waitFor();
});

test('arrows and particles are on the selected note alone, and nothing is drawn at rest', async () => {
  const { page, view, start, settle, selected, button } = await visit();
  await start();
  const [, outgoing, incoming] = /out: (\d+).*in: (\d+)/.exec(await view.getByText('Links out').textContent());
  const arrows = Number(outgoing) + Number(incoming);
  expect(arrows).toBeGreaterThan(0);
  expect(await meshes(page)).toBe(1 + arrows);
  await expect.poll(() => framesInAWhile(page)).toBe(0);

  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await expect.poll(() => meshes(page)).toBe(1 + 3 * arrows);
  expect(await framesInAWhile(page)).toBeGreaterThan(0);
  await view.getByRole('slider', { name: 'Centre' }).fill('60');
  await settle();
  await button('Pause').click();
  await expect.poll(() => framesInAWhile(page)).toBe(0);
  await selected.selectOption({ label: 'None' });
  await expect.poll(() => meshes(page)).toBe(1);
});

test('trees put notes on rings by link distance, and under their folders', async () => {
  const { view, start, places } = await visit();
  await start();
  await view.getByLabel('Arrangement').selectOption('distance');
  const near = await view.locator('[data-role="near"]').allTextContents();
  const rings = await places();
  expect(near.length).toBeGreaterThan(2);
  for (const title of near)
    expect(apart(rings[title], rings.Orion)).toBeCloseTo(apart(rings[near[0]], rings.Orion), -1);

  await view.getByLabel('Arrangement').selectOption('folders');
  const tree = await places();
  expect(apart(tree.Betelgeuse, tree.Stars)).toBeLessThan(apart(tree.Betelgeuse, tree['All notes']));
  expect(await view.locator('[data-folder]').allTextContents()).toContain('Constellations');
});

test('the explorer opens its notes, which fit 320 px, answer a tap, follow the theme and pass axe', async () => {
  const { page, view, start, places, selected } = await visit('graph/', {
    ...PAINTED,
    viewport: { width: 320, height: 640 },
    hasTouch: true,
    deviceScaleFactor: 1,
  });
  await start();
  const stage = await view.getByRole('application').boundingBox();
  const stars = await places();
  expect(Object.keys(stars).length).toBeGreaterThan(25);
  const isInside = ({ x, y }) => x > 0 && x < 320 && y > stage.y && y < stage.y + stage.height;
  expect(Object.values(stars).every(isInside)).toBe(true);
  await page.touchscreen.tap(stars.Saturn.x, stars.Saturn.y);
  expect(await selected.locator(':checked').textContent()).toBe('Saturn');
  expect(await view.locator('.panel').evaluate((panel) => panel.scrollWidth)).toBeLessThanOrEqual(320);

  await page.evaluate(axe.source);
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    await expect.poll(() => view.getAttribute('data-scheme')).toBe(colorScheme);
    await places();
    const corner = await page.screenshot({ clip: { x: 2, y: stage.y + 2, width: 4, height: 4 } });
    const [red] = await sharp(corner).raw().toBuffer();
    expect(red > 128).toBe(colorScheme === 'light');
    expect((await page.evaluate(() => window.axe.run('orrery-live-view'))).violations).toEqual([]);
  }
});

test('in motion, a double click expands, a dragged star pulls its neighbours, and the background orbits', async () => {
  const { page, start, places, selected, button } = await visit(NOTE, { reducedMotion: 'no-preference' });
  await start();
  const first = await places();
  while (!(await button('Expand (+').count())) await selected.press('ArrowDown');
  const { x, y } = first[await selected.locator(':checked').textContent()];
  await selected.selectOption({ label: 'None' });
  await page.mouse.dblclick(x, y);
  const expanded = await places();
  expect(Object.keys(expanded).length).toBeGreaterThan(Object.keys(first).length);

  async function drag(from, to) {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 2 });
    await page.mouse.up();
  }
  const to = { x: 90, y: 130 };
  await drag(expanded.Betelgeuse, to);
  const dragged = await places();
  expect(apart(dragged.Betelgeuse, to)).toBeLessThan(2);
  expect(apart(dragged.Orion, expanded.Orion)).toBeGreaterThan(2);

  await drag({ x: 30, y: 530 }, { x: 130, y: 530 });
  await expect.poll(async () => apart((await places()).Betelgeuse, to)).toBeGreaterThan(10);
});
