import type { LogEvent } from '../contract/log-event.ts';
import { MAX_WIDTH } from '../contract/pattern-tree.ts';
import {
  type Child,
  type Converter,
  literal,
  type Word,
  type Words,
  type WordSite,
  wrap,
} from '../contract/word.ts';
import { javaReplacer, safeRegex } from '../regex/regex.lazy.ts';
import { describeFailure } from '../text/describe-failure.ts';
import { suggest } from '../text/suggest.ts';
import { cutEnd } from './compile.ts';
import { sequence } from './sequence.ts';

type Create = Word<LogEvent>['create'];

/** An option that must be a whole number. If it is not, that is reported and there is none. */
export function wholeNumber(
  text: string | undefined,
  what: string,
  report: (message: string) => void,
): number | undefined {
  if (text !== undefined && /^\s*\+?\d{1,9}\s*$/.test(text)) return Number(text);
  return void report(`needs ${what} as a whole number${text === undefined ? '' : `, not "${text}"`}`);
}

const replace: Create = ([source = '', replacement], { body, problem, warn }) => {
  let replacer: ((text: string) => string) | undefined;
  try {
    if (replacement === undefined)
      throw new Error('needs two options, a regular expression and its replacement');
    replacer = javaReplacer(source, replacement);
    safeRegex(source);
  } catch (error) {
    // An expression that can run away still replaces, since it may be hiding a secret.
    (replacer ? warn : problem)(describeFailure(error));
  }
  return replacer ? wrap(body, replacer) : body;
};

const equals = (name: string, fold: (text: string) => string): Word<LogEvent> => ({
  names: [name],
  wraps: true,
  secondPattern: ([, substitute]) => (substitute?.includes('%') ? substitute : undefined),
  create([test, substitute], { body, node, second: parsed, problem }) {
    if (substitute === undefined) {
      problem('needs two options, a text to compare with and what to print in its place');
      return body;
    }
    const second = node.second ? parsed : literal(substitute);
    const wanted = fold(test!);
    const changed = wrap(
      body,
      (text, event) => (fold(text) === wanted ? second.format(event) : text),
      second.varies,
    );
    return { ...changed, trusted: body.trusted && second.trusted };
  },
});

const notEmpty: Create = (_options, { body, children }) => ({
  varies: body.varies,
  trusted: body.trusted,
  format(event) {
    let text = '';
    let hasValue = false;
    for (const { node, converter } of children) {
      const part = converter.format(event);
      hasValue ||= part !== '' && typeof node !== 'string' && node.name !== 'n';
      text += part;
    }
    return hasValue ? text : '';
  },
});

const maxLength: Create = ([option], { body, problem }) => {
  const length = wholeNumber(option, 'a length', problem) ?? 100;
  return wrap(body, (text) =>
    text.length > length ? cutEnd(text, length) + (length > 20 ? '...' : '') : text,
  );
};

const repeat: Create = ([text = '', option], { problem }) => {
  const count = wholeNumber(option, 'a count', problem) ?? 1;
  if (text.length * count <= MAX_WIDTH) return literal(text.repeat(count));
  problem(`may print at most ${MAX_WIDTH} characters`);
  return literal(text);
};

const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' };
const BREAKS = { '\r': '\\r', '\n': '\\n' };
const ENCODINGS: Readonly<Record<string, readonly [RegExp, Readonly<Record<string, string>>]>> = {
  HTML: [/[&<>"'/\r\n]/g, { ...ENTITIES, ...BREAKS, '/': '&#x2F;' }],
  XML: [/[&<>"']/g, ENTITIES],
  CRLF: [/[\r\n]/g, BREAKS],
  JSON: [
    /["\\\0-\x1f\x7f-\x9f]/g,
    { ...BREAKS, '"': '\\"', '\\': '\\\\', '\b': '\\b', '\t': '\\t', '\f': '\\f' },
  ],
};

const encode: Create = ([format = 'HTML'], { body, problem }) => {
  const encoding = ENCODINGS[format.trim().toUpperCase()];
  const known = Object.keys(ENCODINGS);
  if (!encoding)
    problem(`unknown format "${format}"${suggest(format, known) || `; use one of ${known.join(', ')}`}`);
  const [special, escapes] = encoding ?? ENCODINGS.HTML!;
  const escape = (char: string): string =>
    escapes[char] ?? `\\u${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  return wrap(body, (text) => text.replace(special, escape));
};

function labelOf({ node, word }: Child<LogEvent>): string | undefined {
  if (typeof node === 'string' || !word || node.children || word.handlesError) return undefined;
  return word.label ? word.label(node.options) : word.names[0];
}

const prefix = (_options: readonly string[], { children }: WordSite<LogEvent>): Converter<LogEvent> =>
  sequence(
    children.flatMap((child) => {
      const label = labelOf(child);
      return label === undefined ? child.converter : [literal(`${label}=`), child.converter];
    }),
  );

/** logback's `%prefix`, which names each word inside it. */
export const prefixWord: Word<LogEvent> = { names: ['prefix'], wraps: true, create: prefix };

/** The words that work on text, whatever the event. logback's dialect and log4j 2's both have them all. */
export const textWords: Words<LogEvent> = [
  { names: ['replace'], wraps: true, create: replace },
  equals('equals', (text) => text),
  equals('equalsIgnoreCase', (text) => text.toLowerCase()),
  { names: ['notEmpty', 'varsNotEmpty', 'variablesNotEmpty'], wraps: true, create: notEmpty },
  { names: ['maxLength', 'maxLen'], wraps: true, create: maxLength },
  { names: ['encode', 'enc'], wraps: true, create: encode },
  { names: ['repeat'], label: () => undefined, create: repeat },
];
