import ForceGraph3D, { type ForceGraph3DInstance } from '3d-force-graph';
import { AmbientLight, type PerspectiveCamera, Vector3 } from 'three';
import type { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { make } from '../make.ts';
import { fitCamera } from './camera.ts';
import type { Body, Link, Point } from './constellation.ts';
import { createMarks } from './marks.ts';
import { colourOf, createPainter } from './painter.ts';
import { type Picture, touches } from './picture.ts';

export type Graph = ForceGraph3DInstance<Body, Link>;
export type Stage = ReturnType<typeof createStage>;

/** With this decay, the physics comes to rest in about 110 ticks. */
const ALPHA = { decay: 0.04, min: 0.01, ticks: 120 };
const TICK_MS = 1000 / 60;
const MAX_TICKS_PER_FRAME = 10;
/** Each arrow and particle is a draw call, so an index note's links get fewer particles. */
const MANY_LINKS = 30;

/** The canvas, its camera and the physics. It draws only while something moves. */
export function createStage(frame: HTMLElement, sunLink: HTMLElement, signal: AbortSignal) {
  const canvasLayer = make('div');
  const markLayer = make('div', { className: 'marks', ariaHidden: 'true' });
  frame.prepend(canvasLayer, markLayer);
  const graph = new ForceGraph3D(canvasLayer, { controlType: 'orbit' }) as unknown as Graph;
  const camera = graph.camera() as PerspectiveCamera;
  const controls = graph.controls() as OrbitControls;
  const renderer = graph.renderer();
  const painter = createPainter();
  const marks = createMarks(markLayer, sunLink);
  const size = { width: frame.clientWidth, height: frame.clientHeight };
  const distance = (): number => camera.position.distanceTo(controls.target);
  let bodies: Body[] = [];
  let sun: Point = { x: 0, y: 0, z: 0 };
  let request = 0;
  let lastFrameMs: number | undefined;
  let pendingChanges = 0;
  let isSettling = true;
  let isMoving = false;
  let isFlowing = false;
  let isStill = false;
  /** The camera keeps everything in the frame until the reader takes over. */
  let isFollowing = true;
  let hasFitted = false;
  /** Whether to fit again if the physics leaves a star outside the frame. */
  let isWatching = false;

  /** Returns whether the camera has further to go. */
  function follow(ticks = 1): boolean {
    const fit = fitCamera([sun, ...bodies], camera, size);
    const left = fit.target.distanceTo(controls.target) + Math.abs(fit.distance - distance());
    const share = isStill || !hasFitted || left < 1 ? 1 : 1 - 0.8 ** ticks;
    const next = distance() + (fit.distance - distance()) * share;
    controls.target.lerp(fit.target, share);
    camera.position.set(0, 0, next).applyQuaternion(camera.quaternion).add(controls.target);
    camera.updateMatrixWorld();
    hasFitted = true;
    return share < 1;
  }

  function project(body: Point) {
    const { x, y, z } = new Vector3().copy(body).project(camera);
    return z > 1 ? undefined : { x: ((1 + x) * size.width) / 2, y: ((1 - y) * size.height) / 2 };
  }

  function draw(nowMs: number): void {
    request = 0;
    if (pendingChanges > 0) return;
    // A slow device takes several ticks to a frame, and so comes to rest as soon as a fast one.
    const ticks = Math.max(1, Math.min(MAX_TICKS_PER_FRAME, Math.round((nowMs - (lastFrameMs ?? nowMs)) / TICK_MS)));
    const physics = scene.children.find((child) => 'tickFrame' in child) as { tickFrame(): void } | undefined;
    for (let tick = 1; tick < ticks; tick++) physics?.tickFrame();
    // The library's own loop cannot rest, so it is run a frame at a time.
    graph.resumeAnimation().pauseAnimation();
    const isFlying = isFollowing && follow(ticks);
    frame.dataset.state = isSettling || isFlying ? 'moving' : 'settled';
    lastFrameMs = isSettling || isFlying || isFlowing ? nowMs : undefined;
    if (lastFrameMs !== undefined) wake();
  }

  function wake(): void {
    if (!signal.aborted) request ||= requestAnimationFrame(draw);
  }

  function stir(): void {
    isSettling = true;
    frame.dataset.state = 'moving';
    wake();
  }

  /** The library applies changes from timers. A frame drawn before then would show it half made. */
  function awaitChange(): void {
    pendingChanges++;
    stir();
    const apply = (): void => {
      pendingChanges--;
      wake();
    };
    setTimeout(() => setTimeout(apply, 2), 2);
  }

  function takeCamera(): void {
    isFollowing = false;
    isWatching = false;
  }

  function isOutOfSight(body: Body): boolean {
    const at = project(body);
    return !at || Math.min(at.x, at.y, size.width - at.x, size.height - at.y) < 0;
  }

  function fit(): void {
    isFollowing = true;
    frame.dataset.state = 'moving';
    wake();
  }

  function dispose(): void {
    cancelAnimationFrame(request);
    observer.disconnect();
    graph._destructor();
    renderer.forceContextLoss();
  }

  graph
    .pauseAnimation()
    .width(size.width)
    .height(size.height)
    .showNavInfo(false)
    .enablePointerInteraction(false)
    .lights([new AmbientLight(0xffffff, Math.PI)])
    .nodeVisibility(false)
    .linkVisibility(false)
    .linkOpacity(1 / 3)
    .linkDirectionalArrowRelPos(0.8)
    .linkDirectionalParticleSpeed(0.007)
    .linkDirectionalParticleResolution(8)
    .d3AlphaDecay(ALPHA.decay)
    .d3AlphaMin(ALPHA.min)
    .cooldownTime(Infinity)
    .onEngineTick(() => {
      isMoving = true;
    })
    .onEngineStop(() => {
      isMoving = false;
      isSettling = false;
      if (isWatching && bodies.some(isOutOfSight)) fit();
      isWatching = false;
    });
  camera.fov = 35;
  // Off the axis, where the library would move the camera whenever the data changes.
  camera.position.x = 0.001;
  Object.assign(controls, { minDistance: 40, maxDistance: 20_000, enableDamping: false, keyPanSpeed: 30 });
  controls.keyRotateSpeed = 15;
  controls.listenToKeyEvents(frame);
  controls.addEventListener('start', takeCamera);
  controls.addEventListener('change', wake);
  const scene = graph.scene().add(painter.object);
  // After the physics has ticked, so that stars, labels and arrows agree.
  scene.onBeforeRender = () => {
    if (isFollowing && (isStill || !hasFitted)) follow();
    painter.move({ ratio: renderer.getPixelRatio(), distance: distance(), size: Math.min(size.width, size.height) });
    marks.place(project, size, sun);
  };
  renderer.domElement.addEventListener('webglcontextrestored', wake, { signal });
  const observer = new ResizeObserver(() => {
    Object.assign(size, { width: frame.clientWidth, height: frame.clientHeight });
    graph.width(size.width).height(size.height);
    setTimeout(wake, 5);
  });
  observer.observe(frame);
  signal.addEventListener('abort', dispose);

  return {
    graph,
    size,
    bodyAt: marks.bodyAt,
    fit,
    takeCamera,
    /** Holds the camera, unless the physics ends with a star outside the frame. */
    keepInSight(): void {
      isFollowing = false;
      isWatching = true;
    },
    /** Brings the library's arrows to the bodies' positions, without running the physics. */
    followPositions(): void {
      graph.linkVisibility(graph.linkVisibility());
      awaitChange();
    },
    /** Skips to the end of whatever the physics is doing. */
    finish(): void {
      if (isMoving) graph.warmupTicks(ALPHA.ticks).graphData({ ...graph.graphData() });
    },
    faceFront(): void {
      camera.position.set(0.001, 0, distance()).add(controls.target);
      controls.update();
      fit();
    },
    zoom(factor: number): void {
      takeCamera();
      camera.position.lerp(controls.target, 1 - 1 / factor);
      wake();
    },
    /** Moves a body across the screen by CSS pixels, at its own depth. */
    nudge(body: Body, x: number, y: number): void {
      const shift = new Vector3((2 * x) / size.width, (-2 * y) / size.height, 0);
      Object.assign(body, new Vector3().copy(body).project(camera).add(shift).unproject(camera));
      wake();
    },
    /** Runs the physics again. When the view is still, it comes to rest before the next frame. */
    simulate(picture: Picture): void {
      const data = { nodes: picture.bodies, links: picture.links };
      graph.warmupTicks(isStill ? ALPHA.ticks : 0).graphData(data);
      awaitChange();
    },
    reheat(): void {
      graph.d3ReheatSimulation();
      stir();
    },
    paint(picture: Picture, isNight: boolean): void {
      ({ bodies, sun } = picture);
      painter.paint(picture, isNight);
      marks.show(picture);
      wake();
    },
    /** Arrows and particles, on the links of the selected note alone. */
    showDirections(picture: Picture, look: { isNight: boolean; isStill: boolean }): void {
      const { links, selected } = picture;
      isStill = look.isStill;
      const count = links.filter((link) => touches(link, selected)).length;
      isFlowing = count > 0 && !isStill;
      const unit = 0.9 * Math.cbrt(Math.max(12, bodies.length) / 12) * (size.width < 500 ? 1.7 : 1);
      graph
        .linkVisibility((link) => touches(link, selected))
        .linkColor(
          ({ source }) => `rgb(${colourOf(source, picture, look.isNight).map((part) => Math.round(part * 255))})`,
        )
        .linkDirectionalArrowLength(5 * unit)
        .linkDirectionalParticleWidth(1.5 * unit)
        .linkDirectionalParticles(isStill ? 0 : count > MANY_LINKS ? 1 : 2);
      awaitChange();
    },
  };
}
