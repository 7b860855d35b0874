import { AppenderBase, type AppenderOptions } from '../../appender/appender-base.ts';
import { option } from '../../appender/plugin-options.ts';
import type { LogEvent } from '../../contract/log-event.ts';
import type { Declarations, OptionsOf, SettingsOf } from '../../option/declaration.ts';
import { attributesOf, exceptionAttributesOf, levelOf } from '../attributes.ts';
import { lineOf, MESSAGE_ONLY } from '../lines.ts';
import { instanceOption } from '../options.ts';
import { waitFor } from '../wait-for.ts';
import { contextWith, globalProvider, type OtelLoggerProvider } from './api-globals.ts';

const openTelemetryOptions = {
  loggerProvider: instanceOption<OtelLoggerProvider>(
    "The application's LoggerProvider. By default the one that it has registered globally.",
    'a LoggerProvider',
    'getLogger',
  ),
  flushTimeout: option.duration('How long flush and shutdown wait for the provider to export.').default('5s'),
};

/** The options of an `opentelemetry` appender. */
export type OpenTelemetryAppenderOptions = AppenderOptions & OptionsOf<typeof openTelemetryOptions>;

/** Hands events to the application's OpenTelemetry SDK, whose processors and exporters take them from there. */
export class OpenTelemetryAppender<E extends LogEvent = LogEvent> extends AppenderBase<E> {
  static override readonly options: Declarations = { ...openTelemetryOptions, ...AppenderBase.options };

  /** @internal */
  declare protected readonly settings: SettingsOf<typeof openTelemetryOptions>;

  constructor(options?: OpenTelemetryAppenderOptions) {
    super(options);
  }

  /** Waits until the provider has exported what it holds, for `flushTimeout` at most. It stays the application's to shut down. */
  override async flush(): Promise<void> {
    const { loggerProvider = globalProvider(), flushTimeout } = this.settings;
    if (await waitFor(loggerProvider?.forceFlush?.(), flushTimeout)) return;
    this.addWarn(`the LoggerProvider had not exported everything after ${flushTimeout} ms`);
  }

  protected override defaultLayout(): object {
    return MESSAGE_ONLY;
  }

  protected override stopBase(): Promise<void> {
    return this.flush();
  }

  protected append(event: E): void {
    const { loggerProvider = globalProvider() } = this.settings;
    if (!loggerProvider)
      throw new Error('no LoggerProvider is registered: start the SDK first, or pass "loggerProvider"');
    const exception = exceptionAttributesOf(event);
    const record = {
      timestamp: new Date(event.timestamp),
      severityNumber: event.severity,
      severityText: levelOf(event).toUpperCase(),
      body: lineOf(this.layout, event),
      // The error comes first, so that the SDK's limit drops other attributes before it.
      attributes: { ...exception, ...attributesOf(event, this.context), ...exception },
      context: contextWith(event.span),
    };
    loggerProvider.getLogger(event.origin).emit(record as never);
  }
}
