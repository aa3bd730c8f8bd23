// The entry of the bundle that `scripts/bundle-live-view.js` makes. Other scripts may import only its types.
import { decodeFacts, type WireFacts } from '../../graph/facts-wire.ts';
import { decodeSky, type WireSky } from '../../graph/wire.ts';
import type { LiveViewWords } from '../../i18n/en/live-view.ts';
import { make } from '../make.ts';
import { mixPalette, paletteOf } from '../sky/palette.ts';
import { onThemeChange } from '../theme.ts';
import { type Body, Constellation, hold, type NoteBody, release } from './constellation.ts';
import type { LiveDialog } from './dialog.ts';
import { applyForces, DEFAULT_STRENGTHS } from './forces.ts';
import { listenForGestures } from './gestures.ts';
import { type Arrangement, createPanel } from './panel.ts';
import { type Picture, touches } from './picture.ts';
import { createStage } from './stage.ts';
import { distanceTree, folderTree, sunBeside, type Tree } from './tree.ts';

interface ViewInput {
  sky: WireSky;
  facts: WireFacts;
  notes?: string[] | undefined;
  centre?: string | undefined;
  words: LiveViewWords;
}

const ORIGIN = { x: 0, y: 0, z: 0 };

function createFrame(words: LiveViewWords): HTMLElement {
  const help = make(
    'p',
    { className: 'help' },
    make('span', { className: 'for-pointer' }, words.pointerHelp),
    make('span', { className: 'for-keys', id: 'keys' }, words.keyHelp),
  );
  const frame = make('div', { className: 'stage', tabIndex: 0, role: 'application', ariaLabel: words.stage }, help);
  frame.setAttribute('aria-describedby', 'keys');
  return frame;
}

/** Fills the dialog, and connects the stars, the panel and the reader's gestures. */
export function showView(dialog: LiveDialog, { sky, facts, words, ...wanted }: ViewInput): void {
  const constellation = new Constellation(decodeSky(sky), decodeFacts(facts), wanted);
  dialog.say(constellation.bodies.size === 0 ? words.empty : undefined);
  if (constellation.bodies.size === 0) return;

  const { signal } = dialog;
  const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  const strengths = { ...DEFAULT_STRENGTHS };
  const picture: Picture = {
    bodies: [],
    links: [],
    branches: undefined,
    selected: undefined,
    lit: new Set(),
    sun: ORIGIN,
    colours: [],
  };
  let selected = constellation.centre;
  let hovered: Body | undefined;
  let arrangement: Arrangement = 'free';
  let tree: Tree | undefined;
  let treeRoot: NoteBody | undefined;
  let isStill = reducedMotion.matches;

  function paint(): void {
    const focus = hovered ?? selected;
    const near = [...picture.links, ...(tree?.branches ?? [])].filter((link) => touches(link, focus));
    picture.selected = selected;
    picture.lit = new Set(focus && [focus, ...near.flatMap(({ source, target }) => [source, target])]);
    stage.paint(picture, dialog.isNight());
  }

  function refresh(): void {
    picture.colours = mixPalette(paletteOf(sky), dialog.isNight(), frame);
    paint();
    stage.showDirections(picture, { isNight: dialog.isNight(), isStill });
    panel.update(selected, isStill);
  }

  function simulate(): void {
    const aspect = stage.size.width / stage.size.height;
    applyForces(stage.graph, strengths, { ...picture, places: tree?.places, aspect });
    stage.simulate(picture);
  }

  function rebuild(): void {
    const notes = [...constellation.bodies.values()].sort((a, b) => b.prominence - a.prominence);
    picture.links = constellation.links();
    if (arrangement === 'folders') tree = folderTree(notes, words.rootFolder);
    else tree = arrangement === 'distance' ? distanceTree(notes, picture.links, treeRoot ?? notes[0]!) : undefined;
    picture.bodies = [...notes, ...(tree?.folders ?? [])];
    picture.branches = tree?.branches;
    picture.sun = tree ? sunBeside(tree) : ORIGIN;
    hovered = undefined;
    refresh();
    simulate();
  }

  /** Lets go of the stars that an expansion held. */
  function releaseUnpinned(): void {
    for (const body of picture.bodies) if (!body.isPinned) release(body);
  }

  function select(body: Body | undefined): void {
    selected = typeof body?.id === 'number' ? constellation.bodies.get(body.id) : undefined;
    refresh();
  }

  function expand(): void {
    if (!selected || constellation.newcomers(selected).length === 0) return;
    // A tree has to make room in its rings.
    if (!tree) {
      picture.bodies.forEach(hold);
      stage.keepInSight();
    }
    constellation.expand(selected);
    rebuild();
  }

  function drag(body: Body, x: number, y: number): void {
    stage.takeCamera();
    stage.nudge(body, x, y);
    hold(body);
    const isNews = !body.isPinned || (body !== selected && typeof body.id === 'number');
    body.isPinned = true;
    if (isNews) select(body);
    releaseUnpinned();
    if (isStill) stage.followPositions();
    else stage.reheat();
  }

  function setStill(still: boolean): void {
    isStill = still;
    refresh();
    if (isStill) stage.finish();
  }

  const frame = createFrame(words);
  const sunLink = make('a', { className: 'sun', href: sky.sun.url, draggable: false }, make('span', {}, sky.sun.name));
  const panel = createPanel(constellation, words, {
    select,
    expand,
    togglePin() {
      if (!selected) return;
      selected.isPinned = !selected.isPinned;
      refresh();
      if (selected.isPinned) return hold(selected);
      release(selected);
      simulate();
    },
    arrange(chosen) {
      arrangement = chosen;
      treeRoot = selected;
      releaseUnpinned();
      rebuild();
      stage.faceFront();
    },
    setStrength(force, strength) {
      strengths[force] = strength;
      releaseUnpinned();
      // A camera that followed would hide the very change.
      stage.keepInSight();
      simulate();
    },
    fit: () => stage.fit(),
    toggleMotion: () => setStill(!isStill),
  });
  dialog.body.append(sunLink, frame, panel.element);
  const stage = createStage(frame, sunLink, signal);

  function hover(body: Body | undefined): void {
    if (body === hovered) return;
    hovered = body;
    frame.toggleAttribute('data-over', body !== undefined);
    paint();
  }
  listenForGestures(frame, stage, { hover, select, expand, drag, drop: simulate, selected: () => selected }, signal);
  onThemeChange(refresh, signal);
  reducedMotion.addEventListener('change', () => setStill(reducedMotion.matches), { signal });
  rebuild();
}
