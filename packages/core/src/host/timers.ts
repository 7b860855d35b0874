import { monotonic } from './clock.ts';

// Captured at load, so that a test's fake timers cannot stall delivery.
const { setTimeout, clearTimeout } = globalThis;

/** Longer delays overflow, and fire at once. */
const MAX_DELAY = 2 ** 31 - 1;

/** Runs an action later, and returns the function that cancels it. Only with `hold` does it keep the process alive. */
export function later(milliseconds: number, action: () => void, { hold = false } = {}): () => void {
  const timer = setTimeout(action, Math.min(Math.max(milliseconds, 0), MAX_DELAY));
  if (!hold) {
    const { Deno } = globalThis as { Deno?: { unrefTimer(id: number): void } };
    if (typeof timer === 'number') Deno?.unrefTimer(timer);
    else timer.unref?.();
  }
  return () => clearTimeout(timer);
}

/** `later` for a time limit on I/O. A late timer means that the program was busy, so the I/O gets that time back. */
export function deadline(milliseconds: number, expire: () => void): () => void {
  const due = monotonic() + milliseconds;
  let cancel = later(milliseconds, () => (cancel = later(Math.min(monotonic() - due, milliseconds), expire)));
  return () => cancel();
}

/** Resolves later, without keeping the process alive. */
export const pause = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => void later(milliseconds, resolve));

/** Runs work, and calls `cancel` if the signal comes before the work has settled. */
export async function cancellable<T>(
  signal: AbortSignal,
  cancel: () => void,
  work: () => Promise<T>,
): Promise<T> {
  signal.throwIfAborted();
  signal.addEventListener('abort', cancel);
  try {
    return await work();
  } finally {
    signal.removeEventListener('abort', cancel);
  }
}
