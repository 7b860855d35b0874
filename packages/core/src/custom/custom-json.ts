import { Component } from '../context/component.ts';
import type { EcsFields } from '../encoder/ecs-fields.ts';
import { ecsFields } from '../encoder/ecs.lazy.ts';
import type { Layout } from '../encoder/formatter.ts';
import { gelfFormat } from '../encoder/gelf.lazy.ts';
import { checkJsonLine, jsonLineOptions, timeFormatOf, withoutKeys } from '../encoder/json-line.ts';
import { traceIdOf } from '../encoder/trace-id.ts';
import type { Declarations, OptionsOf, SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import type { Site } from '../option/site.ts';
import { levelName } from '../trace/severity.ts';
import type { DataObject } from '../value/data.ts';
import { toDataObject } from '../value/render.ts';
import { stackOf } from '../value/stack-text.ts';
import type { CustomLogEvent } from './custom-event.ts';

const jsonOptions = {
  format: option
    .choice('The names of the keys: ours, the Elastic Common Schema, or GELF.', ['default', 'ecs', 'gelf'])
    .default('default'),
  fields: option.map(option.any<unknown>('Members that every line has, such as the name of the service.')),
  ...jsonLineOptions,
};

function defaultLine(event: CustomLogEvent, time: string | number): object {
  const { severity, origin: logger, message, span, errorData: error } = event;
  return {
    time,
    level: levelName(severity),
    logger,
    message,
    trace_id: span?.traceId,
    span_id: span?.spanId,
    error,
  };
}

function ecsLine(event: CustomLogEvent, time: string | number): object {
  const { errorData: error } = event;
  return {
    '@timestamp': time,
    'log.level': levelName(event.severity),
    message: event.message,
    'ecs.version': '8.11.0',
    'log.logger': event.origin,
    'trace.id': traceIdOf(event),
    'span.id': event.span?.spanId,
    error: error && { type: error.type, message: error.message, stack_trace: stackOf(error) },
  };
}

/** Values under keys that a line does not have yet. A key that it has gets an underscore. */
function beside(line: DataObject, values: DataObject): DataObject {
  const free = (key: string): string => (Object.hasOwn(values, `_${key}`) ? free(`_${key}`) : `_${key}`);
  return Object.fromEntries(
    Object.entries(values).map(([key, value]) => [Object.hasOwn(line, key) ? free(key) : key, value]),
  );
}

/** The `json` layout of a custom log: one object a line, with the MDC and the fields at the top level. */
export class CustomJsonLayout extends Component implements Layout<CustomLogEvent> {
  static override readonly options: Declarations = jsonOptions;

  static validate(settings: SettingsOf<typeof jsonOptions>, site: Site): boolean {
    return checkJsonLine(settings, site);
  }

  /** @internal */
  declare protected readonly settings: SettingsOf<typeof jsonOptions>;
  readonly contentType: string = 'application/x-ndjson';
  readonly delimiter: string | undefined;
  readonly #time: (time: number) => string | number;
  readonly #ecs: EcsFields | undefined;
  readonly #gelf: ReturnType<typeof gelfFormat> | undefined;
  readonly #omitted: readonly string[] | undefined;

  constructor(options?: OptionsOf<typeof jsonOptions>) {
    super(options);
    const { settings } = this;
    this.#time = timeFormatOf(settings) ?? ((time) => new Date(time).toISOString());
    this.#ecs = settings.format === 'ecs' ? ecsFields([]) : undefined;
    this.#gelf = settings.format === 'gelf' ? gelfFormat(settings) : undefined;
    this.delimiter = this.#gelf && '\0';
    this.#omitted = settings.omit?.flatMap((path) => this.#ecs?.spellings(path) ?? path);
  }

  doLayout(event: CustomLogEvent): string {
    if (this.#gelf) return this.#gelf(event, event.context);
    const members = Object.entries((this.#ecs ? ecsLine : defaultLine)(event, this.#time(event.timestamp)));
    const own = Object.fromEntries(members.filter(([, value]) => value !== undefined)) as DataObject;
    const values = {
      ...toDataObject(event.context.values, this.settings.fields),
      ...event.mdc,
      ...event.fields,
    };
    const line = { ...own, ...(this.#ecs?.conform(values, own) ?? beside(own, values)) };
    return `${JSON.stringify(this.#omitted ? withoutKeys(line, this.#omitted) : line)}\n`;
  }
}
