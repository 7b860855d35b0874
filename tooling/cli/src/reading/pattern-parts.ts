import { CLF_DATE, readAccessPattern } from '@logback-ts/access/internal';
import {
  type Dialect,
  findWord,
  type ParsedPattern,
  parsePattern,
  type PatternNode,
  splitDefault,
  unknownWord,
  type Width,
  type WordNode,
} from '@logback-ts/classic/internal';
import { dateReader } from './dates.ts';
import { accessPart } from './access-parts.ts';
import { errorPart } from './errors.ts';
import { LEVELS } from './levels.ts';
import { detailsPart, keyValuePart, mapPart } from './pairs.ts';
import { afterPort, codeName, escapeRegex, free, literal, type Part, shaped, spaces } from './parts.ts';
import { textParts } from './text-parts.ts';

type Words = ParsedPattern['words'];
type Store = NonNullable<Part['store']>;

const NUMBERS = ['line', 'relative', 'sequenceNumber', 'lsn', 'pid', 'threadId', 'threadPriority'];
/** Words that may print other text than they wrap, or none. */
const REWRITING = ['replace', 'equals', 'equalsIgnoreCase', 'maxLength'];

const own =
  (key: 'level' | 'logger' | 'markers' | 'ndc', read: (text: string) => unknown = String): Store =>
  (draft, text) =>
    void (text !== '' && (draft.own[key] = read(text) as never));

const other =
  (key: string, read: (text: string) => unknown = String): Store =>
  (draft, text) =>
    void (text !== '' && draft.add(key, read(text)));

const cut = (text: string, width?: Width): string =>
  !width || text.length <= width.max
    ? text
    : width.keepStart
      ? text.slice(0, width.max)
      : text.slice(-width.max);

/** The labels are learned from the word itself, since log4j 2's can be renamed, cut and lowered. */
function levelPart(word: Words[number], { options, width }: WordNode): Part {
  const converter = word.create(options, { warn() {}, problem() {} } as never);
  const format = typeof converter === 'function' ? converter : converter.format;
  const labels = LEVELS.map((level) => cut(format({ level } as never), width));
  const longestFirst = [...labels].sort((a, b) => b.length - a.length);
  return shaped(
    longestFirst.map(escapeRegex).join('|'),
    own('level', (text) => LEVELS[labels.indexOf(text)]),
    true,
  );
}

/** A part inside a width: it is never longer than the most, and its padding is exactly what it lacks. */
function padded(part: Part, { min, max, alignLeft, padding }: Width): Part[] {
  const limited: Part = {
    ...part,
    stretches: false,
    *ends(text, from, place) {
      for (const end of part.ends(text, from, place)) if (end - from <= max) yield end;
    },
  };
  if (min === 0 || padding !== ' ') return [limited];
  const after: Part = {
    ends(text, from, { starts, index }) {
      const lacking = Math.max(0, min - (from - starts[index - 1]!));
      if (alignLeft) return text.startsWith(' '.repeat(lacking), from) ? [from + lacking] : [];
      return starts[index - 1]! - starts[index - 2]! === lacking ? [from] : [];
    },
  };
  return alignLeft ? [limited, after] : [spaces(min), limited, after];
}

function refuse(message: string, column: number, severity?: 'warning'): void {
  if (!severity) throw new Error(`column ${column} of the pattern: ${message}`);
}

interface TranslationOptions {
  /** The words that a configuration defines. */
  readonly ownWords?: Words;
  /** Whether the pattern comes from a configuration, whose variables this process has expanded. */
  readonly expanded?: boolean;
  readonly isAccess?: boolean;
}

/** Turns the tree of a pattern into the parts that read what it prints. */
class Translator {
  readonly #dialect: Dialect;
  readonly #words: Words;
  readonly #options: TranslationOptions;
  readsError = false;

  constructor(dialect: Dialect, words: Words, options: TranslationOptions) {
    this.#dialect = dialect;
    this.#words = words;
    this.#options = options;
  }

