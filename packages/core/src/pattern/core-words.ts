import type { LogEvent } from '../contract/log-event.ts';
import { type Converter, literal, type Word, type Words } from '../contract/word.ts';
import { environment } from '../host/builtin.ts';
import { threadName } from '../host/thread.ts';
import type { DataObject } from '../value/data.ts';
import { dataToText } from '../value/render.ts';
import { colourWords } from './colours.ts';
import { dateConverter } from './date-word.ts';
import { prefixWord, textWords } from './text-words.ts';
import { randomUuid, timeUuid } from './uuid.ts';

type Create = Word<LogEvent>['create'];

/** One safe value as text; nothing if the key is absent. */
export const entryText = (values: DataObject, key: string): string | undefined =>
  Object.hasOwn(values, key) ? dataToText(values[key]!) : undefined;

/** The key and the default of logback's `key:-default`. */
export function splitDefault(option: string): [key: string, fallback: string] {
  const split = option.indexOf(':-');
  return split < 0 ? [option, ''] : [option.slice(0, split), option.slice(split + 2)];
}

const keyOf = ([option]: readonly string[]): string | undefined => option && splitDefault(option)[0];

/** logback's `%X`: one value with its default, or all of them. */
export const mdcWord: Word<LogEvent> = {
  names: ['mdc', 'X'],
  label: keyOf,
  create([option]) {
    if (option === undefined) {
      return ({ mdc }) =>
        Object.keys(mdc)
          .map((key) => `${key}=${entryText(mdc, key)}`)
          .join(', ');
    }
    const [key, fallback] = splitDefault(option);
    return (event) => entryText(event.mdc, key) ?? fallback;
  },
};

const property: Create = ([option], { context, problem }) => {
  if (option === undefined) problem('needs the name of a variable');
  const [key, fallback] = splitDefault(option ?? '');
  const outside = environment(key);
  return () => {
    const { properties, values } = context;
    const value = properties.get(key) ?? outside;
    return value === undefined
      ? fallback
      : values.isSecret(key, value)
        ? values.replacement
        : values.text(value);
  };
};

/** A word that depends on nothing but the event's time. */
export const ofTime = <E extends LogEvent>(format: (event: E) => string | number): Converter<E> => ({
  format: (event) => String(format(event)),
  varies: 'time',
  trusted: true,
});

const epoch: Create = ([unit = 'millis'], { warn }) => {
  if (!/^(seconds|millis|milliseconds)$/i.test(unit)) warn(`unknown unit "${unit}"; use seconds or millis`);
  const size = unit.toLowerCase() === 'seconds' ? 1000 : 1;
  return ofTime(({ timestamp }) => Math.floor(timestamp / size));
};

const uuid: Create = ([kind = 'TIME'], { problem }) => {
  if (!/^(time|random)$/i.test(kind)) problem(`unknown kind "${kind}"; use TIME or RANDOM`);
  const isRandom = kind.toUpperCase() === 'RANDOM';
  return { format: ({ timestamp }) => (isRandom ? randomUuid() : timeUuid(timestamp)), trusted: true };
};

/** The words that logback's dialect and log4j 2's spell alike, and that any event can answer. */
export const sharedWords: Words<LogEvent> = [
  { names: ['n'], printsControls: true, label: () => undefined, create: () => literal('\n') },
  {
    names: ['pid', 'processId'],
    create: ([fallback = '???']) => literal(String(globalThis.process?.pid ?? fallback)),
  },
  { names: ['uuid'], create: uuid },
  ...textWords,
];

/** The words of logback's dialect that any event can answer. */
export const coreWords: Words<LogEvent> = [
  { names: ['date', 'd'], create: (options, site) => dateConverter(options, site) },
  mdcWord,
  { names: ['thread'], create: () => literal(threadName()) },
  {
    names: ['contextName', 'cn'],
    create:
      (_options, { context }) =>
      () =>
        context.name,
  },
  { names: ['property'], label: keyOf, create: property },
  { names: ['epoch', 'ep'], create: epoch },
  // The clock counts whole milliseconds.
  { names: ['micros', 'ms'], create: () => literal('000') },
  prefixWord,
  ...sharedWords,
  ...colourWords,
];
