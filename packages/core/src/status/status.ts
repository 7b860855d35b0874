/** Something that the logging system says about itself. */
export interface Status {
  readonly level: 'INFO' | 'WARN' | 'ERROR';
  readonly timestamp: number;
  /** Who says it, such as `appender "file"`. */
  readonly origin: string;
  /** What happened, with the error's own message if there was one. */
  readonly message: string;
  readonly error?: unknown;
}

/** Hears each status as it is added. */
export type StatusListener = (status: Status) => void;
