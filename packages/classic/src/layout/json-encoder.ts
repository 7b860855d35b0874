import type { ByteBuffer, Declarations, Encoder, Layout, OptionsOf, SettingsOf } from '@logback-ts/core';
import {
  chunkOf,
  Component,
  FieldWriter,
  holds,
  JsonWriter,
  option,
  OriginCache,
  type Site,
  suggest,
  textOf,
  TimeCache,
  toDataObject,
  type Values,
} from '@logback-ts/core/internal';
import type { LoggingEvent } from '../event/logging-event.ts';
import { JSON_FORMATS, type JsonFormat, type Members } from './json-formats.ts';

const jsonOptions = {
  format: option
    .choice('Whose keys and values to write.', ['default', 'ecs', 'logstash', 'gcp', 'logback', 'pino'])
    .default('default'),
  fields: option
    .map(option.any<unknown>('Members that every line has, such as the name of the service.'))
    .default({}),
  rename: option.map(option.string("New names for the format's own keys.")).default({}),
};

/** The options of a `json` encoder. */
export type JsonEncoderOptions = OptionsOf<typeof jsonOptions>;

type Settings = SettingsOf<typeof jsonOptions>;

const END = chunkOf('}\n');

function builtInKeys({
  time,
  beforeMessage,
  message,
  afterMessage,
  markers,
  span,
  nested,
  error,
}: JsonFormat): string[] {
  const errorKeys = typeof error === 'string' ? [error] : Object.keys(error);
  return [
    message,
    markers,
    'ndc',
    ...errorKeys,
    ...Object.keys({ ...time, ...beforeMessage, ...afterMessage, ...span, ...nested }),
  ];
}

const renamed = ({ rename }: Settings, key: string): string =>
  Object.hasOwn(rename, key) ? rename[key]! : key;

/** Writes one JSON object a line, straight into the appender's buffer. */
export class JsonEncoder extends Component implements Encoder<LoggingEvent>, Layout<LoggingEvent> {
  static override readonly options: Declarations = jsonOptions;

  /** Checks that only the format's keys are renamed, and that no key would appear twice. */
  static validate(settings: Settings, site: Site): boolean {
    const keys = builtInKeys(JSON_FORMATS[settings.format]);
    for (const key of Object.keys(settings.rename).filter((name) => !keys.includes(name))) {
      site
        .at('rename')
        .at(key)
        .error(`the ${settings.format} format has no key "${key}"${suggest(key, keys)}`);
    }
    const all = [...keys.map((key) => renamed(settings, key)), ...Object.keys(settings.fields)];
    const twice = all.find((key, i) => all.indexOf(key) < i);
    if (twice !== undefined)
      site.error(`the key "${twice}" would appear twice in each line; rename one of the two`);
    return twice === undefined;
  }

  /** @internal */
  declare protected readonly settings: Settings;
  readonly contentType: string = 'application/x-ndjson';
  readonly #format: JsonFormat;
  readonly #time: TimeCache<LoggingEvent>;
  readonly #beforeMessage: OriginCache<LoggingEvent>;
  readonly #afterMessage: OriginCache<LoggingEvent> | undefined;
  readonly #fields: FieldWriter;
  readonly #spanKeys: readonly string[];
  readonly #errorLabel: string;
  #json: JsonWriter | undefined;

  constructor(options?: JsonEncoderOptions) {
    super(options);
    const { settings } = this;
    const format: JsonFormat = (this.#format = JSON_FORMATS[settings.format]);
    const { time, beforeMessage, message, afterMessage = {}, error } = format;
    this.#time = new TimeCache((event) => `{${this.#text(time, event.timestamp).slice(1)}`);
    this.#beforeMessage = new OriginCache(
      (event) => `${this.#text(beforeMessage, event)}${this.#label(message)}"`,
    );
    const statics = (event: LoggingEvent): string =>
      JSON.stringify(toDataObject(event.context.values, settings.fields)).slice(1, -1);
    if (format.afterMessage || Object.keys(settings.fields).length > 0) {
      this.#afterMessage = new OriginCache(
        (event) => `"${this.#text(afterMessage, event)}${statics(event).replace(/^./, ',$&')}`,
      );
    }
    this.#spanKeys = Object.keys(format.span).map((key) => renamed(settings, key));
    const own = builtInKeys(format).map((key) => renamed(settings, key));
    const reserved = [...own, ...(format.reserved ?? []), ...Object.keys(settings.fields)];
    this.#fields = new FieldWriter(reserved.filter((key) => !this.#spanKeys.includes(key)));
    this.#errorLabel = typeof error === 'string' ? this.#label(error) : '';
  }

  encode(event: LoggingEvent, out: ByteBuffer): void {
    const { record, span } = event;
    const { nested } = this.#format;
    const { values } = event.context;
    const json = (this.#json = this.#json?.next(out, values) ?? new JsonWriter(out, values));
    this.#time.write(event, out);
    this.#beforeMessage.write(event, out);
    event.writeMessage(out, true);
    if (this.#afterMessage === undefined) out.writeByte(0x22);
    else this.#afterMessage.write(event, out);
    if (record.markers.length > 0 || record.ndc.length > 0) this.#writeTags(event, json);
    if (nested === undefined) this.#fields.write(json, record.mdc, record.boundFields, record.fields);
    else this.#write(nested, event, json);
    if (span !== undefined) this.#writeSpan(event, json);
    if (record.error != null) this.#writeError(event, json);
    out.writeChunk(END);
  }

  doLayout(event: LoggingEvent): string {
    return textOf((out) => this.encode(event, out));
  }

  #label(key: string): string {
    return `,${JSON.stringify(renamed(this.settings, key))}:`;
  }

  #text<Source>(members: Members<Source>, source: Source): string {
    let text = '';
    for (const key of Object.keys(members)) {
      const value = members[key]!(source);
      if (value !== undefined) text += this.#label(key) + JSON.stringify(value);
    }
    return text;
  }

  #write<Source>(members: Members<Source>, source: Source, json: JsonWriter): void {
    for (const key of Object.keys(members)) {
      const value = members[key]!(source);
      if (value === undefined) continue;
      json.out.writeText(this.#label(key));
      json.write(value);
    }
  }

  #writeTags({ markers, ndc }: LoggingEvent, json: JsonWriter): void {
    if (markers.length > 0)
      this.#write({ [this.#format.markers]: () => markers.map(({ name }) => name) }, undefined, json);
    if (ndc.length > 0) this.#write({ ndc: () => ndc }, undefined, json);
  }

  /** An application that logs its own ids under these keys keeps them. */
  #writeSpan({ record, span }: LoggingEvent, json: JsonWriter): void {
    const has = (values: Values | undefined): boolean => this.#spanKeys.some((key) => holds(values, key));
    const taken = !this.#format.nested && [record.mdc, record.boundFields, record.fields].some(has);
    if (!taken) this.#write(this.#format.span, span!, json);
  }

  #writeError(event: LoggingEvent, json: JsonWriter): void {
    const { error } = this.#format;
    json.spareRoom();
    if (typeof error !== 'string') return this.#write(error, event.errorData!, json);
    json.out.writeText(this.#errorLabel);
    event.writeError(json);
  }
}
