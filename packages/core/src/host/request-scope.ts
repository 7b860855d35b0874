import { later } from './timer.ts';

/**
 * Whether this is Cloudflare's workerd. There, timers, I/O and the promises that wait for them end with the request
 * that began them, and none may begin while a module loads.
 */
export const timersEndWithRequest: boolean = 'WebSocketPair' in globalThis;

/** `later`, except that it sets no timer and returns nothing where the runtime allows none. */
export function laterIfAllowed(milliseconds: number, action: () => void): (() => void) | undefined {
  try {
    return later(milliseconds, action);
  } catch {
    return undefined;
  }
}
