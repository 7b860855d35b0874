import type {
  ByteBuffer,
  DataObject,
  Declarations,
  Encoder,
  Extensible,
  Layout,
  OptionsOf,
  SettingsOf,
  Site,
} from '@logback-ts/core';
import {
  checkJsonLine,
  type Chunk,
  chunkOf,
  Component,
  type EcsFields,
  ecsFields,
  FieldWriter,
  gelfFormat,
  jsonLineOptions,
  JsonWriter,
  omitFromLine,
  option,
  textOf,
  TimeCache,
  timeFormatOf,
  writeQuoted,
} from '@logback-ts/core/internal';
import type { AccessEvent } from '../event/access-event.ts';
import { namedBy } from '../event/named.ts';
import { ECS_NAMES, type Extras, toEcs } from './ecs.ts';

const jsonOptions = {
  format: option
    .choice('The names of the keys: ours, the Elastic Common Schema, or GELF.', ['default', 'ecs', 'gelf'])
    .default('default'),
  fields: option.map(option.any<unknown>('Members that every line has, such as the name of the service.')),
  requestHeaders: option.list(option.string('The request headers to add. No others are written.')),
  responseHeaders: option.list(option.string('The response headers to add. No others are written.')),
  attributes: option.list(option.string('The request attributes to add, such as values in res.locals.')),
  content: option.boolean('Adds the bodies that "tee" has copied.').default(false),
  ...jsonLineOptions,
};

/** The options of an access log's `json` encoder. */
export type AccessJsonEncoderOptions = OptionsOf<typeof jsonOptions>;

const FACTS = [
  'method',
  'url',
  'route',
  'protocol',
  'status',
  'bytes',
  'durationMs',
  'remoteAddress',
  'user',
  'host',
  'referer',
  'userAgent',
] as const;
const EXTRAS = [
  'requestHeaders',
  'responseHeaders',
  'attributes',
  'requestContent',
  'responseContent',
] as const;
const NAMES = ['time', ...FACTS, 'aborted', 'upgraded', ...EXTRAS, 'error'];

type Keys = Readonly<Record<(typeof FACTS)[number] | 'end', Chunk>>;

function writeText(out: ByteBuffer, key: Chunk, value: string | undefined): void {
  if (value === undefined) return;
  out.writeChunk(key);
  writeQuoted(out, value);
}

function writeNumber(out: ByteBuffer, key: Chunk, value: number | undefined): void {
  if (value === undefined) return;
  out.writeChunk(key);
  out.writeNumber(value);
}

/** Writes milliseconds with their three decimals, which is much quicker than printing a fraction. */
function writeDuration(out: ByteBuffer, key: Chunk, duration: number): void {
  const micros = Math.round(duration * 1000);
  writeNumber(out, key, Math.floor(micros / 1000));
  out.writeNumber(1000 + (micros % 1000));
  out.bytes[out.length - 4] = 0x2e;
}

function pick(names: readonly string[] | undefined, read: (name: string) => unknown): object | undefined {
  const entries = names
    ?.map((name) => [name, read(name)] as const)
    .filter(([, value]) => value !== undefined);
  return entries?.length ? Object.fromEntries(entries) : undefined;
}

/** Writes one JSON object for each request, with the MDC's entries at the top level. */
export class AccessJsonEncoder extends Component implements Encoder<AccessEvent>, Layout<AccessEvent> {
  static override readonly options: Declarations = jsonOptions;

  /** Checks the time's options. */
  static validate(settings: SettingsOf<typeof jsonOptions>, site: Site): boolean {
    return checkJsonLine(settings, site);
  }

