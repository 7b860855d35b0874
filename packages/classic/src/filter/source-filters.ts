import type { Declarations, Extensible, OptionsOf, SettingsOf } from '@logback-ts/core';
import {
  type Matcher,
  MatchFilter,
  needCallerData,
  operatorOption,
  option,
  replyOptions,
  type Site,
} from '@logback-ts/core/internal';
import type { LoggingEvent } from '../event/logging-event.ts';
import type { StackFrame } from '../event/stack-frame.ts';

const loggerOptions = {
  logger: option.list(option.string('The names of the loggers that match.')).required(),
  descendants: option.boolean('Whether the loggers below them match too.').default(true),
  ...replyOptions,
};

/** Matches the events of some loggers. */
export class LoggerFilter extends MatchFilter<LoggingEvent> {
  static override readonly options: Declarations = loggerOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof loggerOptions>;

  constructor(options: OptionsOf<typeof loggerOptions>) {
    super(options);
  }

  protected matcher(): Matcher<LoggingEvent> {
    const { logger, descendants } = this.settings;
    const names = logger.map((name) => (/^(root)?$/i.test(name) ? 'ROOT' : name));
    const prefixes = descendants ? names.map((name) => (name === 'ROOT' ? '' : `${name}.`)) : [];
    return ({ loggerName }) =>
      names.includes(loggerName) || prefixes.some((prefix) => loggerName.startsWith(prefix));
  }
}

const locationOptions = {
  file: option.string('The file of the call: its name, or the last parts of its path.'),
  line: option.integer('The line of the call.'),
  method: option.string('The function that makes the call, alone or as Class.method.'),
  operator: operatorOption,
  ...replyOptions,
};

const slashed = (path: string): string => `/${path.replaceAll('\\', '/').replace(/^\.?\//, '')}`;

/** Matches the events that are logged at a place in the code. It costs a stack trace for each event. */
export class LocationFilter extends MatchFilter<LoggingEvent> {
  static override readonly options: Declarations = locationOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof locationOptions>;
  #releaseCaller: (() => void) | undefined;

  /** Checks that there is something to compare. */
  static validate({ file, line, method }: SettingsOf<typeof locationOptions>, site: Site): boolean {
    if ((file ?? line ?? method) !== undefined) return true;
    site.error('a location filter needs a "file", a "line" or a "method"');
    return false;
  }

  constructor(options: OptionsOf<typeof locationOptions>) {
    super(options);
  }

  protected matcher(): Matcher<LoggingEvent> {
    const { file, line, method, operator } = this.settings;
    const tests: ((frame: StackFrame) => boolean)[] = [];
    const [ending, name] = [slashed(file ?? ''), method?.replace('::', '.')];
    if (file !== undefined) tests.push((frame) => slashed(frame.file).endsWith(ending));
    if (line !== undefined) tests.push((frame) => frame.line === line);
    if (name !== undefined)
      tests.push((frame) => frame.method === name || `${frame.className}.${frame.method}` === name);
    this.#releaseCaller = needCallerData(this.context);
    return (event) => {
      if (event.isQuery) return undefined;
      const { caller } = event;
      return !!caller && tests[operator === 'and' ? 'every' : 'some']((test) => test(caller));
    };
  }

  protected override stopBase(): void {
    this.#releaseCaller?.();
  }
}
