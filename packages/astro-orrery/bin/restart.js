import { setFlagsFromString } from 'node:v8';

/**
 * A build makes much short-lived data, and V8 would start small and collect it often on the way to a fitting size.
 * No limit is raised here.
 */
const HEAP_FLAGS = ['--min-semi-space-size=64', '--max-semi-space-size=64', '--initial-old-space-size=512'];
/** Each further thread would take as much, though it keeps next to nothing. */
const THREAD_HEAP_FLAGS = ['--min-semi-space-size=8', '--max-semi-space-size=32', '--initial-old-space-size=64'];
/** Most code here runs too briefly to repay its optimising, which takes a core from the build. */
const COMPILER_FLAGS = [
  '--invocation-count-for-maglev=2500',
  '--invocation-count-for-turbofan=60000',
  '--wasm-tiering-budget=100000000',
];
/** Otherwise V8 13 collects the whole heap for every 64 MB of buffers, at a cost that grows with the square of a vault. */
const V8_13_FLAGS = ['--external-memory-accounted-in-global-limit', '--heap-growing-percent=25'];

/** Left to choose these itself, glibc keeps the memory of every picture that was decoded. */
const MALLOC_SETTINGS = { MALLOC_MMAP_THRESHOLD_: '4194304', MALLOC_TRIM_THRESHOLD_: '33554432' };

/**
 * Replaces this process by one whose memory is set up for a build, since that can be done only at the start.
 * It returns where that is done already, or cannot be: on Windows, in Node 20, and in a forked process.
 */
export function restartForBuild() {
  const { argv, env, execArgv, execPath, versions } = process;
  if (execArgv[0] === HEAP_FLAGS[0]) setFlagsFromString(THREAD_HEAP_FLAGS.join(' '));
  if (!process.execve || process.platform === 'win32' || process.send || env.MALLOC_MMAP_THRESHOLD_ !== undefined)
    return;
  const flags = versions.v8.startsWith('13.') ? [...COMPILER_FLAGS, ...V8_13_FLAGS] : [];
  process.execve(execPath, [execPath, ...HEAP_FLAGS, ...flags, ...execArgv, ...argv.slice(1)], {
    ...MALLOC_SETTINGS,
    ...env,
  });
}
