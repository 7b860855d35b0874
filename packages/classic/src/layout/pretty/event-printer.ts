// The printer guarantees that logged text cannot steer a terminal or pass for another event: every text goes through
// `terminal-text.ts`, and every line of an event but its first is indented. It gets only data that is redacted already.
import type { Data, DataObject } from '@logback-ts/core';
import { compileDate, type Zone } from '@logback-ts/core/internal';
import type { Level } from '@logback-ts/slf4ts-api';
import { abbreviateToLength } from '../../pattern/abbreviate.ts';
import { ErrorPrinter } from './error-printer.ts';
import { type Palette, paletteOf } from './palette.ts';
import { safeLine, widthOf, wrap } from './terminal-text.ts';
import { ValuePrinter } from './value-printer.ts';

/** What is shown of an event. One that was read from a log may lack any part. */
export interface ShownEvent {
  /** An instant, or the text of a date that gives none. */
  readonly time?: number | string | undefined;
  readonly level?: Level | undefined;
  readonly logger?: string | undefined;
  readonly message?: string | undefined;
  readonly markers?: readonly string[] | undefined;
  readonly ndc?: readonly string[] | undefined;
  readonly fields: DataObject;
  readonly error?: Data | undefined;
}

export interface PrinterOptions {
  readonly colours: boolean;
  /** The length to which logger names are abbreviated. */
  readonly loggerLength?: number;
  readonly zone?: Zone;
}

const INDENT = '    ';
const LEVEL_WIDTH = 7;
/** Logger names are padded to the longest so far, so that messages line up, but not beyond this. */
const MAX_PADDING = 20;
/** With this many columns beside the logger's name, a message that wraps goes on below its own start. */
const HANGING_ROOM = 56;
const MAX_LOGGERS = 1024;
const MINUTE = 60_000;

/** Prints events for a person to read. */
export class EventPrinter {
  readonly #palette: Palette;
  readonly #values: ValuePrinter;
  readonly #errors: ErrorPrinter;
  readonly #levels = new Map<Level | undefined, string>();
  readonly #loggerLength: number;
  readonly #loggers = new Map<string, { text: string; width: number }>();
  #loggerWidth = 0;
  readonly #formatDay: (time: number) => string;
  readonly #formatMinute: (time: number) => string;
  #minute = NaN;
  #minuteText = '';

  constructor({ colours, loggerLength = 36, zone }: PrinterOptions) {
    const palette = (this.#palette = paletteOf(colours));
    this.#values = new ValuePrinter(palette, (error, label, indent) =>
      this.#errors.print(error, label, indent),
    );
    this.#errors = new ErrorPrinter(palette, this.#values);
    this.#loggerLength = loggerLength;
    this.#formatDay = compileDate('yyyy-MM-dd ', { zone }).format;
    this.#formatMinute = compileDate('HH:mm:', { zone }).format;
    for (const level of ['TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL'] as const)
      this.#levels.set(level, palette[level](` ${level.padEnd(5)} `));
  }

  /** The lines of an event, fitted to `width` columns. With no limit, nothing is wrapped. */
  print(event: ShownEvent, width: number = Infinity): string {
    const { time, level, logger, message = '', markers, ndc, error } = event;
    const palette = this.#palette;
    let text = '';
    let used = 0;
    if (time !== undefined) {
      const shown = typeof time === 'number' ? this.#time(time) : safeLine(time);
      text = `${palette.faint(shown)} `;
      used = shown.length + 1;
    }
    if (level !== undefined) {
      text += `${this.#levels.get(level)} `;
      used += LEVEL_WIDTH + 1;
    }
    if (logger) {
      const name = this.#logger(logger);
      const padding = Math.max(this.#loggerWidth - name.width, 0) + 2;
      text += name.text + ' '.repeat(padding);
      used += name.width + padding;
    }

    const hangs = width < Infinity && width - used >= HANGING_ROOM && used > INDENT.length;
    const hanging = hangs ? ' '.repeat(used) : INDENT;
    const lines = wrap(message, width - used, width - hanging.length);
    const paint = level === 'TRACE' ? palette.faint : undefined;
    for (let i = 0; i < lines.length; i++)
      text += (i > 0 ? `\n${hanging}` : '') + (paint ? paint(lines[i]!) : lines[i]!);
    if (width < Infinity) used = (lines.length > 1 ? hanging.length : used) + widthOf(lines.at(-1)!);

    if (markers?.length || ndc?.length) {
      const names = (markers ?? []).map((name) => `#${name}`);
      const tags = safeLine([...names, ...(ndc?.length ? [`[${ndc.join(' > ')}]`] : [])].join(' '));
      const fits = used + 1 + widthOf(tags) <= width;
      text += (fits ? ' ' : `\n${hanging}`) + palette.tag(tags);
      used = (fits ? used + 1 : hanging.length) + widthOf(tags);
    }
    this.#values.width = width;
    text += this.#values.fields(event.fields, used, INDENT, hanging);
    return error === undefined ? text : text + this.#errors.print(error, '', INDENT);
  }

  /** The time of day, after the date unless that is today's. */
  #time(time: number): string {
    const minute = Math.floor(time / MINUTE);
    if (minute !== this.#minute) {
      const day = this.#formatDay(time);
      this.#minute = minute;
      this.#minuteText = (day === this.#formatDay(Date.now()) ? '' : day) + this.#formatMinute(time);
    }
    const digits = String(100_000 + Math.floor(time - minute * MINUTE));
    return `${this.#minuteText}${digits.slice(1, 3)}.${digits.slice(3)}`;
  }

  #logger(logger: string): { text: string; width: number } {
    let name = this.#loggers.get(logger);
    if (name) return name;
    const shown = safeLine(abbreviateToLength(logger, this.#loggerLength));
    name = { text: this.#palette.logger(shown), width: widthOf(shown) };
    if (name.width <= MAX_PADDING) this.#loggerWidth = Math.max(this.#loggerWidth, name.width);
    if (this.#loggers.size >= MAX_LOGGERS) this.#loggers.clear();
    this.#loggers.set(logger, name);
    return name;
  }
}
