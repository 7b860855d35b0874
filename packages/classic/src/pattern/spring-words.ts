import {
  entryText,
  environment,
  type Word,
  type WordContext,
  type Words,
  wrap,
} from '@logback-ts/core/internal';
import type { LoggingEvent } from '../event/logging-event.ts';

type Create = Word<LoggingEvent>['create'];

/** Reads a variable of the configuration or the environment. `APPLICATION_NAME` is also `SPRING_APPLICATION_NAME`. */
function variable(context: WordContext, name: string): () => string {
  const outside = environment(name) ?? environment(`SPRING_${name}`) ?? '';
  return () => {
    const { properties, values } = context;
    const value = properties.get(name) ?? outside;
    return value && (values.isSecret(name, value) ? values.replacement : values.text(value));
  };
}

const bracketed = (text: string): string => text && `[${text}] `;

/** `%esb`: what it wraps, or else the variable that it names, in square brackets unless it is empty. */
const enclosed: Create = ([name], { body, context }) => {
  const fallback = name ? variable(context, name) : () => '';
  const enclose = wrap(body, (text) => bracketed(text || fallback()), name ? 'origin' : 'never');
  return { ...enclose, trusted: body.trusted && !name };
};

/** `%correlationId{traceId(32),spanId(16)}`: MDC values, each padded to its width. The active span stands in for those two. */
const correlationId: Create = (options, { problem }) => {
  const parts = (options.join() || 'traceId(32),spanId(16)').split(',').flatMap((part) => {
    const [, key, width] = /^\s*(.+?)\((\d{1,3})\)\s*$/.exec(part) ?? [];
    if (key === undefined) problem(`needs names with widths, such as traceId(32), not "${part}"`);
    return key === undefined ? [] : { key, width: Number(width) };
  });
  return (event) => {
    const values = parts.map(
      ({ key }) =>
        entryText(event.mdc, key) ?? (key === 'traceId' || key === 'spanId' ? event.span?.[key] : '') ?? '',
    );
    const separator = values.some((value) => value !== '') ? '-' : ' ';
    return `[${values.map((value, i) => value.padEnd(parts[i]!.width)).join(separator)}] `;
  };
};

const applicationName: Create = (_options, { context }) => {
  const name = variable(context, 'APPLICATION_NAME');
  return { format: () => bracketed(name()), varies: 'origin' };
};

/** Spring Boot's words, except its colours and errors. logback's dialect and log4j 2's both have them. */
export const springWords: Words<LoggingEvent> = [
  { names: ['correlationId'], create: correlationId },
  { names: ['esb'], wraps: 'optionally', create: enclosed },
  { names: ['applicationName'], create: applicationName },
];
