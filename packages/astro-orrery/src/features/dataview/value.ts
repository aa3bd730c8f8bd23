import { DateTime, Duration } from 'luxon';
import type { VaultPath } from '../../core/source/path.ts';

/** A link holds only what a page could show of it, so no function can get at more. */
export interface Link {
  type: 'link';
  /** A published note's path, an attachment's name, or a dead link's target. Empty where display text hides that. */
  path: string;
  /** What a site's post is called in place of its file's name. */
  postName?: string | undefined;
  /** A heading, or a block's id with its caret. Empty for the whole file. */
  subpath: string;
  display: string | undefined;
  isEmbed: boolean;
  /** Links with the same key lead to the same file. It is never shown. */
  key: string;
  /** The published note that it leads to. */
  note?: VaultPath | undefined;
  /** Where it leads, if it leads anywhere. */
  address?: string | undefined;
}

/** What `elink()` makes. Dataview calls its type a widget. */
export interface WebLink {
  type: 'widget';
  url: string;
  display: string;
}

export interface Lambda {
  type: 'function';
  call(...values: Value[]): Value;
}

export type Lazy = Value | (() => Value);

/**
 * An object. A member that costs something is given as a function, and computed when it is first asked for.
 * Names that it lacks are looked up in `base`, so a row can extend a page without a copy.
 */
export class Fields {
  readonly type = 'object';
  readonly #own: Map<string, Lazy>;
  #given: Fields | (() => Fields) | undefined;

  constructor(members: Iterable<readonly [string, Lazy]> = [], base?: Fields | (() => Fields)) {
    this.#own = new Map(members);
    this.#given = base;
  }

  get #base(): Fields | undefined {
    if (typeof this.#given === 'function') this.#given = this.#given();
    return this.#given;
  }

  /** The same members, with those of `base` behind them. */
  over(base: Fields): Fields {
    return new Fields(this.#own, base);
  }

  get(name: string): Value {
    const member = this.#own.get(name);
    if (member === undefined) return this.#base ? this.#base.get(name) : null;
    if (typeof member !== 'function') return member;
    const value = member();
    this.#own.set(name, value);
    return value;
  }

  has(name: string): boolean {
    return this.#own.has(name) || (this.#base?.has(name) ?? false);
  }

  names(): string[] {
    return [...new Set([...this.#own.keys(), ...(this.#base?.names() ?? [])])];
  }

  entries(): [string, Value][] {
    return this.names().map((name) => [name, this.get(name)]);
  }
}

/** A note's `file`, which equals only itself. That spares `file = this.file` a look at every member of every note. */
export class FileFields extends Fields {
  readonly path: VaultPath;

  constructor(path: VaultPath, members: Iterable<readonly [string, Lazy]>) {
    super(members);
    this.path = path;
  }
}

export const pathOf = (object: Fields): string => (object instanceof FileFields ? object.path : '');

/** Each type, by the name that `typeof()` gives it. */
export interface Types {
  null: null;
  boolean: boolean;
  number: number;
  string: string;
  date: DateTime;
  duration: Duration;
  link: Link;
  widget: WebLink;
  function: Lambda;
  array: readonly Value[];
  object: Fields;
}

export type Value =
  null | boolean | number | string | DateTime | Duration | Link | WebLink | Lambda | readonly Value[] | Fields;

export const isList = (value: Value): value is readonly Value[] => Array.isArray(value);

export function typeOf(value: Value): keyof Types {
  if (value === null) return 'null';
  if (typeof value !== 'object') return typeof value as 'boolean' | 'number' | 'string';
  if (isList(value)) return 'array';
  if (value instanceof DateTime) return 'date';
  return value instanceof Duration ? 'duration' : value.type;
}

export const is = <Name extends keyof Types>(name: Name, value: Value): value is Types[Name] => typeOf(value) === name;

/** Null, zero and whatever is empty are false. */
export function isTruthy(value: Value): boolean {
  if (value === null || typeof value !== 'object')
    return value !== null && value !== false && value !== 0 && value !== '';
  if (isList(value)) return value.length > 0;
  if (is('date', value) || is('duration', value)) return value.toMillis() !== 0;
  return value.type !== 'object' || value.names().length > 0;
}
