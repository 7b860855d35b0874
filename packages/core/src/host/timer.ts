// Every timer of ours starts here. A timer does not keep the process alive unless its function says so.
import { monotonic } from './clock.ts';

// Captured at load, so that a test's fake timers neither stall our timers nor run them without end.
const { setTimeout, clearTimeout, setInterval, clearInterval } = globalThis;

/** A longer delay overflows, and the timer fires at once. */
const MAX_DELAY = 2 ** 31 - 1;

const clamp = (milliseconds: number): number => Math.min(Math.max(milliseconds, 0), MAX_DELAY);

function unref(timer: NodeJS.Timeout | number): void {
  const { Deno } = globalThis as { Deno?: { unrefTimer(id: number): void } };
  if (typeof timer === 'number') Deno?.unrefTimer(timer);
  else timer.unref?.();
}

/** Runs an action later, and returns the function that cancels it. With `hold`, it keeps the process alive. */
export function later(milliseconds: number, action: () => void, { hold = false } = {}): () => void {
  const timer = setTimeout(action, clamp(milliseconds));
  if (!hold) unref(timer);
  return () => clearTimeout(timer);
}

/** Repeats an action, and returns the function that ends it. */
export function repeat(milliseconds: number, action: () => void): () => void {
  const timer = setInterval(action, clamp(milliseconds));
  unref(timer);
  return () => clearInterval(timer);
}

/** Runs an action once the current turn of the event loop has ended. It keeps the process alive until then. */
export function afterTurn(action: () => void): void {
  if (typeof setImmediate === 'function') setImmediate(action);
  else setTimeout(action, 0);
}

/** `later` for a timeout on I/O. A late timer means that the program was busy, so the I/O gets that time back. */
export function deadline(milliseconds: number, expire: () => void): () => void {
  const due = monotonic() + milliseconds;
  let cancel = later(milliseconds, () => (cancel = later(Math.min(monotonic() - due, milliseconds), expire)));
  return () => cancel();
}

/** Resolves later. With `hold`, it keeps the process alive. */
export const pause = (milliseconds: number, options?: { hold?: boolean }): Promise<void> =>
  new Promise((resolve) => void later(milliseconds, resolve, options));

/** Waits for work, but no longer than a limit, and tells whether it settled. It keeps the process alive. */
export function within(milliseconds: number, work: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const cancel = later(milliseconds, () => resolve(false), { hold: true });
    const settle = (): void => {
      cancel();
      resolve(true);
    };
    work.then(settle, settle);
  });
}
