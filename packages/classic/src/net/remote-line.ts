import type { Data, DataObject } from '@logback-ts/core';
import { isPlainObject } from '@logback-ts/core/internal';
import type { Level } from '@logback-ts/slf4ts-api';
import { parseThreshold } from '../event/levels.ts';
import type { PlainEvent } from './revived-event.ts';

const MAX_NAME = 1024;
const MAX_ITEMS = 100;
/** The last millisecond of the year 9999, which every date format can print. */
const MAX_TIME = 253_402_300_799_999;

const texts = (data: Data | undefined): string[] =>
  Array.isArray(data) ? data.filter((item) => typeof item === 'string').slice(0, MAX_ITEMS) : [];

function levelOf(data: Data | undefined): Level {
  const level = typeof data === 'string' ? parseThreshold(data) : undefined;
  if (!level || level === 'ALL' || level === 'OFF') throw new Error('its "level" is none of TRACE to FATAL');
  return level;
}

function timeOf(data: Data | undefined): number {
  const time = typeof data === 'string' ? Date.parse(data) : data === undefined ? Date.now() : data;
  if (typeof time === 'number' && time >= 0 && time <= MAX_TIME) return Math.floor(time);
  throw new Error('its "time" is neither ISO 8601 nor milliseconds');
}

/**
 * Reads a line of the `json` encoder's default format. That format mixes the MDC with the fields, so `mdcKeys`
 * says which go back. Throws an error that names the fault, and never quotes the line.
 */
export function parseRemoteLine(line: string, mdcKeys: readonly string[]): PlainEvent {
  let data: unknown;
  try {
    data = JSON.parse(line);
  } catch {
    throw new Error('it is not JSON');
  }
  if (!isPlainObject(data)) throw new Error('it is not a JSON object');
  const { time, level, logger = 'remote', message = '', markers, ndc, error, ...rest } = data as DataObject;
  if (typeof message !== 'string') throw new Error('its "message" is not a text');
  if (typeof logger !== 'string' || logger.length > MAX_NAME) {
    throw new Error(`its "logger" is not a text of at most ${MAX_NAME} characters`);
  }
  const pick = (inMdc: boolean): DataObject =>
    Object.fromEntries(Object.entries(rest).filter(([key]) => mdcKeys.includes(key) === inMdc));
  return {
    ...{ time: timeOf(time), level: levelOf(level), logger, message, error },
    ...{ markers: texts(markers), ndc: texts(ndc), mdc: pick(true), fields: pick(false) },
  };
}
