import type { Constellation, SkyStar } from '../../graph/wire.ts';
import type { SkyWords } from '../../i18n/en/sky.ts';
import { fill } from '../../i18n/fill.ts';
import type { StarDetail } from '../starfield-api.ts';
import { isInside, moveTo } from './boxes.ts';
import { fitSky, HOME_POSE, measureSky, project, viewAt } from './camera.ts';
import { createCard } from './card.ts';
import { addChrome } from './chrome.ts';
import type { Controls } from './controls.ts';
import { type Pace, runFrameLoop } from './frame-loop.ts';
import { isVisible, nearestNeighbours, visibleStars } from './geometry.ts';
import { glide, isAtSamePlace } from './glide.ts';
import { followKeyboard } from './keyboard.ts';
import { createLabels } from './labels.ts';
import { startPainter } from './painter.ts';
import { mixPalette } from './palette.ts';
import { pickStar } from './pick.ts';
import { takePicture } from './picture.ts';
import { followPointer } from './pointer.ts';
import { fitted, homeFrom, visiting } from './pose.ts';
import { createRig } from './rig.ts';
import { type Look, NO_STAR, type Scene } from './scene-api.ts';

/** A sky of no more stars than this has room for them all on every page. */
const SMALL_SKY = 16;

export interface SceneOptions {
  stars: readonly SkyStar[];
  constellations: readonly Constellation[];
  palette: Look['palette'];
  current: number;
  /** Whether the page of this star opens on it, and not on the whole sky. */
  opensOn(star: number): boolean;
  flightMs: number;
  isNight: boolean;
  cardsUrl: string;
  words: SkyWords;
}

export interface RunningScene extends Scene {
  setCurrent(star: number): void;
  setNight(isNight: boolean): void;
}

