/** What the `sentry` appender needs of Sentry's SDK, version 8 or later: `import * as Sentry from '@sentry/node'`. */
export interface SentrySdk {
  withScope(action: never): unknown;
  addBreadcrumb(breadcrumb: never): void;
  getClient(): unknown;
}

type Values = Record<string, unknown>;

export interface Scope {
  getClient(): Client | undefined;
  addBreadcrumb(breadcrumb: Values, most?: number): unknown;
  addEventProcessor(process: (event: Values) => Values): unknown;
  captureException(error: unknown, hint: Values): unknown;
  captureEvent(event: Values): unknown;
}

export interface Client {
  flush(timeout: number): PromiseLike<boolean>;
  getOptions(): {
    readonly enableLogs?: boolean;
    readonly _experiments?: { readonly enableLogs?: boolean };
    readonly maxBreadcrumbs?: number;
    beforeBreadcrumb?(breadcrumb: Values): Values | null;
  };
}

/** The SDK as the appender uses it. */
export interface Sdk {
  withScope(action: (scope: Scope) => void): unknown;
  addBreadcrumb(breadcrumb: Values): void;
  getClient(): Client | undefined;
  readonly logger?: Readonly<Record<string, (message: string, attributes: Values) => void>>;
  readonly SDK_VERSION?: string;
}

/** Servers keep their scopes in an async context, and browsers on a stack. The two differ in one method's name. */
interface Scopes {
  withScope(action: (scope: Scope) => void): unknown;
  getCurrentScope?(): Scope;
  getScope?(): Scope;
  getIsolationScope(): Scope;
}

type Carrier = { version?: string } & Record<string, { acs?: Scopes; stack?: Scopes } | undefined>;

/**
 * The SDK that the application has initialised, for a configuration file, which cannot pass it. All of Sentry's
 * packages share their scopes through this global. Its logger is not there.
 */
export function initialisedSdk(): Sdk | undefined {
  const carrier = (globalThis as { __SENTRY__?: Carrier }).__SENTRY__;
  const shared = carrier?.[carrier.version ?? ''];
  const scopes = shared?.acs ?? shared?.stack;
  if (!scopes) return undefined;
  const getClient = (): Client | undefined =>
    (scopes.getCurrentScope?.() ?? scopes.getScope?.())?.getClient();
  return {
    withScope: (action) => scopes.withScope(action),
    getClient,
    addBreadcrumb(breadcrumb) {
      const { beforeBreadcrumb, maxBreadcrumbs } = getClient()!.getOptions();
      const kept = beforeBreadcrumb ? beforeBreadcrumb(breadcrumb) : breadcrumb;
      if (kept) scopes.getIsolationScope().addBreadcrumb(kept, maxBreadcrumbs);
    },
  };
}

/** Whether the SDK would discard logs. Before version 11 it does so unless `enableLogs` is set. */
export function discardsLogs({ logger, SDK_VERSION = '' }: Sdk, client: Client): boolean {
  const { enableLogs, _experiments } = client.getOptions();
  return !logger || !(enableLogs ?? _experiments?.enableLogs ?? parseInt(SDK_VERSION) >= 11);
}