  declare protected readonly settings: SettingsOf<Extensible, typeof jsonOptions>;
  readonly contentType: string = 'application/x-ndjson';
  readonly delimiter: string | undefined;
  readonly #timeFormat: (time: number) => string | number;
  readonly #time = new TimeCache<AccessEvent>(
    ({ timestamp }) => `{"time":${JSON.stringify(this.#timeFormat(timestamp))}`,
  );
  readonly #keys = {
    ...Object.fromEntries(FACTS.map((name) => [name, chunkOf(`,"${name}":`)])),
    end: chunkOf('}\n'),
  } as Keys;
  readonly #mdc = new FieldWriter(NAMES);
  readonly #ecs: EcsFields | undefined;
  readonly #gelf: ReturnType<typeof gelfFormat> | undefined;
  readonly #omitted: readonly string[] | undefined;
  readonly #hasExtras: boolean;

  constructor(options?: AccessJsonEncoderOptions) {
    super(options);
    const { format, requestHeaders, responseHeaders, attributes, content } = this.settings;
    this.#timeFormat = timeFormatOf(this.settings) ?? ((time) => new Date(time).toISOString());
    this.#ecs = format === 'ecs' ? ecsFields(ECS_NAMES) : undefined;
    this.#gelf = format === 'gelf' ? gelfFormat(this.settings) : undefined;
    this.delimiter = this.#gelf && '\0';
    this.#omitted = this.settings.omit?.flatMap((path) => this.#ecs?.spellings(path) ?? path);
    this.#hasExtras = Boolean(requestHeaders ?? responseHeaders ?? attributes ?? content);
  }

  encode(event: AccessEvent, out: ByteBuffer): void {
    if (this.#gelf !== undefined)
      return out.writeText(this.#gelf(event, event.context, this.#extras(event) as object as DataObject));
    const json = new JsonWriter(out, event.context.values);
    const start = out.length;
    if (this.#ecs !== undefined) {
      const line = { ...toEcs(event, this.#extras(event)), '@timestamp': this.#timeFormat(event.timestamp) };
      const text = JSON.stringify(line);
      out.writeText(text.slice(0, -1));
      const { requestId: _id, traceId: _trace, ...rest } = event.rawMdc;
      this.#ecs.write(json, this.settings.fields, undefined, rest, () => JSON.parse(text) as DataObject);
    } else {
      this.#writeFacts(event, out);
      if (this.#hasExtras) {
        const extras = JSON.stringify(this.#extras(event)).slice(1, -1);
        if (extras !== '') out.writeText(`,${extras}`);
      }
      this.#mdc.write(json, this.settings.fields, undefined, event.rawMdc);
      if (event.errorData) out.writeText(`,"error":${JSON.stringify(event.errorData)}`);
    }
    out.writeChunk(this.#keys.end);
    if (this.#omitted !== undefined) omitFromLine(out, start, this.#omitted);
  }

  doLayout(event: AccessEvent): string {
    return textOf((out) => this.encode(event, out));
  }

  protected override startBase(): void {
    for (const name of this.settings.attributes ?? []) namedBy(this.context).attributes.add(name);
  }

  #writeFacts(event: AccessEvent, out: ByteBuffer): void {
    const keys = this.#keys;
    this.#time.write(event, out);
    writeText(out, keys.method, event.method);
    writeText(out, keys.url, event.url);
    writeText(out, keys.route, event.route);
    writeText(out, keys.protocol, event.protocol);
    writeNumber(out, keys.status, event.status);
    writeNumber(out, keys.bytes, event.bytes);
    writeDuration(out, keys.durationMs, event.duration);
    writeText(out, keys.remoteAddress, event.remoteAddress);
    writeText(out, keys.user, event.user);
    writeText(out, keys.host, event.serverName);
    writeText(out, keys.referer, event.requestHeader('referer'));
    writeText(out, keys.userAgent, event.requestHeader('user-agent'));
    if (event.outcome !== 'completed') out.writeText(`,"${event.outcome}":true`);
  }

  #extras(event: AccessEvent): Extras {
    const { requestHeaders, responseHeaders, attributes, content } = this.settings;
    const lower = (names?: readonly string[]): string[] | undefined =>
      names?.map((name) => name.toLowerCase());
    return {
      requestHeaders: pick(lower(requestHeaders), (name) => event.requestHeader(name)),
      responseHeaders: pick(lower(responseHeaders), (name) => event.responseHeader(name)),
      attributes: pick(attributes, (name) => event.attribute(name)),
      requestContent: content ? event.requestContent : undefined,
      responseContent: content ? event.responseContent : undefined,
    };
  }
}
