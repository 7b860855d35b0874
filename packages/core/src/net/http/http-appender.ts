import type { LogEvent } from '../../contract/log-event.ts';
import { BATCH_SIZE } from '../../delivery/batch-options.ts';
import type { Declarations, Extensible, SettingsOf } from '../../option/declaration.ts';
import { option } from '../../option/option.ts';
import {
  HttpAppenderBase,
  type HttpAppenderBaseOptions,
  type HttpDeclarations,
  type HttpEndpoint,
} from './http-appender-base.ts';

const httpOptions = {
  method: option.choice('The method of a request.', ['POST', 'PUT', 'PATCH']).default('POST'),
  batchSize: option.integer('The most events in one request. By default 512, or 1 in the gelf format.', {
    min: 1,
  }),
};

/** The options of an `http` appender. */
export type HttpAppenderOptions = HttpAppenderBaseOptions<typeof httpOptions>;

/** Sends batches of lines, JSON by default, to a URL. An event is written once the server has answered 2xx. */
export class HttpAppender<E extends LogEvent = LogEvent> extends HttpAppenderBase<E> {
  static override readonly options: Declarations = { ...HttpAppenderBase.options, ...httpOptions };

  /** The constructor fills in `batchSize`. */
  declare protected readonly settings: SettingsOf<
    Extensible,
    HttpDeclarations<Pick<typeof httpOptions, 'method'>>
  >;
  readonly #hasBatchSize: boolean;

  constructor(options: HttpAppenderOptions) {
    super(options);
    this.#hasBatchSize = this.settings.batchSize !== undefined;
    if (!this.#hasBatchSize) this.settings = { ...this.settings, batchSize: BATCH_SIZE };
  }

  protected override endpoint(): HttpEndpoint {
    // Unless bulk receiving is on, Graylog reads only the first message of a request, and answers 202.
    const oneByOne = this.layout.delimiter === '\0' && !this.#hasBatchSize;
    return { method: this.settings.method, ...(oneByOne && { maxEvents: 1 }) };
  }
}
