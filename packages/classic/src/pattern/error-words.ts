import type { ErrorData } from '@logback-ts/core';
import {
  anyEvaluator,
  type Converter,
  literal,
  type PatternNode,
  type PiecedText,
  suggest,
  type Word,
  type Words,
  type WordSite,
  writePlainText,
} from '@logback-ts/core/internal';
import type { LoggingEvent } from '../event/logging-event.ts';
import { baseName } from '../event/stack-frame.ts';
import { errorFrames } from './error-stack.ts';
import { errorPieces, type ErrorStyle, errorText } from './error-text.ts';
import { withPackage } from './packaging.ts';

type Site = WordSite<LoggingEvent>;
type Print = (error: ErrorData, event: LoggingEvent) => string;
type Reader = (options: readonly string[], site: Site, style: ErrorStyle) => Converter<LoggingEvent>;

const PARTS: Readonly<Record<string, (error: ErrorData) => string | number | undefined>> = {
  'short.message': ({ message }) => message,
  'short.localizedMessage': ({ message }) => message,
  'short.className': (error) => errorFrames(error)[0]?.className,
  'short.methodName': (error) => errorFrames(error)[0]?.method,
  'short.fileName': (error) => baseName(errorFrames(error)[0]?.file ?? ''),
  'short.lineNumber': (error) => errorFrames(error)[0]?.line,
};
const LENGTHS = ['full', 'short', 'none', ...Object.keys(PARTS)];

/** A converter that costs one comparison for an event with no error. */
function onError(print: Print, block: boolean): Converter<LoggingEvent> {
  const format = (event: LoggingEvent): string => (event.errorData ? print(event.errorData, event) : '');
  return {
    format,
    block,
    write(event, out) {
      if (event.record.error != null) out.writeText(format(event));
    },
  };
}

/** A converter for a whole error, which writes the text in its pieces. */
function wholeError(
  piecesOf: (error: ErrorData, event: LoggingEvent) => PiecedText | undefined,
): Converter<LoggingEvent> {
  const pieces = (event: LoggingEvent): PiecedText | undefined =>
    event.record.error == null ? undefined : piecesOf(event.errorData!, event);
  return {
    block: true,
    pieces,
    format: (event) => pieces(event)?.add('\n').toString() ?? '',
    write: (event, out) => pieces(event)?.add('\n').write(out, writePlainText),
  };
}

/** What the first option asks for: a count, or one part of the error. */
function readLength(option: string, short: number, { warn }: Site): number | ((error: ErrorData) => string) {
  const name = LENGTHS.find((known) => known.toLowerCase() === option.toLowerCase());
  if (name?.includes('.')) return (error) => String(PARTS[name]!(error) ?? '');
  if (name) return name === 'full' ? Infinity : name === 'short' ? short : -1;
  if (/^\d+$/.test(option)) return Number(option);
  warn(`unknown length "${option}"${suggest(option, LENGTHS) || '; use a number, short, full or none'}`);
  return Infinity;
}

/** logback's options: a number of frames, then evaluators that suppress the error and texts whose frames are left out. */
const readLogback: Reader = ([first = 'full', ...rest], site, style) => {
  const length = readLength(first, 1, site);
  if (length === -1) return literal('');
  const names = rest.filter((option) => site.evaluators.has(option));
  const skipped = rest.filter((option) => option !== '' && !names.includes(option));
  for (const option of skipped) {
    const hint = suggest(option, site.evaluators.keys());
    if (hint) site.warn(`"${option}" is no evaluator, so it is a text that frames are filtered by${hint}`);
  }
  const suppressed = anyEvaluator(site.evaluators, names, site.problem);
  if (typeof length !== 'number')
    return onError((error, event) => (suppressed?.(event) ? '' : length(error)), false);
  const limited = { ...style, depth: length, skipped };
  return wholeError((error, event) => (suppressed?.(event) ? undefined : errorPieces(error, limited)));
};

