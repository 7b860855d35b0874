import type { Level } from '@logback-ts/slf4ts-api';

/** Puts a text between colour codes, or leaves it as it is. */
export type Paint = (text: string) => string;

/**
 * These are the terminal's own colours, since its theme has chosen them to suit its background. Yellow text is hard
 * to read in most light themes, so yellow is only a background. Those themes also turn white into grey, so the white
 * on red is a fixed one.
 */
const CODES = {
  faint: '2',
  strong: '1',
  logger: '36',
  tag: '35',
  string: '32',
  number: '35',
  mark: '2;3',
  error: '1;31',
  place: '36',
  TRACE: '2',
  DEBUG: '34',
  INFO: '32',
  WARN: '30;43',
  ERROR: '1;41;38;5;231',
  FATAL: '1;45;38;5;231',
} as const satisfies Record<Level, string> & Record<string, string>;

/** How each part of an event is painted. */
export type Palette = Readonly<Record<keyof typeof CODES, Paint>>;

const unpainted: Paint = (text) => text;

function paintOf(code: string): Paint {
  const start = `\x1b[${code}m`;
  return (text) => text && `${start}${text}\x1b[0m`;
}

export const paletteOf = (colours: boolean): Palette =>
  Object.fromEntries(
    Object.entries(CODES).map(([name, code]) => [name, colours ? paintOf(code) : unpainted]),
  ) as Palette;
