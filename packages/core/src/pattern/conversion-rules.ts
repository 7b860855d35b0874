import type { AnyEvent } from '../contract/log-event.ts';
import { findWord, literal, type Word, type Words } from '../contract/word.ts';
import { processWide } from '../host/process-wide.ts';
import { Option } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { readComponent } from '../option/read-component.ts';
import type { ComponentKind, Description } from '../option/registry.ts';
import { unknownWord } from './compile.ts';

/** A word of your own. `body` is the text of what it wraps, as in `%shout(%msg)`. */
export type ConversionRule<E> = (event: E, options: readonly string[], body: string) => unknown;

/** A word of your own as a class, which a configuration file can name once it is registered. */
export interface WordConverter<E> {
  convert: ConversionRule<E>;
  /** It prints the event's error, so none is added to the end of the pattern. */
  readonly handlesError?: boolean;
  /** It reads `event.caller`, which snapshots must then keep. */
  readonly needsCaller?: boolean;
}

export const converterKind: ComponentKind<WordConverter<never>, 'converter', ConversionRule<AnyEvent>> = {
  name: 'converter',
  methods: ['convert'],
  adapt: (convert) => (typeof convert === 'function' ? { convert } : undefined),
};

function toWord(name: string, converter: WordConverter<never> | string): Word<never> {
  if (typeof converter === 'string') {
    return { names: [name], aliasOf: converter, create: () => literal(`%PARSER_ERROR[${name}]`) };
  }
  return {
    names: [name],
    component: converter,
    wraps: 'optionally',
    printsControls: true,
    handlesError: converter.handlesError,
    create(options, { body, context, node, needCaller }) {
      if (converter.needsCaller) needCaller(1);
      return {
        // Such a word is mostly a colour, and what it wraps is sanitized already.
        trusted: node.children !== undefined,
        format(event) {
          try {
            return String(converter.convert(event, options, body.format(event)) ?? '');
          } catch (error) {
            context.status.add('ERROR', `word %${name}`, 'threw', error);
            return `%ERROR[${name}]`;
          }
        },
      };
    },
  };
}

/** Puts the built-in words of a layout in place of the rules that only name one. */
export function resolveAliases<E>(own: Words<E>, builtIn: () => Words<E>): Words<E> {
  return own.map(({ aliasOf, ...word }) => {
    if (aliasOf === undefined) return word;
    const target = findWord(builtIn(), aliasOf);
    if (target) return { ...target, names: word.names };
    return {
      ...word,
      create: (options, site) => (site.problem(unknownWord(aliasOf, builtIn())), word.create(options, site)),
    };
  });
}

export type Rule = ConversionRule<AnyEvent> | WordConverter<never> | Description<'converter'> | string;

const rules = option.map(
  new Option<Rule, WordConverter<never> | string>(
    'Conversion words of your own, by name: functions, types of registered converters, or built-in words such as %xEx.',
    { anyOf: [{ type: 'string' }, { component: 'converter' }] },
    (site) => {
      const value = site.with(site.value, { problems: [] }).expanded();
      const isWord = typeof value === 'string' && value.startsWith('%');
      return isWord ? (site.expanded() as string).slice(1) : readComponent(converterKind, site);
    },
  ),
);

const made = processWide('conversion words', () => new WeakSet<object>());

/** The `conversionRules` option, of a configuration or of one layout. */
export const conversionRulesOption = new Option<Readonly<Record<string, Rule>>, Words<never>>(
  rules.doc,
  rules.schema,
  (site) => {
    if (made.has(site.value as object)) return site.value as Words<never>;
    const words = Object.entries(rules.read(site) ?? {}).map(([name, converter]) => toWord(name, converter));
    made.add(words);
    return words;
  },
);
