/** A console method that Sentry may have wrapped, to capture its calls as events, logs or breadcrumbs. */
export type Method = ((...args: unknown[]) => void) & { readonly __sentry_original__?: Method };

/** The method below Sentry's wrapper; the method itself if Sentry has not wrapped it. */
export const belowSentry = (method: Method): Method => method.__sentry_original__ ?? method;

/**
 * Shows a call to a Sentry that wrapped the console before the bridge did, and prints nothing. Sentry's wrapper ends
 * with `original.apply(...)`, so that `apply` is replaced for the moment. Should Sentry change, a line prints twice.
 */
export function showToSentry(method: Method, args: unknown[]): void {
  const original = belowSentry(method);
  if (original === method) return;
  Reflect.defineProperty(original, 'apply', { value: () => {}, configurable: true });
  try {
    Reflect.apply(method, console, args);
  } finally {
    Reflect.deleteProperty(original, 'apply');
  }
}
