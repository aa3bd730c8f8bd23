import { getPriority, setPriority } from 'node:os';

/** Enough for the main thread to keep its core, and too little for other programs to starve this one. */
const STEP = 7;
const LOWEST = 19;

/**
 * Has the calling thread, and the processes that it starts, give way to the main thread, for which a build waits
 * longest. Only Linux keeps a priority for each thread.
 */
export function giveWay(): void {
  try {
    if (process.platform === 'linux') setPriority(Math.min(LOWEST, getPriority() + STEP));
  } catch {
    // A sandbox may refuse, which costs only time.
  }
}
