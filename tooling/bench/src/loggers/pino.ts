import { AsyncLocalStorage } from 'node:async_hooks';
import { once } from 'node:events';
import pino from 'pino';
import { createSink } from './sink.ts';
import type { Log, Setting, Subject } from './subject.ts';

/** The buffered settings that are tried. The best one counts. */
export const BUFFERINGS = {
  'sync-4k': { sync: true, minLength: 4096 },
  'sync-16k': { sync: true, minLength: 16_383 },
  'async-4k': { sync: false, minLength: 4096 },
};

/** The options of the `iso` variants, which write the time and the level as we do. */
const ISO = {
  timestamp: pino.stdTimeFunctions.isoTime,
  formatters: { level: (name: string) => ({ level: name.toUpperCase() }) },
};

class PinoLog implements Log {
  readonly #log: pino.Logger;

  constructor(log: pino.Logger) {
    this.#log = log;
  }

  disabled(template: string, text: string, count: number): void {
    this.#log.debug(template as '%s %d', text, count);
  }

  message(template: string, text: string, count: number): void {
    this.#log.info(template as '%s %d', text, count);
  }

  fields(message: string, fields: object): void {
    this.#log.info(fields, message);
  }

  error(message: string, error: Error): void {
    this.#log.warn(error, message);
  }

  with(fields: object): Log {
    return new PinoLog(this.#log.child(fields));
  }
}

/** pino at its fastest: a numeric time and level, no pid or host name, and no redaction. */
export function create(setting: Setting, variant = 'sync-4k', scoped = false): Subject {
  const { descriptor, buffered, setUp } = setting;
  const sink = setUp === 'own appender' ? createSink(setting) : undefined;
  const buffering = variant.replace('iso ', '');
  const storage = new AsyncLocalStorage<object>();
  const destination = pino.destination({
    dest: descriptor,
    ...(buffered ? BUFFERINGS[buffering as keyof typeof BUFFERINGS] : { sync: true }),
  });
  const root = pino(
    {
      base: null,
      ...(variant !== buffering && ISO),
      ...(scoped && { mixin: () => ({ ...storage.getStore() }) }),
    },
    sink ?? destination,
  );
  return {
    template: (before, between) => `${before} %s ${between} %d`,
    logger: (name, bound) => new PinoLog(name ? root.child({ logger: name, ...bound }) : root),
    scope: (values, action) => storage.run(values, action),
    async catchUp() {
      while ((destination as { _writing?: boolean })._writing) await new Promise(setImmediate);
    },
    async finish() {
      sink?.flush();
      const finished = once(destination, 'finish');
      destination.end();
      await finished;
    },
  };
}
