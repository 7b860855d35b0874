import type { Declarations, ErrorData, OptionsOf, SettingsOf } from '@logback-ts/core';
import { isErrorData, option, toData } from '@logback-ts/core/internal';
import {
  type CompositeDomain,
  CompositeJsonBase,
  compositeJsonOptions,
} from '@logback-ts/core/internal/bases';
import { JAVA_LEVELS } from '../event/levels.ts';
import type { LoggingEvent } from '../event/logging-event.ts';
import { DIALECTS, parsePattern } from '../pattern/dialects.ts';

const options = {
  ...compositeJsonOptions,
  dialect: option.choice('Whose pattern language the patterns have.', DIALECTS).default('logback'),
};

const rootCause = (error: ErrorData | undefined): ErrorData | undefined =>
  isErrorData(error?.cause) ? rootCause(error.cause) : error;

const unlessEmpty = (items: readonly string[]): readonly string[] | undefined =>
  items.length > 0 ? items : undefined;

const domain: CompositeDomain<LoggingEvent, SettingsOf<typeof options>> = {
  maps: {
    // Java's tracers put the ids into the MDC, so a choice of MDC keys applies to them too.
    mdc: ({ mdc, span }) => (span ? { trace_id: span.traceId, span_id: span.spanId, ...mdc } : mdc),
    fields: (event) => event.fields,
    arguments: ({ record: { args, split }, context }) =>
      Object.fromEntries(
        args.slice(0, split?.slots ?? 0).map((value, i) => [i, toData(value, context.values)]),
      ),
  },
  values: {
    markers: ({ markers }) => unlessEmpty(markers.map(({ name }) => name)),
    ndc: ({ ndc }) => unlessEmpty(ndc),
    'level-value': ({ level }) => JAVA_LEVELS[level],
    template: ({ template, context }) => toData(template, context.values),
    'error-type': ({ errorData }) => errorData?.type,
    'error-message': ({ errorData }) => errorData?.message,
    'root-cause-type': ({ errorData }) => rootCause(errorData)?.type,
    'root-cause-message': ({ errorData }) => rootCause(errorData)?.message,
  },
  parse: (pattern, { dialect }, ownWords, report) => parsePattern(pattern, dialect, report, ownWords),
};

/** Writes JSON lines that hold only what its providers name. */
export class CompositeJsonEncoder extends CompositeJsonBase<LoggingEvent> {
  static override readonly options: Declarations = options;
  protected static override readonly domain = domain as unknown as CompositeDomain<never, never>;

  constructor(given: OptionsOf<typeof options>) {
    super(given);
  }
}
