import { componentKinds, option } from '../../appender/plugin-options.ts';
import type { ByteBuffer } from '../../bytes/byte-buffer.ts';
import type { LogEvent } from '../../contract/log-event.ts';
import type { DeliveryReceipt } from '../../delivery/receipt.ts';
import { eventText } from '../../encoder/event-text.ts';
import {
  HttpAppenderBase,
  type HttpAppenderBaseOptions,
  type HttpEndpoint,
} from '../../net/http/http-appender-base.ts';
import type { HttpAnswer } from '../../net/transport/http-answer.ts';
import type { Declarations, SettingsOf } from '../../option/declaration.ts';
import type { Site } from '../../option/site.ts';
import { lineOf, splitRecord } from '../lines.ts';
import { gzipByDefault, textOption } from '../options.ts';
import { refuseWebPage } from '../web-page.ts';
import { droppedEntries, isTooLarge } from './loki-answer.ts';

const lokiOptions = {
  url: option.url('The URL of Loki; one without a path gets /loki/api/v1/push.').required(),
  labels: option.map(
    textOption('The labels of the stream, each a text or a pattern with few different results.'),
  ),
  metadata: option.map(textOption('Structured metadata, each a text or a pattern. It needs Loki 3.')),
  metadataFrom: option.list(
    option.choice('The parts of an event whose entries all become structured metadata.', ['mdc', 'fields']),
  ),
  username: option.string('The user for Basic credentials.'),
  password: option.secret('The password or the token of that user.'),
  tenant: option.string('The tenant, sent as X-Scope-OrgID.'),
  maxLineSize: option
    .size("Longer lines are cut. Set it to the server's max_line_size; 0 is no limit.")
    .default('256KB'),
  compression: gzipByDefault,
};

/** The options of a `loki` appender. */
export type LokiAppenderOptions = HttpAppenderBaseOptions<typeof lokiOptions>;

type Texts<E> = readonly (readonly [name: string, text: (event: E) => string])[];

/** Loki's default for max_label_value_length, in bytes. */
const MAX_LABEL_VALUE = 2048;
/** The status with which Loki discards a push while an operator blocks ingestion. */
const BLOCKED = 260;
const CUT_MARK = '…[cut]';

/** A text of at most `limit` bytes in UTF-8, with a mark if it was cut. */
function fitted(text: string, limit: number): string {
  if (text.length * 3 <= limit) return text;
  const encoder = new TextEncoder();
  const room = new Uint8Array(limit);
  if (encoder.encodeInto(text, room).read === text.length) return text;
  const { read } = encoder.encodeInto(text, room.subarray(encoder.encode(CUT_MARK).length));
  return text.slice(0, read) + CUT_MARK;
}

/** The texts of an event by name. Loki treats an empty value as a missing one. */
const valuesOf = <E>(texts: Texts<E>, event: E, limit = Infinity): Record<string, string> =>
  Object.fromEntries(
    texts.map(([name, text]) => [name, fitted(text(event), limit)]).filter(([, value]) => value),
  );

/** The entries of some parts of an event, with the names and the text values that Loki takes. */
const entriesOf = (event: LogEvent, parts: readonly ('mdc' | 'fields')[] = []): Record<string, string> =>
  Object.fromEntries(
    parts
      .flatMap((part) => Object.entries(event[part]))
      .filter(([key]) => /[a-z\d]/i.test(key))
      .map(([key, value]) => [
        key.replace(/\W/g, '_'),
        typeof value === 'string' ? value : JSON.stringify(value),
      ]),
  );

/** Sends events to Grafana Loki, by its JSON push API. The layout, JSON by default, makes the line. */
export class LokiAppender<E extends LogEvent = LogEvent> extends HttpAppenderBase<E> {
  static override readonly options: Declarations = { ...HttpAppenderBase.options, ...lokiOptions };

  /** Also checks the names of the labels. */
  static override validate(settings: { readonly labels?: object }, site: Site): boolean {
    const bad = Object.keys(settings.labels ?? {}).filter((name) => !/^(?!__)[a-z_]\w*$/i.test(name));
    for (const name of bad) {
      const rule = 'may hold only letters, digits and _, and may not start with a digit or __';
      site.at('labels').at(name).error(`the label name "${name}" ${rule}`);
    }
    return super.validate(settings, site) && bad.length === 0;
  }

