import { type ClassicLogger, LoggerContext } from '@logback-ts/classic';
import { inspectFile } from '@logback-ts/classic/internal';
import { MDC } from '@logback-ts/slf4ts-api';
import { expect } from 'vitest';
import { Folder, linesOf } from './application.ts';

/** Logs one error that has an MDC, fields and an exception. */
export function admit(log: ClassicLogger): void {
  const error = Object.assign(new Error('no bed'), { stack: 'Error: no bed\n    at admit (ward.js:1:1)' });
  MDC.run({ request: 'r-1', patient: 'P-4711' }, () =>
    log.error('admitted {}', 7, { ward: 'B', illness: 'flu' }, error),
  );
}

/** A configuration file of Java's, in which OUT stands for the path of a log file. */
export class JavaFile {
  readonly folder: Folder;
  readonly path: string;

  constructor(name: string, text: string, others: Readonly<Record<string, string>> = {}) {
    this.folder = new Folder(others);
    this.path = this.folder.write(name, text.replaceAll('OUT', this.folder.path('out')));
  }

  get model(): unknown {
    return inspectFile(this.path).model;
  }

  /** What `check` reports, each as its severity and its message. */
  get problems(): string[] {
    return inspectFile(this.path).problems.map(({ severity, message }) => `${severity} ${message}`);
  }

  /** Logs by the file and then by its translation, each in a context of its own. */
  async run(play: (log: ClassicLogger) => unknown = admit): Promise<void> {
    const translation = this.folder.write('translation.json', JSON.stringify(this.model));
    for (const path of [this.path, translation]) {
      const context = new LoggerContext();
      context.status.subscribe(() => {});
      context.configure(path);
      play(context.getLogger('clinic.desk'));
      await context.stop();
    }
  }

  /** The lines in OUT after `run`. The translation must have written the same, except for times and counters. */
  async lines(play?: (log: ClassicLogger) => unknown): Promise<string[]> {
    await this.run(play);
    const lines = linesOf(this.folder.read('out'));
    const [own, translated] = [lines.slice(0, lines.length / 2), lines.slice(lines.length / 2)];
    const withoutTimes = (all: string[]): string =>
      all.join('\n').replace(/\d[\d:.,T-]{8,}|"(sequenceNumber|nanoseconds)":\d+/g, '');
    expect(withoutTimes(translated)).toBe(withoutTimes(own));
    return own;
  }
}

/** A logback.xml whose root has one appender. `before` goes in front of that. */
export const logbackFile = (type: string, body: string, before = ''): JavaFile =>
  new JavaFile(
    'logback.xml',
    `<configuration>${before}<appender name="a" class="${type}">${body}</appender>
      <root level="INFO"><appender-ref ref="a"/></root></configuration>`,
  );

/** A log4j2.xml whose root has the appender named `a`. */
export const log4j2File = (appenders: string, others?: Readonly<Record<string, string>>): JavaFile =>
  new JavaFile(
    'log4j2.xml',
    `<Configuration><Appenders>${appenders}</Appenders>
      <Loggers><Root level="info"><AppenderRef ref="a"/></Root></Loggers></Configuration>`,
    others,
  );

/** A log4j.properties whose root has one appender, with options such as `File=OUT`. */
export const log4j1File = (type: string, options: readonly string[], name = 'log4j.properties'): JavaFile =>
  new JavaFile(
    name,
    [
      'log4j.rootLogger=INFO, a',
      `log4j.appender.a=${type}`,
      ...options.map((line) => `log4j.appender.a.${line}`),
    ].join('\n'),
  );
