import { option } from '../../appender/plugin-options.ts';
import type { ByteBuffer } from '../../bytes/byte-buffer.ts';
import type { LogEvent } from '../../contract/log-event.ts';
import type { DeliveryReceipt } from '../../delivery/receipt.ts';
import {
  HttpAppenderBase,
  type HttpAppenderBaseOptions,
  type HttpEndpoint,
} from '../../net/http/http-appender-base.ts';
import type { HttpAnswer } from '../../net/transport/http-answer.ts';
import type { Declarations, SettingsOf } from '../../option/declaration.ts';
import { jsonObjectIn, lineOf } from '../lines.ts';
import { gzipByDefault } from '../options.ts';
import { hostName } from '../runtime.ts';
import { refuseWebPage } from '../web-page.ts';

const splunkOptions = {
  url: option
    .url('The URL of the HTTP Event Collector; one without a path gets /services/collector/event.')
    .required(),
  token: option.secret("The collector's token.").required(),
  index: option.string("The index. By default the token's."),
  source: option.string("The source. By default the token's."),
  sourcetype: option.string("The source type. By default the token's."),
  host: option.string('The host. By default the name of this machine.'),
  compression: gzipByDefault,
};

/** The options of a `splunk` appender. */
export type SplunkAppenderOptions = HttpAppenderBaseOptions<typeof splunkOptions>;

/** The codes that come with status 400 and blame one event: its format, a missing or blank event, its fields. */
const EVENT_CODES = [6, 12, 13, 15];

/** Sends events to Splunk's HTTP Event Collector. The layout, JSON by default, makes the event. */
export class SplunkAppender<E extends LogEvent = LogEvent> extends HttpAppenderBase<E> {
  static override readonly options: Declarations = { ...HttpAppenderBase.options, ...splunkOptions };

  /** @internal */
  declare protected readonly settings: SettingsOf<typeof splunkOptions>;
  /** An object with `time` and `event`. The index and the other metadata are added when it is sent. */
  protected override readonly recordFormat: string = 'splunk';

  constructor(options: SplunkAppenderOptions) {
    super(options);
  }

  protected override endpoint(): HttpEndpoint {
    const headers = { authorization: `Splunk ${this.settings.token}` };
    return { path: '/services/collector/event', contentType: 'application/json', headers };
  }

  protected override spoolIdentity(): string {
    const { index, source, sourcetype } = this.settings;
    return JSON.stringify([super.spoolIdentity(), index, source, sourcetype]);
  }

  protected override writeRecord(event: E, out: ByteBuffer): void {
    const line = lineOf(this.layout, event);
    const json = jsonObjectIn(line, this.layout) ?? JSON.stringify(line);
    out.writeText(`{"time":${(event.timestamp / 1000).toFixed(3)},"event":${json}}`);
  }

  protected override requestBody(records: string[]): string {
    const { host = hostName(), index, source, sourcetype } = this.settings;
    const metadata = JSON.stringify({ host, index, source, sourcetype }).slice(1, -1);
    return records.map((record) => `{${metadata}${metadata && ','}${record.slice(1)}\n`).join('');
  }

  /** The collector stores the events before the first invalid one, and does not read those after it. */
  protected override readAnswer(answer: HttpAnswer, receipt: DeliveryReceipt, count: number): void {
    refuseWebPage(answer);
    const { code, 'invalid-event-number': invalid } = (answer.json() ?? {}) as Record<string, unknown>;
    if (answer.status !== 400 || typeof code !== 'number') return;
    // Such as an index that the token may not write to, or a token that asks for acknowledgements.
    if (!EVENT_CODES.includes(code)) throw answer.refusal({ fault: 'sender' });
    if (typeof invalid !== 'number' || !(invalid >= 0 && invalid < count)) return;
    for (let index = 0; index < invalid; index++) receipt.accept(index);
    receipt.refuse(invalid, answer.refusal());
  }
}
