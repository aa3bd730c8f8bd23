export const GROUPINGS = ['category', 'tag', 'folder', 'community'] as const;
export type Grouping = (typeof GROUPINGS)[number];

/** All that a reader can choose. Each key is also the name of its control, and of its parameter in the URL. */
export interface State {
  q: string;
  /** `note:URL`, `tag:NAME` or `group:NAME`. */
  select: string;
  /** Empty for the grouping that suits the notes. */
  color: Grouping | '';
  size: 'rank' | 'links';
  /** The groups that are switched off in the legend. */
  hide: readonly string[];
  tag: string;
  category: string;
  folder: string;
  from: string;
  to: string;
  /** The day at the time slider. */
  until: string;
  /** The URLs of the path's two notes. */
  start: string;
  end: string;
  orphans: boolean;
  tagStars: boolean;
  weights: boolean;
  gather: boolean;
  flat: boolean;
}

export const NO_FILTERS = { hide: [], tag: '', category: '', folder: '', from: '', to: '', until: '', orphans: true };

export const DEFAULT_STATE: State = {
  q: '',
  select: '',
  color: '',
  size: 'rank',
  ...NO_FILTERS,
  start: '',
  end: '',
  tagStars: false,
  weights: true,
  gather: false,
  flat: false,
};

const DAY = /^\d{4}-\d\d-\d\d$/;
const FORMS: Record<string, RegExp> = {
  select: /^(?:note|tag|group):/,
  color: new RegExp(`^(?:${GROUPINGS.join('|')})$`),
  size: /^links$/,
  from: DAY,
  to: DAY,
  until: DAY,
};

/** A parameter that is missing or malformed has its default. */
export function readState(search: string): State {
  const params = new URLSearchParams(search);
  const entries = Object.entries(DEFAULT_STATE).map(([key, usual]) => {
    const value = params.get(key);
    if (value === null || FORMS[key]?.test(value) === false) return [key, usual];
    if (typeof usual === 'boolean') return [key, value === '1' || (value !== '0' && usual)];
    return [key, Array.isArray(usual) ? params.getAll(key) : value];
  });
  return Object.fromEntries(entries);
}

/** Writes what differs from the defaults, and keeps the parameters in `search` that are not ours. */
export function writeState(state: State, search = ''): string {
  const params = new URLSearchParams(search);
  for (const [key, usual] of Object.entries(DEFAULT_STATE)) {
    const value = state[key as keyof State];
    params.delete(key);
    if (value === usual) continue;
    for (const item of [value].flat()) params.append(key, typeof item === 'boolean' ? String(+item) : item);
  }
  return params.toString();
}

export function selectionOf({ select }: State): { kind: string; name: string } {
  const cut = select.indexOf(':');
  return { kind: select.slice(0, Math.max(cut, 0)), name: select.slice(cut + 1) };
}
