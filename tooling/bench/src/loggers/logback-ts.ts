import { configure, flush, type LoggingEvent } from '@logback-ts/classic';
import { getLogger, type Logger, MDC } from '@logback-ts/slf4ts-api';
import { createSink } from './sink.ts';
import type { Log, Setting, Subject } from './subject.ts';

class OurLog implements Log {
  readonly #log: Logger;

  constructor(log: Logger) {
    this.#log = log;
  }

  disabled(template: string, text: string, count: number): void {
    this.#log.debug(template, text, count);
  }

  message(template: string, text: string, count: number): void {
    this.#log.info(template, text, count);
  }

  fields(message: string, fields: object): void {
    this.#log.info(fields, message);
  }

  /** At ERROR, buffering is given up for safety, which the others do not do. WARN keeps durability equal. */
  error(message: string, error: Error): void {
    this.#log.warn(message, error);
  }

  with(fields: object): Log {
    return new OurLog(this.#log.with(fields));
  }
}

/** An appender as a user would write it, with the same destination as pino gets. */
async function ownAppender(setting: Setting): Promise<object> {
  const { AppenderBase } = await import('@logback-ts/core');
  const sink = createSink(setting);
  return new (class extends AppenderBase<LoggingEvent> {
    protected append(event: LoggingEvent): void {
      sink.write(this.layout.doLayout(event));
    }

    override flush(): void {
      sink.flush();
    }
  })({ layout: { type: 'json' } });
}

function builtInAppender({ file, buffered, text, setUp }: Setting): object {
  const json = { encoder: { type: 'json', ...(setUp && { format: setUp }) } };
  const format = text ? { pattern: '%d %-5level %logger - %msg %kvp%n' } : setUp === 'text' ? {} : json;
  return { ...(file ? { type: 'file', file } : { type: 'console' }), ...format, immediateFlush: !buffered };
}

/** This product with its defaults, redaction included. */
export async function create(setting: Setting): Promise<Subject> {
  const out = setting.setUp === 'own appender' ? await ownAppender(setting) : builtInAppender(setting);
  const redact = setting.unscanned ? { redact: { scan: false } } : {};
  configure({ ...redact, appenders: { out: out as never }, root: { level: 'info', appenders: ['out'] } });
  return {
    template: (before, between) => `${before} {} ${between} {}`,
    logger: (name, bound) => new OurLog(bound ? getLogger(name).with(bound) : getLogger(name)),
    scope: (values, action) => MDC.run(values, action),
    finish: flush,
  };
}
