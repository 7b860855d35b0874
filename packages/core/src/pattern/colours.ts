import type { LogEvent } from '../contract/log-event.ts';
import {
  type Converter,
  literal,
  type Varies,
  type Word,
  type Words,
  type WordSite,
} from '../contract/word.ts';
import type { Destination } from '../encoder/formatter.ts';
import { environment } from '../host/builtin.ts';
import { sequence } from './sequence.ts';

/** In the order of their codes. */
export const COLOURS: readonly string[] = [
  'black',
  'red',
  'green',
  'yellow',
  'blue',
  'magenta',
  'cyan',
  'white',
];

/** Whether to print colour codes. `NO_COLOR` turns them off whatever the option says. */
export function wantsAnsi(ansi: 'always' | 'never' | 'auto', destination: Destination | undefined): boolean {
  if (ansi === 'never' || environment('NO_COLOR')) return false;
  if (ansi === 'always') return true;
  const forced = environment('FORCE_COLOR');
  if (forced !== undefined) return forced !== '0' && forced !== 'false';
  return environment('TERM') !== 'dumb' && destination?.isTerminal() === true;
}

/** A word's body between a colour code and logback's reset. */
export function coloured<E extends LogEvent>(
  { ansi, body }: WordSite<E>,
  codeOf: (event: E) => string,
  varies: Varies = 'never',
): Converter<E> {
  const start = { format: (event: E) => `\x1b[${codeOf(event)}m`, varies, trusted: true };
  return ansi ? sequence([start, body, literal('\x1b[0;39m')]) : body;
}

const colourWord = (name: string, code: string): Word<LogEvent> => ({
  names: [name],
  wraps: true,
  printsControls: true,
  create: (_options, site) => coloured(site, () => code),
});

/** logback's colours, and Spring Boot's `faint`. */
export const colourWords: Words<LogEvent> = [
  ...COLOURS.flatMap((name, i) => [
    colourWord(name, `${30 + i}`),
    colourWord(`bold${name[0]!.toUpperCase()}${name.slice(1)}`, `1;${30 + i}`),
  ]),
  colourWord('gray', '1;30'),
  colourWord('faint', '2'),
];
