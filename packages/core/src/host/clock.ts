import { runtime } from './builtin.ts';

// Captured at load, so that a test's fake timers cannot stall I/O.
const hrtime = runtime?.hrtime;

/** Milliseconds on a clock that never goes back, for deadlines and waits. Events use `Date.now()`. */
export function monotonic(): number {
  if (!hrtime) return performance.now();
  const [seconds, nanoseconds] = hrtime();
  return seconds * 1e3 + nanoseconds / 1e6;
}

let cell: Int32Array | undefined;

/** Blocks the thread without spinning. */
export function sleep(milliseconds: number): void {
  Atomics.wait((cell ??= new Int32Array(new SharedArrayBuffer(4))), 0, 0, milliseconds);
}
