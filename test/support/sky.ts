import sharp from 'sharp';

export const skyIsReady = (page) => page.waitForSelector('orrery-starfield[data-state="ready"]');

/** Runs in the page before its scripts. The sky then takes the reader for one who has seen it fly in. */
export function skipFlight() {
  // Firefox runs it in the blank first page too, which has no storage.
  if (location.host) sessionStorage.setItem('orrery-flown', '1');
}

/** Each star that the pointer enters costs a layout, so with `wanted` only the stars of those URLs are outlined. */
function sweep(page, wanted) {
  return page.evaluate((wanted) => {
    const link = document.querySelector('.orrery-stars');
    const { left, top, right, bottom } = link.getBoundingClientRect();
    const places = {};
    // Every star reaches a point of this wide grid, so the fine one is followed only from where something was met.
    const [wide, fine] = [18, 3];
    const waiting = [];
    for (let y = top + 1; y < bottom; y += wide) for (let x = left + 1; x < right; x += wide) waiting.push({ x, y });
    const seen = new Set();
    while (waiting.length > 0) {
      const { x, y } = waiting.pop();
      if (x < left || x >= right || y < top || y >= bottom || seen.has(`${x} ${y}`)) continue;
      seen.add(`${x} ${y}`);
      link.dispatchEvent(new PointerEvent('pointermove', { clientX: x, clientY: y, pointerType: 'mouse' }));
      const url = link.getAttribute('href');
      if (!url || (wanted.length > 0 && !wanted.includes(url))) continue;
      places[url] ??= [];
      places[url].push({ x, y });
      waiting.push({ x, y: y - fine }, { x, y: y + fine }, { x: x - fine, y }, { x: x + fine, y });
    }
    link.dispatchEvent(new PointerEvent('pointerleave', { pointerType: 'mouse' }));
    const middleOf = (list) => {
      const [x, y] = ['x', 'y'].map((axis) => list.reduce((sum, place) => sum + place[axis], 0) / list.length);
      return list.toSorted((a, b) => Math.hypot(a.x - x, a.y - y) - Math.hypot(b.x - x, b.y - y))[0];
    };
    return Object.fromEntries(Object.entries(places).map(([url, list]) => [url, middleOf(list)]));
  }, wanted);
}

/**
 * Sweeps a pointer over the sky, and returns for each URL that it meets the middle one of the places that lead there.
 * It is quicker with the URLs that are `wanted`, and may then leave out the others.
 */
export async function findStars(page, ...wanted) {
  const found = await sweep(page, wanted);
  // In a crowd, a star may be met only from its neighbours.
  return wanted.every((url) => url in found) ? found : sweep(page, []);
}

export const findStar = async (page, url) => (await findStars(page, url))[url];

/** The mean brightness, from 0 to 255, of a square of what the reader sees. */
export async function brightnessAt(page, { x, y }, size = 6) {
  const png = await page.screenshot({ clip: { x: x - size / 2, y: y - size / 2, width: size, height: size } });
  const channels = await sharp(png).removeAlpha().raw().toBuffer();
  return channels.reduce((sum, channel) => sum + channel, 0) / channels.length;
}

/** A star's core. The pointer finds a star on its label too, so the middle of those places lies beside it. */
export async function brightestNear(page, { x, y }, size = 40) {
  const clip = { x: x - size / 2, y: y - size / 2, width: size, height: size };
  const greys = await sharp(await page.screenshot({ clip }))
    .resize(size)
    .blur(2)
    .greyscale()
    .raw()
    .toBuffer();
  const at = greys.indexOf(Math.max(...greys));
  return { x: clip.x + (at % size), y: clip.y + Math.floor(at / size) };
}

/** Runs in the page before its scripts, and counts what the sky uses. */
export function installSpies() {
  const spied = {
    draws: 0,
    mostPerFrame: 0,
    contexts: [],
    observers: new Set(),
    signals: [],
    distances: [],
  };
  window.spied = spied;
  const spyOn = (owner, method, listener) => {
    const original = owner[method];
    owner[method] = function (...args) {
      listener(this, args);
      return original.apply(this, args);
    };
  };
  const isOurs = () => new Error().stack.includes('/_astro/');
  const gl = WebGL2RenderingContext.prototype;
  const names = new WeakMap();
  const { getUniformLocation } = gl;
  gl.getUniformLocation = function (program, name) {
    const location = getUniformLocation.call(this, program, name);
    if (location) names.set(location, name);
    return location;
  };
  spyOn(gl, 'uniform1f', (_, [location, value]) => {
    if (names.get(location) === 'uDistance' && spied.distances.at(-1) !== value) spied.distances.push(value);
  });
  let inFrame = 0;
  spyOn(gl, 'drawArrays', (context) => {
    // Asked for before the sky asks for its next frame, so it runs first. An endless loop would keep a still page busy.
    if (inFrame === 0)
      requestAnimationFrame(() => {
        inFrame = 0;
      });
    spied.draws++;
    spied.mostPerFrame = Math.max(spied.mostPerFrame, ++inFrame);
    if (!spied.contexts.includes(context)) spied.contexts.push(context);
  });
  for (const { prototype } of [ResizeObserver, IntersectionObserver, MutationObserver]) {
    spyOn(prototype, 'observe', (observer) => isOurs() && spied.observers.add(observer));
    spyOn(prototype, 'disconnect', (observer) => spied.observers.delete(observer));
  }
  spyOn(EventTarget.prototype, 'addEventListener', (target, [, , options]) => {
    if (isOurs() && !(target instanceof AbortSignal)) spied.signals.push(options?.signal);
  });
}

/** How many draw calls the next twenty frames make. It needs `installSpies`. */
export function countDraws(page) {
  return page.evaluate(async () => {
    const frames = async (count) => {
      for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
    };
    await frames(5);
    const before = window.spied.draws;
    await frames(20);
    return window.spied.draws - before;
  });
}

/** Whether the canvas shows the light or the dark sky, and which of them the labels and cards are coloured for. */
export async function skyTheme(page) {
  const sky = page.locator('orrery-starfield');
  const { x, y } = await sky.boundingBox();
  const canvas = (await brightnessAt(page, { x: x + 8, y: y + 8 })) < 128 ? 'dark' : 'light';
  const css = await sky.evaluate((element) => getComputedStyle(element).colorScheme);
  return canvas === css ? canvas : `a ${canvas} canvas with ${css} styles`;
}
