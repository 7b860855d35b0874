import type {
  ByteBuffer,
  DataObject,
  Declarations,
  Encoder,
  Extensible,
  Layout,
  OptionsOf,
  SettingsOf,
} from '@logback-ts/core';
import {
  checkJsonLine,
  chunkOf,
  Component,
  type EcsFields,
  ecsFields,
  FieldWriter,
  gelfFormat,
  hasValue,
  jsonLineOptions,
  JsonWriter,
  membersText,
  omitFromLine,
  option,
  OriginCache,
  PiecedText,
  type Site,
  suggest,
  textOf,
  TimeCache,
  timeFormatOf,
  toDataObject,
  traceIdOf,
  type Values,
} from '@logback-ts/core/internal';
import type { LoggingEvent } from '../event/logging-event.ts';
import { JSON_FORMATS, type JsonFormat, type Members, type Span } from './json-formats.ts';

const jsonOptions = {
  format: option
    .choice('Whose keys and values to write.', [
      'default',
      'ecs',
      'logstash',
      'gcp',
      'logback',
      'pino',
      'gelf',
    ])
    .default('default'),
  fields: option
    .map(option.any<unknown>('Members that every line has, such as the name of the service.'))
    .default({}),
  rename: option.map(option.string("New names for the format's own keys.")).default({}),
  ...jsonLineOptions,
};

/** The options of a `json` encoder. */
export type JsonEncoderOptions = OptionsOf<typeof jsonOptions>;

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

const renamed = ({ rename }: SettingsOf<typeof jsonOptions>, key: string): string =>
  Object.hasOwn(rename, key) ? rename[key]! : key;

/** The table of a format, with the time as the options ask for it. GELF has none, since its shape is not fixed. */
function formatOf(settings: SettingsOf<typeof jsonOptions>): JsonFormat {
  const format: JsonFormat = JSON_FORMATS[settings.format === 'gelf' ? 'default' : settings.format];
  const time = timeFormatOf(settings);
  return time ? { ...format, time: { ...format.time, [Object.keys(format.time)[0]!]: time } } : format;
}

/** Writes one JSON object a line, straight into the appender's buffer. */
export class JsonEncoder extends Component implements Encoder<LoggingEvent>, Layout<LoggingEvent> {
  static override readonly options: Declarations = jsonOptions;

