import type { Data } from '@logback-ts/core';
import { dataToText } from '@logback-ts/core/internal';
import { parseThreshold, SEVERITIES, unknownLevel } from '../event/levels.ts';
import type { LoggingEvent } from '../event/logging-event.ts';
import { checkNames, HttpError } from './http.ts';
import { MAX_RECENT } from './recent-events.ts';

/** Which events a viewer asks for. */
export interface EventQuery {
  /** The id of the last event that it has. */
  readonly after: number | undefined;
  /** How many of the kept events it wants, counted from the latest. */
  readonly limit: number;
  matches(event: LoggingEvent): boolean;
}

type Test = (event: LoggingEvent) => boolean;

function holdsText(data: Data | undefined, text: string): boolean {
  if (data == null) return false;
  if (typeof data !== 'object') return String(data).toLowerCase().includes(text);
  return Object.values(data).some((value) => holdsText(value, text));
}

// Each reads only redacted views, or a filter could be used to guess a secret.
const FILTERS: Readonly<Record<string, (given: string) => Test>> = {
  level(given) {
    const level = parseThreshold(given);
    if (!level) throw new HttpError(400, unknownLevel(given));
    return ({ severity }) => severity >= SEVERITIES[level];
  },
  logger: (name) => (event) => name.toUpperCase() === 'ROOT' || `${event.loggerName}.`.startsWith(`${name}.`),
  text(given) {
    const text = given.toLowerCase();
    return ({ message, fields, errorData = null, markers }) =>
      holdsText([message, fields, errorData, markers.map(({ name }) => name)], text);
  },
  mdc(given) {
    const at = given.indexOf('=');
    const [key, wanted] = [given.slice(0, at), given.slice(at + 1)];
    return ({ mdc }) =>
      Object.entries(mdc).some(([name, value]) => {
        const text = dataToText(value);
        return text === given || (at >= 0 && name === key && text === wanted);
      });
  },
};

function readCount(query: URLSearchParams, name: string): number | undefined {
  const text = query.get(name);
  if (text && !/^\d{1,15}$/.test(text)) throw new HttpError(400, `"${name}" must be a whole number`);
  return text ? Number(text) : undefined;
}

export function readEventQuery(query: URLSearchParams): EventQuery {
  checkNames('parameter', query.keys(), [...Object.keys(FILTERS), 'after', 'limit']);
  const tests = [...query].flatMap(([name, given]) => (given && FILTERS[name]?.(given)) || []);
  return {
    after: readCount(query, 'after'),
    limit: readCount(query, 'limit') ?? MAX_RECENT,
    matches: (event) => tests.every((test) => test(event)),
  };
}
