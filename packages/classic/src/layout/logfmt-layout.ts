import type { Data, Declarations, Layout } from '@logback-ts/core';
import { Component, dataToText } from '@logback-ts/core/internal';
import type { LoggingEvent } from '../event/logging-event.ts';
import { ndcText } from '../event/ndc.ts';
import { errorText } from '../pattern/error-text.ts';

const RESERVED = ['time', 'level', 'logger', 'msg', 'markers', 'ndc', 'error', 'stack'];
const UNSAFE = /[\s"=\\\p{Cc}]/gu;

function pair([key, value]: readonly [string, Data]): string {
  const text = dataToText(value);
  return `${key}=${text === '' || text.search(UNSAFE) >= 0 ? JSON.stringify(text) : text}`;
}

/** Prints each event as one line of `key=value` pairs. */
export class LogfmtLayout extends Component implements Layout<LoggingEvent> {
  static override readonly options: Declarations = {};
  readonly contentType: string = 'text/plain';

  doLayout(event: LoggingEvent): string {
    const { markers, ndc, errorData } = event;
    const pairs = new Map<string, Data>([
      ['time', new Date(event.timestamp).toISOString()],
      ['level', event.level.toLowerCase()],
      ['logger', event.loggerName],
      ['msg', event.message],
    ]);
    if (markers.length > 0) pairs.set('markers', markers.map(({ name }) => name).join(','));
    if (ndc.length > 0) pairs.set('ndc', ndcText(event));
    for (const [name, value] of Object.entries({ ...event.mdc, ...event.fields })) {
      let key = name.replace(UNSAFE, '_') || '_';
      while (pairs.has(key) || RESERVED.includes(key)) key = `_${key}`;
      pairs.set(key, value);
    }
    if (errorData) {
      pairs.set('error', [errorData.type, errorData.message].filter(Boolean).join(': '));
      pairs.set('stack', errorText(errorData).trimEnd());
    }
    return `${[...pairs].map(pair).join(' ')}\n`;
  }
}
