// Keeps our own requests out of the application's traces. Tracers are reached through the globals by which their own
// copies find each other, so nothing is imported, and a program without a tracer pays two property reads.
import { contextManager, SPAN } from './active-span.ts';

const SUPPRESS_TRACING = Symbol.for('OpenTelemetry SDK Context Key SUPPRESS_TRACING');

interface SentryScopes {
  withScope(action: (scope: { setSDKProcessingMetadata(data: object): unknown }) => void): void;
}

type SentryCarrier = { readonly version?: string } & Record<
  string,
  { acs?: SentryScopes; stack?: SentryScopes }
>;

/** Runs an action with tracing turned off for OpenTelemetry and for Sentry, also in the callbacks that it starts. */
export function untraced<T>(action: () => T): T {
  const manager = contextManager();
  if (!manager) return outsideSentry(action);
  const context = manager.active().deleteValue(SPAN).setValue(SUPPRESS_TRACING, true);
  return manager.with(context, () => outsideSentry(action));
}

function outsideSentry<T>(action: () => T): T {
  const carrier = (globalThis as { __SENTRY__?: SentryCarrier }).__SENTRY__;
  const sdk = carrier?.[carrier.version ?? ''];
  const scopes = sdk?.acs ?? sdk?.stack;
  if (typeof scopes?.withScope !== 'function') return action();
  let result!: T;
  // In a browser, a returned promise would keep this scope in force for the whole page until it settles.
  scopes.withScope((scope) => {
    scope.setSDKProcessingMetadata({ __SENTRY_SUPPRESS_TRACING__: true });
    result = action();
  });
  return result;
}
