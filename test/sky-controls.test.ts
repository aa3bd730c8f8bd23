import { describe, expect, test } from 'vitest';
import { COARSE, dragFingers, PAINTED, serve, shareBrowser } from './support/browser.ts';
import { readJson } from './support/files.ts';
import { sharedSite } from './support/sites.ts';
import {
  brightestNear,
  brightnessAt,
  countDraws,
  findStar,
  findStars,
  installSpies,
  skipFlight,
  skyIsReady,
} from './support/sky.ts';

const demo = await sharedSite('demo');
const graph = readJson(demo.out, 'graph.json');
const open = shareBrowser();
const SATURN = '/solar-system/saturn/';

async function openSky(path, options) {
  const page = await open((await serve(demo.out)) + path, { reducedMotion: 'reduce', ...options });
  await skyIsReady(page);
  return page;
}

const frames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
const sunOf = (page) => frames(page).then(async () => page.locator('.orrery-sun').boundingBox());
const labelsOf = (page) => frames(page).then(async () => page.locator('.orrery-labels [data-shown]').allInnerTexts());
const placeOf = (page, url) => frames(page).then(() => findStar(page, url));
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

async function drag(page, from, to, button = 'left') {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down({ button });
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up({ button });
}

test('a card shows a star’s date, tags and description, which are fetched only then', async () => {
  const page = await openSky('planetarium/');
  const fetched = () =>
    page.evaluate(() => performance.getEntriesByType('resource').some(({ name }) => name.includes('/cards.')));
  expect(await fetched()).toBe(false);
  const { x, y } = await placeOf(page, SATURN);
  await page.mouse.move(x, y);
  await expect.poll(() => page.getByRole('tooltip').innerText()).toMatch(/^Saturn\n.*20\d\d · #\S+.*\n\w+ \w+/);
});

test('modified and middle clicks open a new tab', async () => {
  const page = await openSky('planetarium/');
  const { x, y } = await placeOf(page, SATURN);
  for (const options of [{ modifiers: ['ControlOrMeta'] }, { button: 'middle' }]) {
    const opened = page.context().waitForEvent('page');
    await page.locator('canvas').click({ position: { x, y }, ...options });
    await (await opened).waitForURL(`**${SATURN}`);
  }
  expect(page.url()).toMatch(/planetarium/);
});

describe('the camera', () => {
  test('orbits and pans by mouse without opening a star, and a button brings it home', async () => {
    const page = await openSky('planetarium/');
    const [sun, saturn] = [await sunOf(page), await placeOf(page, SATURN)];
    await drag(page, saturn, { x: saturn.x + 90, y: saturn.y + 40 });
    expect(distance(await placeOf(page, SATURN), saturn)).toBeGreaterThan(10);
    expect(await sunOf(page)).toEqual(sun);
    await drag(page, { x: 10, y: 300 }, { x: 70, y: 330 }, 'right');
    expect(await sunOf(page)).toMatchObject({ x: sun.x + 60, y: sun.y + 30 });
    await page.getByRole('button', { name: 'Fit the view' }).click();
    expect(await placeOf(page, SATURN)).toEqual(saturn);
  });

  test('leaves the wheel to the page until the sky is clicked, and then names more stars as it zooms', async () => {
    const page = await openSky('', { viewport: { width: 600, height: 500 } });
    const [atRest, box] = [await labelsOf(page), await page.locator('canvas').first().boundingBox()];
    const corner = { x: box.x + 4, y: box.y + box.height - 4 };
    await page.mouse.move(corner.x, corner.y);
    await page.mouse.wheel(0, 30);
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(30);
    await page.mouse.click(corner.x, corner.y - 30);
    await page.mouse.move(box.width / 2 + 40, box.y + box.height / 2 - 30);
    await page.mouse.wheel(0, -200);
    await expect.poll(async () => (await labelsOf(page)).length).toBeGreaterThan(atRest.length);
    expect(await page.evaluate(() => scrollY)).toBe(30);
  });

  test('orbits with one finger, and zooms with two', async () => {
    const page = await openSky('planetarium/', { hasTouch: true });
    const touch = (from, to) => dragFingers(page, from, to);
    const centre = { x: 500, y: 350 };
    const before = await placeOf(page, SATURN);
    await touch([[100, 600]], [[160, 600]]);
    const turned = await placeOf(page, SATURN);
    expect(distance(turned, before)).toBeGreaterThan(5);
    await touch(
      [
        [300, 350],
        [700, 350],
      ],
      [
        [380, 350],
        [620, 350],
      ],
    );
    expect(distance(await placeOf(page, SATURN), centre)).toBeLessThan(0.8 * distance(turned, centre));
  });

  test('turns, pans, zooms and comes home by keyboard', async () => {
    const page = await openSky('planetarium/');
    const [sun, home] = [await sunOf(page), await placeOf(page, SATURN)];
    await page.getByRole('application').focus();
    for (const key of ['Shift+ArrowRight', '-']) {
      await page.keyboard.press(key);
      expect(distance(await placeOf(page, SATURN), home), key).toBeGreaterThan(5);
      await page.keyboard.press('Home');
    }
    await page.keyboard.press('a');
    expect((await sunOf(page)).x).toBe(sun.x + 50);
  });
});

test('the keyboard goes from star to linked star, says each, and opens one', async () => {
  const page = await openSky('solar-system/saturn/');
  const said = async () => (await page.locator('orrery-starfield [role=status]').textContent()).split('. ')[0];
  const nameOf = (id) => graph.nodes.find((node) => node.id === id).name;
  const linked = new Set(
    graph.links
      .flatMap(({ source, target }) => ([source, target].includes('Solar system/Saturn.md') ? [source, target] : []))
      .map(nameOf),
  );
  await page.getByRole('application').first().focus();
  await page.keyboard.press('ArrowRight');
  expect(await said()).toBe('Saturn');
  const heard = new Set(['Saturn']);
  for (let step = 1; step < linked.size; step++) {
    await page.keyboard.press('PageDown');
    heard.add(await said());
  }
  expect(heard).toEqual(linked);

  await page.keyboard.press('Escape');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press((await placeOf(page, SATURN)).x > 500 ? 'ArrowLeft' : 'ArrowRight');
  const reached = await said();
  expect([...linked].filter((name) => name !== 'Saturn')).toContain(reached);
  await page.keyboard.press('Enter');
  await page.waitForURL(`**${graph.nodes.find(({ name }) => name === reached).url}`);
});

test('anyone can pause the sky, and it stays paused on the next page', async () => {
  const page = await openSky('about/', {
    ...COARSE,
    reducedMotion: 'no-preference',
    before: [installSpies, skipFlight],
  });
  expect(await countDraws(page)).toBeGreaterThan(0);
  await page.getByRole('button', { name: 'Pause the motion' }).click();
  expect(await countDraws(page)).toBe(0);
  await page.reload();
  await skyIsReady(page);
  expect(await countDraws(page)).toBe(0);
  await page.getByRole('button', { name: 'Pause the motion', pressed: true }).click();
  expect(await countDraws(page)).toBeGreaterThan(0);
});

describe('when something fails', () => {
  const noWebGl = () => {
    HTMLCanvasElement.prototype.getContext = () => null;
  };

  test.each([
    ['JavaScript', { javaScriptEnabled: false }],
    ['WebGL', { before: noWebGl }],
  ])('without %s there is a picture, and links that work', async (_what, options) => {
    const page = await open(`${await serve(demo.out)}about/`, { colorScheme: 'dark', ...options });
    const links = page.getByRole('navigation', { name: 'The brightest notes' }).getByRole('link');
    const title = await links.first().innerText();
    const image = await page.locator('orrery-starfield').evaluate((sky) => getComputedStyle(sky).backgroundImage);
    expect(await (await fetch(/"(.*)"/.exec(image)[1])).text()).toMatch(/^<svg/);
    await links.first().click();
    await expect.poll(() => page.locator('h1').innerText()).toBe(title);
  });

  test('a lost context recovers', async () => {
    const page = await openSky('planetarium/', { ...PAINTED, colorScheme: 'dark' });
    const place = await placeOf(page, SATURN);
    await page.locator('canvas').evaluate(async (canvas) => {
      const control = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
      const event = (type) => new Promise((done) => canvas.addEventListener(type, () => setTimeout(done)));
      await Promise.all([event('webglcontextlost'), control.loseContext()]);
      await Promise.all([event('webglcontextrestored'), control.restoreContext()]);
    });
    await expect.poll(() => brightnessAt(page, place)).toBeGreaterThan(100);
    expect(await brightnessAt(page, { x: 5, y: 690 })).toBeLessThan(30);
  });

  test('a context that the browser does not restore gives way to the still picture, and then to a new one', async () => {
    const page = await openSky('planetarium/', { ...PAINTED, colorScheme: 'dark' });
    const place = await placeOf(page, SATURN);
    const states = await page.locator('orrery-starfield').evaluate((sky) => {
      const seen = [];
      sky.querySelector('canvas').getContext('webgl2').getExtension('WEBGL_lose_context').loseContext();
      return new Promise((done) => {
        const note = () => sky.dataset.state === seen.at(-1) || (seen.push(sky.dataset.state) > 1 && done(seen));
        new MutationObserver(note).observe(sky, { attributeFilter: ['data-state'] });
      });
    });
    expect(states).toEqual(['unavailable', 'ready']);
    await expect.poll(() => brightnessAt(page, place)).toBeGreaterThan(100);
    await page.mouse.move(place.x, place.y);
    expect(await page.getByRole('tooltip').innerText()).toContain('Saturn');
  });

  test('a failed download says so, and can be tried again', async () => {
    const page = await open('about:blank', { reducedMotion: 'reduce' });
    await page.route('**/sky.*.json', (route) => route.fulfill({ status: 503 }), { times: 1 });
    await page.goto(await serve(demo.out));
    expect(await page.getByRole('alert').innerText()).toContain('could not be loaded');
    await page.getByRole('button', { name: 'Try again' }).click();
    await skyIsReady(page);
    expect(await page.getByRole('alert').count()).toBe(0);
  });
});

test('a developer hears hover, select and navigate, can cancel the last, and can focus, highlight and fit', async () => {
  const page = await openSky('planetarium/', { ...PAINTED, colorScheme: 'dark' });
  const sky = page.locator('orrery-starfield');
  const stars = await findStars(page, SATURN, '/stars/sirius/');
  await page.evaluate(() => {
    window.heard = [];
    for (const type of ['hover', 'select', 'navigate']) {
      document.addEventListener(`orrery-${type}`, (event) => {
        window.heard.push([type, event.detail?.title]);
        event.preventDefault();
      });
    }
  });
  await page.mouse.click(stars[SATURN].x, stars[SATURN].y);
  await page.mouse.move(2, 690);
  await page.keyboard.press('ArrowUp');
  expect(await page.evaluate(() => window.heard)).toEqual([
    ['hover', 'Saturn'],
    ['navigate', 'Saturn'],
    ['hover', undefined],
    ['select', expect.any(String)],
  ]);
  await page.keyboard.press('Escape');

  await page.addStyleTag({ content: '.orrery-labels { opacity: 0 }' });
  const core = await brightestNear(page, stars['/stars/sirius/']);
  const sirius = await brightnessAt(page, core);
  await sky.evaluate((element, url) => element.highlight([url]), SATURN);
  expect(await labelsOf(page)).toContain('Saturn');
  expect(await brightnessAt(page, core)).toBeLessThan(0.7 * sirius);
  await sky.evaluate((element, url) => element.focusNote(url), SATURN);
  expect(distance(await placeOf(page, SATURN), { x: 500, y: 350 })).toBeLessThan(25);
  await sky.evaluate((element) => element.fit());
  expect(distance(await placeOf(page, SATURN), stars[SATURN])).toBeLessThan(25);
});