  /** Checks the time's options, that only the format's keys are renamed, and that no key would appear twice. */
  static validate(settings: SettingsOf<typeof jsonOptions>, site: Site): boolean {
    if (!checkJsonLine(settings, site)) return false;
    if (settings.format === 'gelf') {
      if (Object.keys(settings.rename).length === 0) return true;
      return site.at('rename').error('the keys of GELF are fixed, so it takes no "rename"') ?? false;
    }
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

  declare protected readonly settings: SettingsOf<Extensible, typeof jsonOptions>;
  readonly contentType: string = 'application/x-ndjson';
  readonly delimiter: string | undefined;
  readonly #format: JsonFormat;
  readonly #time: TimeCache<LoggingEvent>;
  readonly #beforeMessage: OriginCache<LoggingEvent>;
  readonly #afterMessage: OriginCache<LoggingEvent> | undefined;
  readonly #fields: FieldWriter;
  readonly #ecs: EcsFields | undefined;
  readonly #gelf: ReturnType<typeof gelfFormat> | undefined;
  readonly #spanKeys: readonly string[];
  /** The text before the value of each built-in key. A key that is left out has none. */
  readonly #labels: ReadonlyMap<string, string>;
  /** The keys to take out of a line once it is written, which is slower than not writing them. */
  readonly #omitted: readonly string[] | undefined;
  #json: JsonWriter | undefined;
  #ecsLine: DataObject | undefined;

  constructor(options?: JsonEncoderOptions) {
    super(options);
    const { settings } = this;
    const format = (this.#format = formatOf(settings));
    const { time, beforeMessage, message, afterMessage = {} } = format;
    const keys = builtInKeys(format);
    const omit = (settings.omit ?? []).map((key) => renamed(settings, key));
    const isSkipped = (key: string): boolean => key !== message && omit.includes(renamed(settings, key));
    const label = (key: string): string => `,${JSON.stringify(renamed(settings, key))}:`;
    this.#labels = new Map(keys.filter((key) => !isSkipped(key)).map((key) => [key, label(key)]));
    this.#time = new TimeCache((event) => this.#text(time, event.timestamp));
    this.#beforeMessage = new OriginCache((event) => `${this.#text(beforeMessage, event)}${label(message)}"`);
    if (format.afterMessage || Object.keys(settings.fields).length > 0) {
      this.#afterMessage = new OriginCache(
        (event) => `"${this.#text(afterMessage, event)}${membersText(this.#statics(event))}`,
      );
    }
    this.#spanKeys = Object.keys(format.span).map((key) => renamed(settings, key));
    const own = keys.map((key) => renamed(settings, key));
    const reserved = [...own, ...(format.reserved ?? []), ...Object.keys(settings.fields)];
    this.#fields = new FieldWriter(reserved.filter((key) => !this.#spanKeys.includes(key)));
    this.#ecs = settings.format === 'ecs' ? ecsFields(reserved) : undefined;
    this.#gelf = settings.format === 'gelf' ? gelfFormat(settings) : undefined;
    this.delimiter = this.#gelf && '\0';
    // A logged value cannot have these keys, so it is enough not to write them.
    const fixed = Object.keys({ ...time, ...beforeMessage, ...afterMessage });
    const rest = omit.filter((name) => !fixed.some((key) => renamed(settings, key) === name));
    this.#omitted = rest.length > 0 ? rest.flatMap((path) => this.#ecs?.spellings(path) ?? path) : undefined;
  }

  encode(event: LoggingEvent, out: ByteBuffer): void {
    if (this.#gelf !== undefined) return out.writeText(this.#gelf(event, event.context));
    const { record } = event;
    const { nested, readsMdcTrace } = this.#format;
    const { values } = event.context;
    const json = (this.#json = this.#json?.next(out, values) ?? new JsonWriter(out, values));
    const start = out.length;
    this.#time.write(event, out);
    this.#beforeMessage.write(event, out);
    // Each member starts with a comma. The first one's becomes the brace.
    out.bytes[start] = 0x7b;
    event.writeMessage(out, true);
    if (this.#afterMessage === undefined) out.writeByte(0x22);
    else this.#afterMessage.write(event, out);
    if (record.markers.length > 0 || record.ndc.length > 0) this.#writeTags(event, json);
    let logged: DataObject | undefined;
    if (this.#ecs !== undefined) logged = this.#writeEcsFields(event, json);
    else if (nested === undefined) this.#fields.write(json, record.mdc, record.boundFields, record.fields);
    else this.#write(nested, event, json);
    const span = event.span ?? (readsMdcTrace && record.mdc.traceId ? requestTrace(event) : undefined);
    if (span !== undefined) this.#writeSpan(event, span, logged, json);
    if (record.error != null) this.#writeError(event, json);
    out.writeChunk(END);
    if (this.#omitted !== undefined) omitFromLine(out, start, this.#omitted);
  }

  doLayout(event: LoggingEvent): string {
    return textOf((out) => this.encode(event, out));
  }

  #text<Source>(members: Members<Source>, source: Source): string {
    let text = '';
    for (const key of Object.keys(members)) {
      const label = this.#labels.get(key);
      const value = label && members[key]!(source);
      if (value !== undefined) text += label + JSON.stringify(value);
    }
    return text;
  }

  #write<Source>(members: Members<Source>, source: Source, json: JsonWriter): void {
    for (const key of Object.keys(members)) {
      const label = this.#labels.get(key);
      const value = label && members[key]!(source);
      if (value === undefined) continue;
      json.out.writeText(label!);
      if (value instanceof PiecedText) json.writeSafeText(value);
      else json.write(value);
    }
  }

  /** An object with the given built-in keys under their new names. */
  #shape(keys: readonly string[]): DataObject {
    return Object.fromEntries(keys.map((key) => [renamed(this.settings, key), '']));
  }

  /** The keys that every line has, except the static fields. */
  #fixedShape(): DataObject {
    const { time, beforeMessage, message, afterMessage } = this.#format;
    return this.#shape([message, ...Object.keys({ ...time, ...beforeMessage, ...afterMessage })]);
  }

  #statics({ context }: LoggingEvent): DataObject {
    const statics = toDataObject(context.values, this.settings.fields);
    return this.#ecs?.conform(statics, this.#fixedShape()) ?? statics;
  }

  /** A logged value may use an ECS key such as `tags` or `error.code`, unless this very line has it already. */
  #writeEcsFields(event: LoggingEvent, json: JsonWriter): DataObject | undefined {
    const { mdc, boundFields, fields, markers, ndc, error } = event.record;
    return this.#ecs!.write(json, mdc, boundFields, fields, () => {
      const always = (this.#ecsLine ??= { ...this.#fixedShape(), ...this.#statics(event) });
      const now = [
        ...(markers.length > 0 ? [this.#format.markers] : []),
        ...(ndc.length > 0 ? ['ndc'] : []),
        ...(error == null ? [] : Object.keys(this.#format.error)),
      ].filter((key) => key !== 'error.code' || event.errorData?.code != null);
      return now.length === 0 ? always : { ...always, ...this.#shape(now) };
    });
  }

  #writeTags({ markers, ndc }: LoggingEvent, json: JsonWriter): void {
    if (markers.length > 0)
      this.#write({ [this.#format.markers]: () => markers.map(({ name }) => name) }, undefined, json);
    if (ndc.length > 0) this.#write({ ndc: () => ndc }, undefined, json);
  }

  /** An application that logs its own ids under these keys keeps them. */
  #writeSpan({ record }: LoggingEvent, span: Span, logged: DataObject | undefined, json: JsonWriter): void {
    const has = (values: Values | undefined): boolean => this.#spanKeys.some((key) => hasValue(values, key));
    const taken = logged
      ? this.#spanKeys.some((key) => this.#ecs!.has(logged, key))
      : !this.#format.nested && [record.mdc, record.boundFields, record.fields].some(has);
    if (!taken) this.#write(this.#format.span, span, json);
  }

  #writeError(event: LoggingEvent, json: JsonWriter): void {
    const { error } = this.#format;
    json.spareRoom();
    if (typeof error !== 'string') return this.#write(error, event.errorData!, json);
    const label = this.#labels.get(error);
    if (label === undefined) return;
    json.out.writeText(label);
    event.writeError(json);
  }
}

function requestTrace(event: LoggingEvent): Span | undefined {
  const traceId = traceIdOf(event);
  return traceId === undefined ? undefined : { traceId };
}