/** Shows the sky in the markup of `Sky.astro`, and releases all that it took when `signal` aborts. */
export function startScene(host: HTMLElement, options: SceneOptions, signal: AbortSignal): RunningScene {
  const { stars, palette, flightMs, words } = options;
  const link = host.querySelector<HTMLAnchorElement>('.orrery-stars')!;
  const sun = host.querySelector<HTMLElement>('.orrery-sun')!;
  // It is replaced after a lost context.
  const canvas = () => link.querySelector('canvas')!;
  const wake = runFrameLoop(host, draw, signal);
  const paint = startPainter(canvas(), stars.length, wake, signal);
  const chrome = addChrome(host, words, wake, signal);
  const labels = createLabels(chrome.labelLayer, options.constellations);
  const card = createCard(chrome.card, options.cardsUrl, stars.length, wake);
  const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  const extent = measureSky(stars);
  const fitHost = () =>
    fitSky(
      extent,
      { width: host.clientWidth || 1, height: host.clientHeight || 1 },
      Number.parseFloat(getComputedStyle(host).scrollPaddingTop) || 0,
    );

  let { current, isNight } = options;
  let [hovered, selected] = [NO_STAR, NO_STAR];
  let look: Look = { stars, visible: undefined, palette, weightOf: undefined, lit: [], path: [], isFlat: false };
  /** The same as `look`, except while stars glide. */
  let drawn = look;
  let glideStart = stars;
  let colours = mixPalette(palette, isNight, host);
  let fit = fitHost();
  const rig = createRig();
  let view = viewAt(fit, 0, 1);
  let [seconds, swaySeconds, flownMs, glidedMs] = [0, 0, 0, 0];

  const pointed = () => [hovered, selected].find((star) => isVisible(look, star)) ?? NO_STAR;

  function draw(elapsedMs: number): Pace {
    if (!paint) return 'still';
    const isStill = reducedMotion.matches || chrome.isPaused();
    // Stillness skips to the end of each movement.
    const stepMs = isStill ? Infinity : elapsedMs;
    flownMs += stepMs;
    glidedMs += stepMs;
    if (!isStill) seconds += elapsedMs / 1000;
    // The sky holds still under the pointer, so that a star stays where it was aimed at, and once the reader has moved it.
    if (!isStill && pointed() === NO_STAR && rig.isResting) swaySeconds += elapsedMs / 1000;
    const arrival = flownMs >= flightMs ? 1 : flownMs / flightMs;
    const pose = rig.step(stepMs, fit);
    if (drawn !== look) {
      const gliding = glide(glideStart, look.stars, glidedMs);
      drawn = gliding === look.stars ? look : { ...look, stars: gliding };
    }
    view = viewAt(fit, swaySeconds, arrival, pose);
    if (!paint({ look: drawn, colours, view, seconds, arrival, isNight, current, pointed: pointed() })) {
      host.dataset.state = 'unavailable';
      return 'still';
    }
    if (arrival > 0.75) labels.place(drawn, view);
    const star = drawn.stars[pointed()];
    if (star) card.place(star, view);
    chrome.card.hidden = !star || !isInside(project(star, view), view);
    moveTo(sun, { x: view.sun.x - fit.width / 2, y: view.sun.y - fit.height / 2 });
    sun.hidden = !isInside(view.sun, view);
    sun.toggleAttribute('data-beside', Boolean(fit.margin));
    const state = arrival < 1 ? 'flying' : 'ready';
    if (host.dataset.state !== state) host.dataset.state = state;
    if (arrival < 1 || pose !== rig.goal || drawn !== look) return 'full';
    return isStill ? 'still' : 'idle';
  }

  /** Returns false if a listener cancelled it. */
  function send(name: string, index: number): boolean {
    const star = look.stars[index];
    const detail: StarDetail | null = star ? { url: star.url, title: star.title } : null;
    return host.dispatchEvent(
      new CustomEvent(`orrery-${name}`, { detail, bubbles: true, cancelable: name === 'navigate' }),
    );
  }

  function rest(flies: boolean): void {
    const near = nearestNeighbours(stars, current).map((star) => stars[star]!);
    const isVisit = current !== NO_STAR && options.opensOn(current);
    rig.rest(
      isVisit
        ? visiting(stars[current]!, near, fit, stars.length > SMALL_SKY ? near : stars)
        : { ...HOME_POSE, depth: rig.goal.depth },
      flies,
    );
    chrome.fitButton.hidden = rig.isHome;
  }

  function refresh(): void {
    card.show(look.stars[pointed()], pointed());
    wake();
  }

  function rerank(): void {
    labels.rank(look, current, selected);
    refresh();
  }

  const controls: Controls & RunningScene = {
    get look() {
      return look;
    },
    get view() {
      return view;
    },
    get current() {
      return current;
    },
    get selected() {
      return selected;
    },
    pick: (x, y, isTouch) => pickStar(drawn, view, { x, y }, labels.starAt(x, y), isTouch),
    aim(star) {
      const url = look.stars[star]?.url;
      if (url) link.href = url;
      else link.removeAttribute('href');
    },
    hover(star) {
      controls.aim(star);
      if (star === hovered) return;
      hovered = star;
      refresh();
      send('hover', star);
    },
    select(star) {
      selected = star;
      rerank();
    },
    choose(star) {
      if (star === selected) return;
      controls.select(star);
      send('select', star);
    },
    move(change, isEased) {
      rig.move(change, isEased ?? false);
      flownMs = flightMs;
      chrome.fitButton.hidden = rig.isHome;
      wake();
    },
    show(changes) {
      if (changes.stars && changes.stars !== look.stars) [glideStart, glidedMs] = [drawn.stars, 0];
      if (changes.palette) colours = mixPalette(changes.palette, isNight, host);
      look = { ...look, ...changes };
      if (rig.goal.depth !== +!look.isFlat) controls.move((from) => ({ ...from, depth: +!look.isFlat }), true);
      rerank();
    },
    fit(chosen) {
      const points = (chosen ?? visibleStars(look)).flatMap((star) => look.stars[star] ?? []);
      const isWhole =
        !chosen && points.length >= stars.length && stars.every((star, index) => isAtSamePlace(star, points[index]));
      if (isWhole && chrome.fitButton.hidden) return;
      controls.move((from) => (isWhole ? homeFrom(from) : fitted(from, points, fit, swaySeconds)), true);
    },
    toPng() {
      draw(0);
      return takePicture(canvas(), labels);
    },
    setCurrent(star) {
      controls.hover(NO_STAR);
      [current, selected] = [star, NO_STAR];
      rest(true);
      rerank();
    },
    setNight(value) {
      isNight = value;
      colours = mixPalette(look.palette, isNight, host);
      labels.forgetSizes();
      wake();
    },
  };

  function announce(index: number): void {
    const { title, neighbours } = look.stars[index]!;
    chrome.status.textContent = fill(words.star, { title, count: neighbours.length });
  }

  rest(!host.hasAttribute('data-explore'));
  rerank();
  if (!paint) {
    host.dataset.state = 'unavailable';
    return controls;
  }
  followPointer(host, link, controls, (star) => send('navigate', star), signal);
  followKeyboard(chrome.stage, link, controls, announce, signal);
  // A click leaves the keyboard with the sky, and not with the link, which a screen reader does not know.
  link.addEventListener('focus', () => chrome.stage.focus({ preventScroll: true }), { signal });
  chrome.fitButton.addEventListener('click', () => [controls.fit(), chrome.stage.focus({ preventScroll: true })], {
    signal,
  });
  reducedMotion.addEventListener('change', wake, { signal });
  document.fonts.addEventListener('loadingdone', () => controls.setNight(isNight), { signal });
  const resizes = new ResizeObserver(() => {
    fit = fitHost();
    if (rig.isResting && !rig.isHome) rest(false);
    labels.forgetSizes();
    wake();
  });
  resizes.observe(host);
  signal.addEventListener('abort', () => {
    resizes.disconnect();
    controls.aim(NO_STAR);
    Object.assign(sun, { hidden: false }).style.translate = '';
  });
  return controls;
}
