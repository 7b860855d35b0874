import type { DataObject } from '@logback-ts/core';
import {
  builtin,
  dateConverter,
  entryText,
  findWord,
  literal,
  ofTime,
  runtime,
  sharedWords,
  suggest,
  wholeNumber,
  type Word,
  type Words,
} from '@logback-ts/core/internal';
import type { Marker } from '@logback-ts/slf4ts-api';
import { parseThreshold, SEVERITIES } from '../event/levels.ts';
import type { LoggingEvent } from '../event/logging-event.ts';
import { ndcText } from '../event/ndc.ts';
import { log4j2Abbreviator } from './abbreviate.ts';
import { callerWords, locationWord } from './caller-words.ts';
import { log4j2ColourWords } from './colour-words.ts';
import { log4j2ErrorWords } from './error-words.ts';
import {
  type Abbreviation,
  logger,
  markers,
  message,
  ofLevel,
  relative,
  sequenceNumber,
  thread,
} from './event-words.ts';
import { mdcValue } from './key-value-words.ts';
import { springWords } from './spring-words.ts';

type Create = Word<LoggingEvent>['create'];

const abbreviation: Abbreviation = (option = '') => log4j2Abbreviator(option.trim());

/** `WARN=Careful, length=1, lowerCase=true`. A level with a label is neither cut nor lowered. */
const level: Create = ([option = ''], { problem, warn }) => {
  const labels: Record<string, string> = {};
  let length: number | undefined;
  let lowerCase = false;
  for (const entry of option.split(',').filter((text) => text.trim() !== '')) {
    const [key = '', value, ...extra] = entry.split('=').map((part) => part.trim());
    const name = parseThreshold(key);
    if (!value || extra.length > 0) warn(`"${entry.trim()}" is not of the form name=value`);
    else if (key.toLowerCase() === 'length') length = wholeNumber(value, 'a length', problem);
    else if (key.toLowerCase() === 'lowercase') lowerCase = value.toLowerCase() === 'true';
    else if (name) labels[name] = value;
    else warn(`unknown option "${key}"${suggest(key, ['length', 'lowerCase', ...Object.keys(SEVERITIES)])}`);
  }
  return ofLevel((name) => labels[name] ?? (lowerCase ? name.toLowerCase() : name).slice(0, length));
};

/** As Java prints a map. Absent keys are left out. */
const mapText = (values: DataObject, keys = Object.keys(values).sort()): string =>
  `{${keys
    .filter((key) => Object.hasOwn(values, key))
    .map((key) => `${key}=${entryText(values, key)}`)
    .join(', ')}}`;

const mdc: Create = ([option]) => {
  if (option !== undefined && option.indexOf(',') <= 0) return mdcValue(option);
  const keys = option?.split(',').map((key) => key.trim());
  return (event) => mapText(event.mdc, keys);
};

/** An event's fields stand for the entries of a map message. */
const map: Create = ([key]) =>
  key === undefined
    ? ({ fields }) => (Object.keys(fields).length > 0 ? mapText(fields) : '')
    : ({ fields }) => entryText(fields, key) ?? '';

const markerText = ({ name, references }: Marker): string =>
  references.length > 0 ? `${name}[ ${references.map(markerText).join(', ')} ]` : name;

const alsoAs = (name: string, alias: string): Word<LoggingEvent> => ({
  ...findWord(sharedWords as Words<LoggingEvent>, name)!,
  names: [name, alias],
});

/** The words of log4j 2's dialect. */
export const log4j2Words: Words<LoggingEvent> = [
  { names: ['date', 'd'], create: (options, site) => dateConverter(options, site, undefined, 'log4j2') },
  { names: ['level', 'p'], create: level },
  { names: ['logger', 'c'], create: logger(abbreviation, '') },
  { names: ['message', 'msg', 'm'], create: message },
  { names: ['thread', 'threadName', 'tn', 't'], create: thread },
  {
    // Java counts its main thread as 1, and Node as 0.
    names: ['threadId', 'tid', 'T'],
    create: () => literal(String((runtime ? builtin('worker_threads').threadId : 0) + 1)),
  },
  { names: ['threadPriority', 'tp'], create: () => literal('5') },
  { names: ['relative', 'r'], create: relative },
  { names: ['nano', 'N'], create: () => ofTime(({ timestamp }) => `${timestamp}000000`) },
  { names: ['mdc', 'MDC', 'X'], create: mdc },
  { names: ['ndc', 'NDC', 'x'], create: () => (event) => `[${ndcText(event, ', ')}]` },
  { names: ['map', 'MAP', 'K'], create: map },
  { names: ['marker'], create: markers(markerText) },
  { names: ['markerSimpleName'], create: markers(({ name }) => name) },
  { names: ['sequenceNumber', 'sn'], create: sequenceNumber },
  { names: ['endOfBatch'], create: () => literal('false') },
  { names: ['fqcn'], create: () => literal('@logback-ts/slf4ts-api.Logger') },
  alsoAs('uuid', 'u'),
  alsoAs('repeat', 'R'),
  ...callerWords(abbreviation),
  locationWord('location', 'l'),
  ...log4j2ErrorWords,
  ...log4j2ColourWords,
  // In this dialect the option of `%esb` is always a pattern.
  { ...findWord(springWords, 'esb')!, wraps: true },
  ...springWords,
  ...(sharedWords as Words<LoggingEvent>),
];
