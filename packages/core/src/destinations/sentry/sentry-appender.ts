// Sentry gets only what any other appender would print: the error that it sees is rebuilt from the event's redacted
// data, so its integrations never meet the application's own objects.
import { AppenderBase, type AppenderOptions } from '../../appender/appender-base.ts';
import { option } from '../../appender/plugin-options.ts';
import type { LogEvent } from '../../contract/log-event.ts';
import type { Declarations, OptionsOf, SettingsOf } from '../../option/declaration.ts';
import type { Site } from '../../option/site.ts';
import type { Data, ErrorData } from '../../value/data.ts';
import { attributesOf, exceptionAttributesOf, levelOf } from '../attributes.ts';
import { lineOf, MESSAGE_ONLY } from '../lines.ts';
import { instanceOption } from '../options.ts';
import { waitFor } from '../wait-for.ts';
import {
  type Client,
  discardsLogs,
  initialisedSdk,
  type Scope,
  type Sdk,
  type SentrySdk,
} from './sentry-sdk.ts';

const sentryOptions = {
  sentry: instanceOption<SentrySdk>(
    "Sentry's SDK, as the application imports it. By default the one that it has initialised.",
    "Sentry's SDK",
    'withScope',
  ),
  eventLevel: option.level('From this level on, an event becomes a Sentry event.').default('ERROR'),
  breadcrumbLevel: option.level('From this level on, any other event becomes a breadcrumb.').default('TRACE'),
  logLevel: option
    .level('From this level on, an event also goes to Sentry Logs. It needs "sentry".')
    .default('OFF'),
  flushTimeout: option.duration('How long flush and shutdown wait for the SDK to send.').default('5s'),
};

/** The options of a `sentry` appender. */
export type SentryAppenderOptions = AppenderOptions & OptionsOf<typeof sentryOptions>;

/** Sentry's levels for events and breadcrumbs. Its logs have the same levels as ours. */
const SENTRY_LEVELS = {
  trace: 'debug',
  debug: 'debug',
  info: 'info',
  warn: 'warning',
  error: 'error',
  fatal: 'fatal',
};

const THRESHOLDS = ['TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL', 'OFF'] as const;

const reaches = ({ severity }: LogEvent, threshold: (typeof THRESHOLDS)[number]): boolean =>
  severity > THRESHOLDS.indexOf(threshold) * 4;

/** An error with the name, message, stack and causes in the data, which is what Sentry reads. */
function errorFrom(data: Data | undefined): unknown {
  const { type, message, stack, cause, errors } = (data ?? {}) as Partial<ErrorData>;
  if (typeof type !== 'string' || typeof stack !== 'string') return data;
  const members = Array.isArray(errors) && { errors: errors.map(errorFrom) };
  return Object.assign(new Error(message, { cause: errorFrom(cause) }), { name: type, stack }, members);
}

/** Hands events to the application's Sentry SDK: errors as Sentry events, and the rest as breadcrumbs or logs. */
export class SentryAppender<E extends LogEvent = LogEvent> extends AppenderBase<E> {
  static override readonly options: Declarations = { ...sentryOptions, ...AppenderBase.options };

  /** Also checks that the SDK is given if logs are asked for. */
  static override validate(
    settings: { readonly sentry?: object; readonly logLevel?: string },
    site: Site,
  ): boolean {
    super.validate(settings, site);
    if (settings.sentry || settings.logLevel === 'OFF') return true;
    return (
      site.at('logLevel').error('"logLevel" needs the option "sentry", which only code can give') ?? false
    );
  }

  /** @internal */
  declare protected readonly settings: SettingsOf<typeof sentryOptions>;

  constructor(options?: SentryAppenderOptions) {
    super(options);
  }

  /** Waits until the SDK has sent what it holds, for `flushTimeout` at most. */
  override async flush(): Promise<void> {
    const { flushTimeout } = this.settings;
    if (await waitFor(this.#sdk?.getClient()?.flush(flushTimeout), flushTimeout)) return;
    this.addWarn(`Sentry had not sent everything after ${flushTimeout} ms`);
  }

  protected override defaultLayout(): object {
    return MESSAGE_ONLY;
  }

  protected override stopBase(): Promise<void> {
    return this.flush();
  }

  protected append(event: E): void {
    const { eventLevel, breadcrumbLevel, logLevel } = this.settings;
    const sdk = this.#sdk;
    const client = sdk?.getClient();
    if (!sdk || !client)
      throw new Error('Sentry is not initialised: call Sentry.init before anything is logged');
    const message = lineOf(this.layout, event);
    if (reaches(event, eventLevel)) sdk.withScope((scope) => this.#capture(event, message, scope));
    else if (reaches(event, breadcrumbLevel)) this.#addBreadcrumb(event, message, sdk);
    if (reaches(event, logLevel)) this.#log(event, message, sdk, client);
  }

  get #sdk(): Sdk | undefined {
    return (this.settings.sentry as Sdk | undefined) ?? initialisedSdk();
  }

  #capture(event: E, message: string, scope: Scope): void {
    const { errorData } = event;
    // Sentry groups messages by their template. Only a snapshot's template is redacted.
    const { template: logged = message } = event.snapshot() as { template?: string };
    // The template could hold what a layout has masked.
    const template = message.includes(event.message) ? logged : message;
    const { 'exception.stacktrace': _stack, ...exception } = exceptionAttributesOf(event);
    const details = {
      timestamp: event.timestamp / 1000,
      logger: event.origin,
      logentry: { message: template, formatted: message },
    };
    const level = SENTRY_LEVELS[levelOf(event)];
    const extra = { ...attributesOf(event, this.context), ...exception };
    if (!errorData?.stack) return void scope.captureEvent({ ...details, message, level, extra });
    scope.addEventProcessor((captured) => ({ ...captured, ...details }));
    scope.captureException(errorFrom(errorData), { captureContext: { level, extra } });
  }

  #addBreadcrumb(event: E, message: string, sdk: Sdk): void {
    const { errorData } = event;
    const error = errorData && { 'exception.type': errorData.type, 'exception.message': errorData.message };
    sdk.addBreadcrumb({
      timestamp: event.timestamp / 1000,
      category: event.origin,
      level: SENTRY_LEVELS[levelOf(event)],
      message,
      data: { ...attributesOf(event, this.context), ...error },
    });
  }

  #log(event: E, message: string, sdk: Sdk, client: Client): void {
    if (discardsLogs(sdk, client))
      return this.addWarn('"logLevel" has no effect: pass enableLogs: true to Sentry.init');
    const attributes = { ...attributesOf(event, this.context), ...exceptionAttributesOf(event) };
    sdk.logger![levelOf(event)]!(message, { ...attributes, 'logger.name': event.origin });
  }
}