  /** @internal */
  declare protected readonly settings: SettingsOf<typeof lokiOptions>;
  /** A line with the labels that come from patterns, and then the entry. Fixed labels are added when it is sent. */
  protected override readonly recordFormat: string = 'loki';
  #fixedLabels: Record<string, string> = {};
  #eventLabels: Texts<E> = [];
  #metadata: Texts<E> = [];
  #latest = -Infinity;
  #nanoseconds = 0;

  constructor(options: LokiAppenderOptions) {
    super(options);
  }

  protected override startBase(): void {
    const labels = Object.entries(this.settings.labels ?? {});
    const fixed = labels.filter(([, value]) => typeof value === 'string');
    this.#fixedLabels = valuesOf(this.#startTexts(fixed), undefined as never, MAX_LABEL_VALUE);
    this.#eventLabels = this.#startTexts(labels.filter((label) => !fixed.includes(label)));
    this.#metadata = this.#startTexts(Object.entries(this.settings.metadata ?? {}));
    super.startBase();
  }

  protected override endpoint(): HttpEndpoint {
    const { tenant, username, password = '' } = this.settings;
    const login =
      username && btoa(String.fromCharCode(...new TextEncoder().encode(`${username}:${password}`)));
    const headers = { 'x-scope-orgid': tenant, authorization: login && `Basic ${login}` };
    return { path: '/loki/api/v1/push', contentType: 'application/json', headers };
  }

  protected override spoolIdentity(): string {
    return JSON.stringify([super.spoolIdentity(), this.settings.tenant, this.#fixedLabels]);
  }

  protected override writeRecord(event: E, out: ByteBuffer): void {
    const line = fitted(lineOf(this.layout, event), this.settings.maxLineSize || Infinity);
    const metadata = { ...entriesOf(event, this.settings.metadataFrom), ...valuesOf(this.#metadata, event) };
    const entry = [this.#timeOf(event), line, ...(Object.keys(metadata).length > 0 ? [metadata] : [])];
    out.writeText(
      `${JSON.stringify(valuesOf(this.#eventLabels, event, MAX_LABEL_VALUE))}\n${JSON.stringify(entry)}`,
    );
  }

  protected override requestBody(records: string[]): string {
    const entriesByLabels = new Map<string, string[]>();
    for (const [labels, entry] of records.map(splitRecord)) {
      if (!entriesByLabels.get(labels)?.push(entry)) entriesByLabels.set(labels, [entry]);
    }
    const streams = [...entriesByLabels].map(
      ([labels, entries]) =>
        `{"stream":${JSON.stringify(this.#streamOf(labels))},"values":[${entries.join(',')}]}`,
    );
    return `{"streams":[${streams.join(',')}]}`;
  }

  protected override readAnswer(answer: HttpAnswer, _receipt: DeliveryReceipt, count: number): void {
    refuseWebPage(answer);
    if (answer.status === BLOCKED) throw answer.refusal({ fault: 'sender' });
    if (isTooLarge(answer.status, answer.text, count)) throw answer.refusal({ tooLarge: true });
    const result = answer.status === 400 ? droppedEntries(answer.text, count) : undefined;
    if (!result) return;
    // Loki reports on one stream only, so smaller batches must find the losses of the others. It ignores an entry that it already has.
    throw answer.refusal(result.of < count ? { tooLarge: true } : { rejected: result.dropped });
  }

  #startTexts(settings: readonly [string, string | object][]): Texts<E> {
    return settings.map(([name, setting]) => [
      name,
      typeof setting === 'string' ? () => setting : eventText<E>(this.use(componentKinds.layout, setting)),
    ]);
  }

  /** Loki keeps only one of two equal lines with the same time, so the events of one millisecond count up its nanoseconds. */
  #timeOf({ timestamp }: E): string {
    const time = Math.floor(timestamp);
    this.#nanoseconds = time > this.#latest ? 0 : (this.#nanoseconds + 1) % 1e6;
    this.#latest = Math.max(time, this.#latest);
    return `${time}${String(this.#nanoseconds).padStart(6, '0')}`;
  }

  /** Loki refuses a stream without labels. */
  #streamOf(eventLabels: string): object {
    const labels = { ...(JSON.parse(eventLabels) as object), ...this.#fixedLabels };
    const { name } = this.context;
    return Object.keys(labels).length > 0
      ? labels
      : { service_name: name === 'default' ? 'unknown_service' : name };
  }
}
