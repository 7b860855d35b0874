// Sentry's appenders for logback and both log4js, as our `sentry` appender.
import { type Bean, type Draft, gateAndFormat, ignoreRest } from '@logback-ts/core/internal/java';

const LEVELS = Object.fromEntries([
  ...['TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL', 'OFF'].map((level) => [level, level] as const),
  ['ALL', 'TRACE'],
]);

/** The options of Java's SDK that change or drop events before they are sent. */
const DROPS_EVENTS = /^(before(Send|Breadcrumb)|(add)?Ignored|(add)?EventProcessor|sampleRate$)/i;

const INIT = "Sentry's SDK is not set up from this file: give the DSN and the other options to Sentry.init";

/** Reads `<options>`, and returns whether Sentry is enabled. */
function readSdkOptions(options: Bean): boolean {
  const isEnabled = options.flag('enabled') !== false;
  for (const option of options.rest()) {
    const keepsAll = /^sampleRate$/i.test(option.name) && Number(options.value(option.name)) === 1;
    if (isEnabled && !keepsAll && DROPS_EVENTS.test(option.name)) options.refuse(`"${option.name}"`, option);
  }
  options.skip(isEnabled ? INIT : '"enabled" is false, so this appender is skipped');
  return isEnabled;
}

/** A table entry. `eventLevel` is the level from which the Java class makes Sentry events by default. */
export const sentry =
  (eventLevel: 'ERROR' | 'TRACE') =>
  (bean: Bean): Draft | undefined => {
    if (bean.each('options', readSdkOptions).includes(false)) return bean.skip();
    for (const dsn of bean.take('dsn')) bean.warn(INIT, dsn);
    bean.unsupported('minimumLevel', 'logsEnabled');
    // The whole MDC is sent, and the template only if a layout has not changed the message.
    bean.take('contextTags', 'debug', 'includeUnencodedMessage');
    const options = {
      type: 'sentry',
      eventLevel: bean.choose('minimumEventLevel', LEVELS) ?? eventLevel,
      breadcrumbLevel: bean.choose('minimumBreadcrumbLevel', LEVELS) ?? 'INFO',
      ...gateAndFormat(bean),
    };
    ignoreRest(bean);
    return options;
  };
