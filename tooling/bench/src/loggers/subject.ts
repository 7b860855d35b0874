/** A JSON format, the default text layout, or a destination that the user has written. */
export type SetUp = 'ecs' | 'gcp' | 'logstash' | 'text' | 'own appender';

/** How a logger is set up for one measurement. */
export interface Setting {
  /** An open file or pipe. */
  readonly descriptor: number;
  /** The file behind the descriptor, unless it is a pipe. */
  readonly file: string | undefined;
  /** Whether lines may wait in memory. If not, each is with the operating system when the call returns. */
  readonly buffered: boolean;
  readonly text: boolean;
  /** Whether our scan for secrets in texts is switched off. */
  readonly unscanned?: boolean | undefined;
  /** A format or destination other than plain JSON to a file. The peers keep their own JSON. */
  readonly setUp?: SetUp | undefined;
}

/** One named logger, through the calls that its own manual recommends. */
export interface Log {
  /** A call below the level. */
  disabled(template: string, text: string, count: number): void;
  message(template: string, text: string, count: number): void;
  fields(message: string, fields: object): void;
  error(message: string, error: Error): void;
  /** A logger that adds fields to each event. Only the loggers that are measured with it have it. */
  with?(fields: object): Log;
}

/** A logging library under measurement. */
export interface Subject {
  /** A message with two placeholders, a text and a number, in this library's syntax. */
  template(before: string, between: string): string;
  /** An empty name stands for the root logger. */
  logger(name: string, bound?: object): Log;
  /** Runs an action with values that each of its events carries, across async calls. */
  scope(values: object, action: () => void): void;
  /** Resolves when an asynchronous destination has no write under way. */
  catchUp?(): Promise<void>;
  /** Resolves when every line is with the operating system. */
  finish(): void | Promise<void>;
}
