import { coreWords, mdcWord, splitDefault, type Word, type Words } from '@logback-ts/core/internal';
import type { Marker } from '@logback-ts/slf4ts-api';
import type { LoggingEvent } from '../event/logging-event.ts';
import { abbreviateToLength } from './abbreviate.ts';
import { callerStackWord, callerWords, locationWord } from './caller-words.ts';
import { logbackColourWords } from './colour-words.ts';
import { details } from './details.ts';
import { logbackErrorWords } from './error-words.ts';
import {
  type Abbreviation,
  logger,
  markers,
  message,
  ndc,
  ofLevel,
  relative,
  sequenceNumber,
  thread,
} from './event-words.ts';
import { keyValueWords, mdcValue } from './key-value-words.ts';
import { springWords } from './spring-words.ts';

type Create = Word<LoggingEvent>['create'];

const abbreviation: Abbreviation = (option, { warn }) => {
  if (option !== undefined && /^\+?\d+$/.test(option))
    return (name) => abbreviateToLength(name, Number(option));
  if (option !== undefined && !/^-\d+$/.test(option)) {
    warn(`needs a length as a whole number, not "${option}"; rules such as {1.} are log4j 2's`);
  }
  return (name) => name;
};

const level: Create = (options, { warn }) => {
  if (options.length > 0) warn("has options only in log4j 2's dialect");
  return ofLevel((name) => name);
};

const markerText = ({ name, references }: Marker): string =>
  references.length > 0 ? `${name} [ ${references.map((other) => other.name).join(', ')} ]` : name;

const mdc: Create = (options, site) =>
  options[0] === undefined
    ? (mdcWord.create as Create)(options, site)
    : mdcValue(...splitDefault(options[0]));

/** Counts the lines of one layout. It starts at the time, so that a restart does not repeat its numbers. */
const localSequenceNumber: Create = () => {
  let next = Date.now();
  return { format: () => String(next++), trusted: true };
};

/** The words of logback's dialect. */
export const logbackWords: Words<LoggingEvent> = [
  { names: ['level', 'le', 'p'], create: level },
  { names: ['logger', 'lo', 'c'], create: logger(abbreviation) },
  { names: ['message', 'msg', 'm'], create: message },
  { names: ['thread', 't'], create: thread },
  { names: ['relative', 'r'], create: relative },
  { names: ['marker'], create: markers(markerText) },
  { ...mdcWord, create: mdc },
  { names: ['ndc', 'x'], create: ndc },
  { names: ['details'], label: () => undefined, create: details },
  { names: ['sequenceNumber', 'sn'], create: sequenceNumber },
  { names: ['lsn'], create: localSequenceNumber },
  ...keyValueWords,
  ...callerWords(abbreviation),
  locationWord('location'),
  callerStackWord,
  ...logbackErrorWords,
  ...logbackColourWords,
  ...springWords,
  ...(coreWords as Words<LoggingEvent>),
];