/** log4j 2's options, whether in braces of their own or after a comma: the length, and those of the form `name(...)`. */
function splitOptions(options: readonly string[]): { length: string; calls: Map<string, string> } {
  const items = options.flatMap((option) => option.trim().split(/,\s*(?=(?:filters|separator|suffix)\()/));
  const calls = new Map<string, string>();
  let length = 'full';
  for (const item of items) {
    const [, name, argument] = /^(filters|separator|suffix)\((.*)\)$/s.exec(item) ?? [];
    if (name) calls.set(name, argument!);
    else if (item !== '') length = item.trim();
  }
  return { length, calls };
}

const endsInSpace = (node: PatternNode | undefined): boolean =>
  node === undefined || (typeof node === 'string' ? /\s/.test(node.at(-1)!) : node.name === 'n');

const readLog4j2: Reader = (options, site, base) => {
  const { length: option, calls } = splitOptions(options);
  const length = readLength(option, 2, site);
  if (length === -1 || length === 0) return literal('');
  const suffixed = (text: string, event: LoggingEvent): string => {
    const suffix = site.second.format(event);
    return suffix.trim() === '' ? text : text.replace(/(?<=.)$/gm, () => ` ${suffix}`);
  };
  if (typeof length !== 'number') return onError((error, event) => suffixed(length(error), event), false);
  const skipped = (calls.get('filters') ?? '').split(',').flatMap((text) => text.trim() || []);
  const style = { ...base, skipped, folded: (count: number) => `... ${count} more` };
  const separator = calls.get('separator');
  const isWhole = length === Infinity && separator === undefined;
  const space = endsInSpace(site.previous) ? '' : ' ';
  if (isWhole && space === '' && !calls.has('suffix'))
    return wholeError((error) => errorPieces(error, style));
  return onError((error, event) => {
    const text = suffixed(errorText(error, style), event);
    return (
      space +
      (isWhole
        ? text
        : text
            .slice(0, -1)
            .split('\n')
            .slice(0, length)
            .join(separator ?? '\n'))
    );
  }, isWhole);
};

const EXTENDED: ErrorStyle = { annotate: withPackage };

const errorWord = (names: string[], read: Reader, style: ErrorStyle = {}): Word<LoggingEvent> => ({
  names,
  handlesError: true,
  secondPattern: read === readLog4j2 ? (options) => splitOptions(options).calls.get('suffix') : undefined,
  create: (options, site) => read(options, site, style),
});

/** Spring Boot's words, which set the error off with blank lines. */
const spaced = ({ create, ...word }: Word<LoggingEvent>): Word<LoggingEvent> => ({
  ...word,
  create(options, site) {
    const { format } = create(options, { ...site, previous: undefined }) as Converter<LoggingEvent>;
    return onError((_error, event) => format(event).replace(/^[^]+$/, (text) => `\n${text}\n`), true);
  },
});

/** The error words of logback's dialect. log4j 1's has none, and gets the first of these added. */
export const logbackErrorWords: Words<LoggingEvent> = [
  errorWord(['exception', 'ex', 'throwable'], readLogback),
  errorWord(['rootException', 'rEx'], readLogback, { rootFirst: true }),
  errorWord(['xException', 'xEx', 'xThrowable'], readLogback, EXTENDED),
  spaced(errorWord(['wex'], readLogback)),
  spaced(errorWord(['wEx'], readLogback, EXTENDED)),
  { names: ['nopexception', 'nopex'], handlesError: true, create: () => literal('') },
];

/** The error words of log4j 2's dialect. */
export const log4j2ErrorWords: Words<LoggingEvent> = [
  errorWord(['exception', 'ex', 'throwable'], readLog4j2),
  errorWord(['rootException', 'rEx', 'rException', 'rThrowable'], readLog4j2, { rootFirst: true }),
  errorWord(['xException', 'xEx', 'xThrowable'], readLog4j2, EXTENDED),
  spaced(errorWord(['wEx'], readLog4j2)),
  spaced(errorWord(['xwEx'], readLog4j2, EXTENDED)),
];
