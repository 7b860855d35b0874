import {
  type Converter,
  dataToText,
  entryText,
  type ValueRules,
  type Words,
} from '@logback-ts/core/internal';
import type { LoggingEvent } from '../event/logging-event.ts';
import { PairWriter } from './pair-writer.ts';

const QUOTES: Readonly<Record<string, string>> = { NONE: '', SINGLE: "'", DOUBLE: '"' };
const MASK = 'XXX';

function keyValuePairs(quote = '"', masked: readonly string[] = []): Converter<LoggingEvent> {
  const mask = (name: string): string | undefined => (masked.includes(name) ? MASK : undefined);
  const format = ({ fields }: LoggingEvent): string =>
    Object.keys(fields)
      .map((name) => `${name}=${quote}${mask(name) ?? dataToText(fields[name]!)}${quote}`)
      .join(' ');
  const pairs = new PairWriter({
    before: (name) => `${name}=${quote}`,
    after: `${quote} `,
    mask,
    writeString: (out, text) => out.writeText(text),
  });
  return {
    format,
    write(event, out) {
      const { boundFields, fields } = event.record;
      if (fields === undefined && boundFields === undefined) return;
      const start = out.length;
      if (!pairs.write(out, event.context.values, undefined, boundFields, fields))
        out.writeText(format(event));
      else if (out.length > start) out.length--;
    },
  };
}

/** logback's `%kvp` and `%maskedKvp`. */
export const keyValueWords: Words<LoggingEvent> = [
  {
    names: ['kvp'],
    create([style = 'DOUBLE'], { warn }) {
      const quote = QUOTES[style.toUpperCase()];
      if (quote === undefined) warn(`unknown quoting "${style}"; use DOUBLE, SINGLE or NONE`);
      return keyValuePairs(quote);
    },
  },
  {
    names: ['maskedKvp'],
    create(options) {
      const quote = QUOTES[options[0]?.toUpperCase() ?? ''];
      return keyValuePairs(quote, quote === undefined ? options : options.slice(1));
    },
  },
];

/** One value of the MDC. A text that no rule would change is written as it was put, with no safe copy of the MDC. */
export function mdcValue(key: string, fallback = ''): Converter<LoggingEvent> {
  const format = (event: LoggingEvent): string => entryText(event.mdc, key) ?? fallback;
  let judgedBy: ValueRules | undefined;
  let isOrdinary = false;
  return {
    format,
    write(event, out) {
      const rules = event.context.values;
      if (rules !== judgedBy) {
        judgedBy = rules;
        isOrdinary = rules.paths === undefined && !rules.isSecret(key);
      }
      const value = event.record.mdc[key];
      if (value === undefined) out.writeText(fallback);
      else
        out.writeText(
          typeof value === 'string' && isOrdinary && rules.isPlain(value) ? value : format(event),
        );
    },
  };
}
