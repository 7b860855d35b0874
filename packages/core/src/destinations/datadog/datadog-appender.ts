import { option } from '../../appender/plugin-options.ts';
import type { ByteBuffer } from '../../bytes/byte-buffer.ts';
import type { LogEvent } from '../../contract/log-event.ts';
import {
  HttpAppenderBase,
  type HttpAppenderBaseOptions,
  type HttpEndpoint,
} from '../../net/http/http-appender-base.ts';
import type { HttpAnswer } from '../../net/transport/http-answer.ts';
import type { Declarations, SettingsOf } from '../../option/declaration.ts';
import type { Site } from '../../option/site.ts';
import { lineOf, MESSAGE_ONLY } from '../lines.ts';
import { gzipByDefault } from '../options.ts';
import { hostName, variable } from '../runtime.ts';
import { refuseWebPage } from '../web-page.ts';
import { datadogLog, withAcceptedTime } from './datadog-log.ts';

const datadogOptions = {
  url: option.url('The URL of the intake, in place of site; one without a path gets /api/v2/logs.'),
  site: option.string('The Datadog site, such as datadoghq.eu. By default DD_SITE, or else datadoghq.com.'),
  apiKey: option.secret('The API key.').required(),
  service: option.string('The service. By default DD_SERVICE.'),
  source: option.string('The source, by which Datadog chooses a pipeline.').default('nodejs'),
  tags: option.list(option.string('Tags such as team:shop. DD_ENV and DD_VERSION add env and version.')),
  host: option.string('The host. By default the name of this machine.'),
  compression: gzipByDefault,
};

/** The options of a `datadog` appender. */
export type DatadogAppenderOptions = HttpAppenderBaseOptions<typeof datadogOptions>;

const PATH = '/api/v2/logs';
/** The intake takes 5 MB. This leaves room for the commas, and for `logged_at`. */
const MAX_BYTES = 4_900_000;
const SITE = /^[a-z\d-]+(\.[a-z\d-]+)+$/i;
const SITE_RULE = 'a name such as datadoghq.eu, with no scheme or path';

/** The URL of a site's log intake. */
export function intakeUrl(site: string = variable('DD_SITE') ?? 'datadoghq.com'): string {
  if (!SITE.test(site)) throw new Error(`DD_SITE must be ${SITE_RULE}`);
  return `https://http-intake.logs.${site.replace(/^app\./, '')}${PATH}`;
}

/** Sends events to Datadog's log intake. A layout, if one is given, makes the message. */
export class DatadogAppender<E extends LogEvent = LogEvent> extends HttpAppenderBase<E> {
  static override readonly options: Declarations = { ...HttpAppenderBase.options, ...datadogOptions };

  /** Also checks `site`, and that it is not given beside `url`. */
  static override validate(settings: { readonly url?: string; readonly site?: string }, site: Site): boolean {
    const isUsable = super.validate(settings, site);
    if (settings.site === undefined) return isUsable;
    if (settings.url)
      return site.at('site').error('a datadog appender takes only one of "url" and "site"') ?? false;
    return SITE.test(settings.site)
      ? isUsable
      : (site.at('site').error(`"site" must be ${SITE_RULE}`) ?? false);
  }

  /** @internal */
  declare protected readonly settings: SettingsOf<typeof datadogOptions>;
  protected override readonly recordFormat: string = 'datadog';
  #source: object = {};

  constructor(options: DatadogAppenderOptions) {
    super(options);
  }

  protected override defaultLayout(): object {
    return MESSAGE_ONLY;
  }

  protected override startBase(): void {
    const { service = variable('DD_SERVICE'), source, tags = [], host = hostName() } = this.settings;
    const unified = ['env', 'version'].flatMap((name) => {
      const value = variable(`DD_${name.toUpperCase()}`);
      return value && !tags.some((tag) => tag.startsWith(`${name}:`)) ? `${name}:${value}` : [];
    });
    this.#source = {
      service,
      hostname: host,
      ddsource: source,
      ddtags: [...tags, ...unified].join(',') || undefined,
    };
    super.startBase();
  }

  protected override endpoint(): HttpEndpoint {
    const { url, site, apiKey } = this.settings;
    return {
      path: PATH,
      contentType: 'application/json',
      headers: { 'dd-api-key': apiKey },
      maxEvents: 1000,
      maxBytes: MAX_BYTES,
      defaults: { url: url ?? intakeUrl(site) },
    };
  }

  protected override writeRecord(event: E, out: ByteBuffer): void {
    out.writeText(datadogLog(event, lineOf(this.layout, event), this.context, this.#source));
  }

  protected override requestBody(records: string[]): string {
    const now = Date.now();
    return `[${records.map((log) => withAcceptedTime(log, now)).join(',')}]`;
  }

  protected override readAnswer(answer: HttpAnswer): void {
    refuseWebPage(answer);
  }
}
