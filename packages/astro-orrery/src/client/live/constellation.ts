import type { NoteFacts } from '../../graph/facts-wire.ts';
import { prominenceOf, type SkyStar } from '../../graph/wire.ts';
import { pageKey } from '../navigation.ts';
import { MAX_LIVE_NOTES } from './limit.ts';

export interface Point {
  x: number;
  y: number;
  z: number;
}

/** A note or, in a tree, a folder. The physics moves it, unless `fx`, `fy` and `fz` hold it. */
export interface Body extends Point {
  /** A note's place in the sky, or a folder's path. */
  id: number | string;
  title: string;
  colour: number;
  rank: number;
  isPinned?: boolean;
  fx?: number;
  fy?: number;
  fz?: number;
  vx?: number;
  vy?: number;
  vz?: number;
}

export interface NoteBody extends Body {
  id: number;
  url: string;
  folder: string;
  prominence: number;
}

export interface Link {
  source: Body;
  target: Body;
}

/** Units of the physics to a radius of the sky. */
export const SKY_RADIUS = 150;
const NEWCOMER_DISTANCE = 25;
/** A neighbourhood smaller than this takes in the next step too, if that stays under twice as many. */
const SMALL_NEIGHBOURHOOD = 12;

export function hold(body: Body): void {
  Object.assign(body, { fx: body.x, fy: body.y, fz: body.z });
}

export function release(body: Body): void {
  Object.assign(body, { fx: undefined, fy: undefined, fz: undefined });
}

/** The notes in view, and the links between them. */
export class Constellation {
  readonly bodies = new Map<number, NoteBody>();
  readonly centre: NoteBody | undefined;
  readonly #stars: readonly SkyStar[];
  readonly #facts: readonly NoteFacts[];

  /** Shows `notes`, or else the neighbourhood of `centre`, or else the brightest. Unknown URLs are passed over. */
  constructor(
    stars: readonly SkyStar[],
    facts: readonly NoteFacts[],
    wanted: { notes?: string[] | undefined; centre?: string | undefined },
  ) {
    this.#stars = stars;
    this.#facts = facts;
    const indexes = new Map(stars.map(({ url }, star) => [pageKey(url), star]));
    const find = (url: string): number[] => [indexes.get(pageKey(url))].filter((star) => star !== undefined);
    const first = wanted.centre === undefined ? [] : find(wanted.centre);
    const others = wanted.notes?.flatMap(find) ?? (first.length > 0 ? this.#neighbourhood(first) : [...stars.keys()]);
    for (const star of [...new Set([...first, ...this.#brightestFirst(others)])].slice(0, MAX_LIVE_NOTES)) {
      const { x, y, z } = stars[star]!;
      this.#add(star, { x: x * SKY_RADIUS, y: y * SKY_RADIUS, z: z * SKY_RADIUS });
    }
    this.centre = this.bodies.get(first[0] ?? -1);
  }

  links(): Link[] {
    return [...this.bodies.values()].flatMap((source) =>
      [...this.#facts[source.id]!.links.keys()].flatMap((star) => {
        const target = this.bodies.get(star);
        return target && target !== source ? [{ source, target }] : [];
      }),
    );
  }

  /** Counts the links to notes out of view too. */
  countLinks({ id }: NoteBody): { outgoing: number; incoming: number } {
    const incoming = this.#stars[id]!.neighbours.filter((star) => this.#facts[star]!.links.has(id)).length;
    return { outgoing: this.#facts[id]!.links.size, incoming };
  }

  /** The neighbours that `expand` would bring in: the brightest that there is room for. */
  newcomers({ id }: NoteBody): number[] {
    const absent = this.#stars[id]!.neighbours.filter((star) => !this.bodies.has(star));
    return this.#brightestFirst(absent).slice(0, MAX_LIVE_NOTES - this.bodies.size);
  }

  /** Each newcomer starts next to `body`, on the side where it lies in the sky. */
  expand(body: NoteBody): void {
    const from = this.#stars[body.id]!;
    for (const star of this.newcomers(body)) {
      const to = this.#stars[star]!;
      const scale = NEWCOMER_DISTANCE / (Math.hypot(to.x - from.x, to.y - from.y, to.z - from.z) || 1);
      const along = (axis: keyof Point): number => body[axis] + (to[axis] - from[axis]) * scale;
      this.#add(star, { x: along('x'), y: along('y'), z: along('z') });
    }
  }

  #add(id: number, at: Point): void {
    const { title, url, colour, rank, neighbours } = this.#stars[id]!;
    const prominence = prominenceOf(rank, neighbours.length);
    this.bodies.set(id, { id, title, url, colour, rank, prominence, folder: this.#facts[id]!.folder, ...at });
  }

  #neighbourhood(centre: number[]): number[] {
    const widen = (stars: number[]) => [...new Set(stars.flatMap((star) => [star, ...this.#stars[star]!.neighbours]))];
    const near = widen(centre);
    const wider = near.length < SMALL_NEIGHBOURHOOD ? widen(near) : near;
    return wider.length < 2 * SMALL_NEIGHBOURHOOD ? wider : near;
  }

  #brightestFirst(stars: number[]): number[] {
    return stars.toSorted((a, b) => this.#stars[b]!.rank - this.#stars[a]!.rank || a - b);
  }
}