  parts(nodes: readonly PatternNode[]): Part[] {
    return nodes.flatMap((node) => {
      if (typeof node === 'string')
        return node
          .split(/\r?(\n)/)
          .filter(Boolean)
          .flatMap((text) => textParts(text, this.#options.expanded === true));
      const { width, children } = node;
      if (!children) return width ? padded(this.#leaf(node), width) : this.#leaf(node);
      // Colour codes count in a width and are gone by now, so the padding of a group is taken as it comes.
      const inner = this.#group(node, children);
      return !width ? inner : width.alignLeft ? [...inner, spaces(width.min)] : [spaces(width.min), ...inner];
    });
  }

  #group({ name, width }: WordNode, children: readonly PatternNode[]): Part[] {
    const long = findWord(this.#words, name)?.names[0] ?? '';
    if (long === 'prefix') return this.parts(children.flatMap((child) => this.#labelled(child)));
    const inner = this.parts(children);
    if (long === 'notEmpty') return inner.map((part) => optional(part));
    if (!REWRITING.includes(long) && (width?.max ?? Infinity) === Infinity) return inner;
    return inner.map((part) => optional(part, true));
  }

  #labelled(node: PatternNode): PatternNode[] {
    if (typeof node === 'string' || node.children) return [node];
    const word = findWord(this.#words, node.name);
    const label = word?.handlesError ? undefined : word?.label ? word.label(node.options) : word?.names[0];
    return label === undefined ? [node] : [`${label}=`, node];
  }

  #leaf(node: WordNode): Part {
    const { options, column } = node;
    const dialect = this.#dialect;
    const word = findWord(this.#words, node.name);
    const problem = (message: string): void => refuse(message, column);
    if (!word) problem(unknownWord(node.name, this.#words));
    const name = word?.names[0] ?? node.name;
    if (word?.handlesError) {
      this.readsError = true;
      return name === 'nopexception' ? literal('') : errorPart;
    }
    const [first] = options;
    const requestPart = this.#options.isAccess && accessPart(name, first);
    if (requestPart) return requestPart;
    switch (name) {
      case 'n':
        return literal('\n');
      case 'level':
        return levelPart(word!, node);
      case 'logger':
        return afterPort(free(' \n', own('logger')));
      case 'message':
        return { ...free('', (draft, text) => (draft.own.message = text)), breaks: true };
      case 'date': {
        const given = this.#options.isAccess && !first ? [CLF_DATE, ...options.slice(1)] : options;
        const { source, read } = dateReader(given, dialect, problem);
        return shaped(source, (draft, text) => (draft.dates.push(text), read(text, draft.moment)), true);
      }
      case 'epoch': {
        const scale = first?.toLowerCase() === 'seconds' ? 1000 : 1;
        return shaped('\\d{1,15}', (draft, text) => (draft.moment.epoch = Number(text) * scale), true);
      }
      case 'mdc':
      case 'map':
        if (first === undefined || (dialect === 'log4j2' && first.includes(','))) return mapPart(dialect);
        return free('\n', other(dialect === 'logback' ? splitDefault(first)[0] : first));
      case 'kvp':
      case 'maskedKvp':
        return keyValuePart(options);
      case 'details':
        return detailsPart;
      case 'marker':
      case 'markerSimpleName':
        return free(
          '\n',
          own('markers', (text) => text.replace(/ ?\[ .*? \]( \])*/g, '').split(' ')),
        );
      case 'ndc':
        return dialect === 'log4j2'
          ? free(
              '\n',
              own('ndc', (text) => (text === '[]' ? undefined : text.slice(1, -1).split(', '))),
            )
          : free(
              '\n',
              own('ndc', (text) => [text.trimEnd()]),
            );
      case 'caller':
        return {
          ...shaped(
            '(?:Caller\\+\\d+\\t.*\\n)*',
            other(name, (text) => text.trimEnd()),
          ),
          breaks: true,
        };
      case 'class':
      case 'method':
        return codeName(' \n', other(name));
      case 'file':
        return codeName('\n', other(name));
      case 'location':
        return afterPort(free('\n', other(name)));
      case 'repeat':
        return free('\n');
      case 'property':
        return free('\n', other(splitDefault(first ?? name)[0]));
      default:
        if (NUMBERS.includes(name))
          return shaped(
            '-?\\d{1,15}|\\?+',
            other(name, (text) => (text[0] === '?' ? undefined : Number(text))),
          );
        return free(name === 'uuid' ? ' \n' : '\n', other(name));
    }
  }
}

/** A part that may be absent. One that seldom is can still tell where a record starts. */
const optional = (part: Part, seldom = false): Part => ({
  ...part,
  first: undefined,
  telling: seldom && part.telling,
  rewritten: seldom || part.rewritten,
  *ends(text, from, place) {
    yield* part.ends(text, from, place);
    if (!seldom || place.lenient) yield from;
  },
});

/** The parts of the records that a pattern prints. Throws if the pattern has a mistake. */
export function patternParts(pattern: string, dialect: Dialect, options: TranslationOptions = {}): Part[] {
  const { nodes, words } = parsePattern(pattern, dialect, refuse, options.ownWords ?? []);
  const translator = new Translator(dialect, words, options);
  const parts = translator.parts(nodes);
  // A pattern typed without its %n still means one record a line.
  if (!parts.some((part) => part.isBreak)) parts.push(literal('\n'));
  return translator.readsError ? parts : [...parts, errorPart];
}

/** The same for the pattern of an access log, or a name such as `combined`. */
export function accessParts(pattern: string, options: TranslationOptions = {}): Part[] {
  const { nodes, words } = readAccessPattern({ pattern }, (options.ownWords ?? []) as never, refuse);
  return new Translator('logback', words as never, { ...options, isAccess: true }).parts(nodes);
}
