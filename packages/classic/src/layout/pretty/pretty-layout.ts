import type { ByteBuffer, Declarations, Encoder, Layout, OptionsOf, SettingsOf } from '@logback-ts/core';
import {
  builtin,
  Component,
  type Destination,
  environment,
  formatterKind,
  option,
  runtime,
  wantsAnsi,
} from '@logback-ts/core/internal';
import type { LoggingEvent } from '../../event/logging-event.ts';
import { EventPrinter } from './event-printer.ts';

const prettyOptions = {
  terminalOnly: option
    .boolean('Prints this way only on a terminal. A pipe or a file then gets the default pattern.')
    .default(false),
  ansi: option
    .choice('Whether to print colours; auto does on a terminal.', ['always', 'never', 'auto'])
    .default('auto'),
  width: option.integer('The columns to fit. By default those of the terminal, and no limit elsewhere.', {
    min: 20,
  }),
  loggerLength: option
    .integer('The length to which logger names are abbreviated. 0 leaves only the last part.')
    .default(36),
};

/** The options of a `pretty` layout. */
export type PrettyLayoutOptions = OptionsOf<typeof prettyOptions>;

/** The columns that the terminal has now. Some, such as those of containers, report none. */
export function terminalWidth(): number {
  const stream = runtime && (builtin('tty').isatty(1) ? runtime.stdout : runtime.stderr);
  return stream?.columns || Number(environment('COLUMNS')) || Infinity;
}

/** Prints events for a person at a terminal: in colour, with large values and errors laid out below the line. */
export class PrettyLayout extends Component implements Layout<LoggingEvent>, Encoder<LoggingEvent> {
  static override readonly options: Declarations = prettyOptions;
  declare protected readonly settings: SettingsOf<typeof prettyOptions>;
  readonly contentType: string = 'text/plain';
  #destination: Destination | undefined;
  #onTerminal = false;
  #printer: EventPrinter | undefined;
  /** The layout that prints in this one's place, where `terminalOnly` says so. */
  #plain: (Layout<LoggingEvent> & Encoder<LoggingEvent>) | undefined;

  constructor(options?: PrettyLayoutOptions) {
    super(options);
  }

  bind(destination: Destination): void {
    this.#destination = destination;
  }

  doLayout(event: LoggingEvent): string {
    if (this.#plain) return this.#plain.doLayout(event);
    const { ansi, loggerLength, width } = this.settings;
    this.#printer ??= new EventPrinter({ colours: wantsAnsi(ansi, this.#destination), loggerLength });
    const shown = {
      time: event.timestamp,
      level: event.level,
      logger: event.loggerName,
      message: event.message,
      markers: event.markers.map(({ name }) => name),
      ndc: event.ndc,
      fields: { ...event.mdc, ...event.fields },
      error: event.errorData,
    };
    return this.#printer.print(shown, width ?? (this.#onTerminal ? terminalWidth() : Infinity));
  }

  encode(event: LoggingEvent, out: ByteBuffer): void {
    if (this.#plain) this.#plain.encode(event, out);
    else out.writeText(this.doLayout(event));
  }

  protected override onStart(): void {
    const { terminalOnly, ansi } = this.settings;
    const destination = this.#destination;
    this.#onTerminal = destination?.isTerminal() === true;
    this.#printer = this.#plain = undefined;
    const plain = terminalOnly && !this.#onTerminal && this.context.domain.defaultLayout;
    if (!plain) return;
    const description = 'ansi' in plain ? { ...plain, ansi } : plain;
    this.#plain = this.use(
      formatterKind,
      description,
      (part) => destination && part.bind?.(destination),
    ) as never;
  }
}
