import type { HistoryEntry } from './context.ts';
import { readState, type State, writeState } from './state.ts';

/** Keeps the state in the URL, and calls `listener` whenever either changes. */
export function createStore(listener: () => void, signal: AbortSignal) {
  const page = location.pathname;
  let state = readState(location.search);
  let run = '';
  addEventListener(
    'popstate',
    () => {
      if (location.pathname !== page) return;
      state = readState(location.search);
      run = '';
      listener();
    },
    { signal },
  );
  function record(isStep: boolean): void {
    const url = new URL(location.href);
    url.search = writeState(state, url.search);
    if (url.href === location.href) return;
    try {
      // A page router keeps its own state here, and ignores entries that lack it.
      history[isStep ? 'pushState' : 'replaceState'](history.state, '', url);
    } catch {
      // Safari refuses when there are too many in a row. The next one catches up.
    }
  }
  return {
    state: () => state,
    change(changes: Partial<State>, entry: HistoryEntry = 'step'): void {
      state = { ...state, ...changes };
      if (entry !== 'none') {
        const keys = entry === 'run' ? Object.keys(changes).join() : '';
        record(!keys || keys !== run);
        run = keys;
      }
      listener();
    },
  };
}
