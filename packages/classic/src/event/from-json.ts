import type { Context, Data } from '@logback-ts/core';
import { getMarker } from '@logback-ts/slf4ts-api';
import { parseThreshold, SEVERITIES } from './levels.ts';
import { LoggingEvent } from './logging-event.ts';
import { makeRecord } from './record.ts';
import { reviveError } from './revive-error.ts';

const isTexts = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

/**
 * The event that a line of the `json` encoder stands for; nothing if it is no such line. The line does not
 * tell the MDC from the fields, so its other keys are both.
 */
export function eventFromJson(context: Context, line: Record<string, unknown>): LoggingEvent | undefined {
  const { time, level: name, logger = '', message, markers = [], ndc = [], error, ...fields } = line;
  const level = parseThreshold(name);
  const timestamp = typeof time === 'string' && /^\d{4}-\d\d-\d\dT/.test(time) ? Date.parse(time) : NaN;
  if (!level || level === 'ALL' || level === 'OFF' || Number.isNaN(timestamp)) return undefined;
  if (typeof logger !== 'string' || typeof message !== 'string' || !isTexts(markers) || !isTexts(ndc))
    return undefined;
  const record = makeRecord({
    level,
    loggerName: logger,
    template: message,
    markers: markers.map((marker) => getMarker(marker)),
    ndc,
    fields,
    mdc: fields,
    error: reviveError(error as Data, { withCauses: true }),
  });
  return new LoggingEvent(context, record, timestamp, SEVERITIES[level], -1);
}
