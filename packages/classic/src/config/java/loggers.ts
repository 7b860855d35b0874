import type { Position } from '@logback-ts/core/internal';
import {
  type Bean,
  type Draft,
  emptyDraft,
  Placed,
  type Translator,
  unlessEmpty,
} from '@logback-ts/core/internal/java';
import { splitOutsideBraces } from './entries.ts';

const BARE_PATTERN = '%d %-5level %logger - %msg%n%nopex';

/** What one element or line says about a logger. */
export interface LoggerDraft {
  readonly level?: Placed<string | undefined>;
  readonly additivity?: Placed<string>;
  readonly appenders?: readonly Placed[];
  readonly filters?: readonly Placed[];
}

/** A logger's level, which holds nothing if it says that the level is inherited. */
export function loggerLevel(
  bean: Bean,
  level: Placed<string> | undefined,
): Placed<string | undefined> | undefined {
  if (!level) return undefined;
  const inherited = /^(inherited|null|)$/i.test(bean.translator.variables.peek(level).trim());
  return inherited ? level.map(() => undefined) : level;
}

/** A properties file's `LEVEL, appender, appender`. A variable stays one, unless it holds several of the parts. */
export function readDefinition(bean: Bean, definition: Placed<string>): LoggerDraft {
  const { translator } = bean;
  const written = splitOutsideBraces(definition, ',');
  const now = (part: Placed<string>): string => translator.variables.peek(part).trim();
  const [level, ...names] = written.flatMap((part) =>
    now(part).includes(',')
      ? bean
          .value(part)!
          .split(',')
          .map((name) => part.map(() => name.trim()))
      : part,
  );
  return {
    level: loggerLevel(
      bean,
      level?.map((name) => name.replace(/#org\.apache\.log4j\.Level$/, '')),
    ),
    appenders: names.filter((name) => now(name) !== '').map((name) => translator.reference(name)),
  };
}

/** The loggers of a Java file. Where one is named twice, the last level counts. */
export class Loggers {
  readonly #byName = new Map<string, Placed<LoggerDraft>>();

  readonly #repeats: 'add' | 'replace';

  /** Takes what the appenders of a logger that is named again do to its earlier ones. */
  constructor(repeats: 'add' | 'replace') {
    this.#repeats = repeats;
  }

  get hasRoot(): boolean {
    return this.#byName.has('');
  }

  /** Adds to a logger. The root's name is empty, or `root`. */
  add(name: string, position: Position, draft: LoggerDraft): void {
    const key = name.toLowerCase() === 'root' ? '' : name;
    const earlier = this.#byName.get(key)?.value ?? {};
    const before: LoggerDraft = this.#repeats === 'add' ? earlier : { level: earlier.level };
    const joined = (list: 'appenders' | 'filters'): Placed[] | undefined =>
      unlessEmpty([...(before[list] ?? []), ...(draft[list] ?? [])]);
    const merged = {
      level: draft.level ?? before.level,
      additivity: key === '' ? undefined : (draft.additivity ?? before.additivity),
      appenders: joined('appenders'),
      filters: joined('filters'),
    };
    this.#byName.set(key, new Placed(merged, position));
  }

  /** The `root` and `loggers` of the model. A root whose appenders were all left out gets the console. */
  keys({ appenders }: Translator): Draft {
    const root = this.#byName.get('');
    const console = appenders.consoleInPlaceOf(root?.value.appenders ?? [], 'the root logger', BARE_PATTERN);
    if (console) this.add('', root?.position ?? console.position, { ...root?.value, appenders: [console] });
    const loggers = emptyDraft();
    for (const [name, logger] of this.#byName) {
      const { level, ...others } = logger.value;
      if (name !== '') loggers[name] = level?.value !== undefined && !unlessEmpty(others) ? level : logger;
    }
    return { root: this.#byName.get(''), loggers: unlessEmpty(loggers) };
  }
}
