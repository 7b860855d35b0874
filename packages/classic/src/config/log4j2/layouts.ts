import { escapeVariables } from '@logback-ts/core/internal';
import {
  type Bean,
  type Draft,
  type JavaClasses,
  keySelection,
  noKeysUnless,
  type Placed,
  springAnsi,
  unlessEmpty,
  withhold,
} from '@logback-ts/core/internal/java';
import {
  ecsEncoder,
  jsonEncoder,
  pairs,
  refuseMessagePatterns,
  REWRITES_TEXT,
  structuredLog,
} from '../java/json-encoders.ts';
import { jsonTemplate } from './json-template.ts';
import { endingIn, type Log4j2Translator } from './translator.ts';
import type { Lookup } from './variables.ts';

const EVENT_WORDS: Readonly<Record<string, string>> = {
  Level: '%level{}',
  Logger: '%logger{}',
  Marker: '%markerSimpleName{}',
  Message: '%message{}',
  ThreadName: '%thread{}',
  Timestamp: '%d{UNIX_MILLIS}',
};

/** The conversion word that prints what a lookup would give for each event. */
function asWord({ prefix, key, doubled, fallback, source }: Lookup): string | undefined {
  if (prefix === 'date') return doubled ? `%d{${key}}` : undefined;
  if (prefix === 'event') return Object.hasOwn(EVENT_WORDS, key) ? EVENT_WORDS[key] : undefined;
  // With one dollar sign, a default is taken while the file is read.
  if ((prefix !== 'ctx' && prefix !== 'map') || (!doubled && fallback !== undefined)) return undefined;
  const word = `%${prefix === 'ctx' ? 'X' : 'K'}{${key}}`;
  return fallback === '' ? word : `%equals{${word}}{}{${fallback ?? escapeVariables(source)}}`;
}

/** Reads a pattern, in which the lookups that follow each event become conversion words. */
export const eventPattern = <T>(bean: Bean, read: () => T): T =>
  (bean.translator as Log4j2Translator).variables.deferring(asWord, read);

/** Whether a pattern may hide something that another prints: it lacks a word for logged data, or it rewrites text. */
function printsLess(pattern: string, other: string): boolean {
  const words = (text: string): string[] =>
    [...text.matchAll(/%[-.\d]*((?:m|msg|message)\b|(?:X|mdc|MDC|K|map|MAP|x|NDC)\b(?:\{[^}]*\})?)/g)].map(
      ([, word]) => (/^m(sg|essage)?$/.test(word!) ? 'm' : word!),
    );
  return REWRITES_TEXT.test(pattern) || words(other).some((word) => !words(pattern).includes(word));
}

function patternOf(bean: Bean): Placed<string> | undefined {
  const [selected] = bean.each(endingIn(/selector$/i), (selector) => {
    const what = `"${selector.element.name}"`;
    const fallback = selector.verbatim('defaultPattern');
    const now = (text: Placed<string> | undefined): string =>
      text ? bean.translator.variables.peek(text) : '%m';
    const others = selector.each('PatternMatch', (match) => match.skip() ?? now(match.verbatim('pattern')));
    if (others.some((other) => printsLess(other, now(fallback)))) selector.refuse(what);
    else selector.warn(`${what} is not supported, so its default pattern serves for all events`);
    return selector.skip() ?? fallback;
  });
  let pattern = bean.verbatim('pattern') ?? selected;
  bean.each('Replace', (replace) => {
    const [regex, replacement] = [replace.verbatim('regex'), replace.verbatim('replacement')];
    if (!regex) return replace.needs('regex');
    pattern = (pattern ?? regex.map(() => '%m%n')).map(
      (text) => `%replace{${text}}{${regex.value}}{${replacement?.value ?? ''}}`,
    );
  });
  return pattern;
}

function patternLayout(bean: Bean): Draft {
  const pattern = eventPattern(bean, () => patternOf(bean));
  const frame = (name: string): Placed<string> | undefined => {
    const text = bean.verbatim(name)?.map((given) => given.replace(/%n|\\n/g, '\n'));
    if (text?.value.includes('%')) bean.warn(`the ${name} is written as it stands, but for %n`, text);
    return text;
  };
  const [never, auto] = [bean.flag('disableAnsi'), bean.flag('noConsoleNoAnsi')];
  const silent = bean.flag('alwaysWriteExceptions') === false ? '%ex{none}' : '';
  bean.charset('charset');
  return {
    type: 'pattern',
    pattern: pattern?.map((text) => text + silent) ?? `%m%n${silent}`,
    dialect: 'log4j2',
    ansi: never ? 'never' : auto ? 'auto' : springAnsi(bean, pattern),
    header: frame('header'),
    footer: frame('footer'),
  };
}

/** Obeys the switches of log4j's Jackson layouts that leave data out. */
function obeySwitches(bean: Bean): void {
  withhold(bean, { mdc: noKeysUnless(bean, 'properties'), error: bean.flag('includeStacktrace') });
  bean.unsupported('includeNullDelimiter', 'includeTimeMillis');
}

function asJson(bean: Bean): Draft {
  obeySwitches(bean);
  return bean.skip(`"${bean.element.name}" is not supported, so JSON is written`) ?? { type: 'json' };
}

function gelfLayout(bean: Bean): Draft {
  const keys = (stem: string): Draft | undefined =>
    keySelection(bean, [`${stem}Includes`], [`${stem}Excludes`]);
  const [mdc, fields] = [keys('threadContext'), keys('mapMessage')];
  withhold(bean, {
    mdc: noKeysUnless(bean, 'includeThreadContext') ?? mdc,
    fields: noKeysUnless(bean, 'includeMapMessage') ?? fields,
    error: bean.flag('includeStacktrace'),
  });
  bean.take(
    'compressionType',
    'compressionThreshold',
    'includeNullDelimiter',
    'includeNewLineDelimiter',
    'omitEmptyFields',
  );
  refuseMessagePatterns(bean, 'messagePattern');
  return jsonEncoder(bean, 'gelf', {
    fields: unlessEmpty({ host: bean.get('host'), ...pairs(bean, 'KeyValuePair') }),
  });
}

/** The layouts of log4j 2. */
export const layoutPlugins: JavaClasses = {
  PatternLayout: patternLayout,
  MessageLayout: () => ({ type: 'pattern', pattern: '%m%ex{none}', dialect: 'log4j2' }),
  JsonTemplateLayout: jsonTemplate,
  EcsLayout: ecsEncoder,
  GelfLayout: gelfLayout,
  StructuredLogLayout: structuredLog,
  YamlLayout: asJson,
  CsvLogEventLayout: asJson,
  CsvParameterLayout: asJson,
  JsonLayout(bean) {
    bean.take('compact', 'eventEol');
    obeySwitches(bean);
    bean.warn('"JsonLayout" is written in the default JSON format, whose keys differ from those of log4j');
    return jsonEncoder(bean, undefined, { fields: unlessEmpty(pairs(bean, 'KeyValuePair')) });
  },
  XmlLayout(bean) {
    bean.charset('charset');
    bean.unsupported('complete', 'compact', 'stacktraceAsString', 'includeNullDelimiter');
    withhold(bean, { error: bean.flag('includeStacktrace') });
    return { type: 'xml', ...bean.copy('locationInfo', 'properties') };
  },
  HtmlLayout(bean) {
    bean.charset('charset');
    bean.unsupported('contentType', 'fontName', 'fontSize', 'datePattern', 'timezone');
    const location = bean.flag('locationInfo') ? '%F%L' : '';
    return { type: 'html', title: bean.get('title'), pattern: `%r%t%p%c${location}%m`, dialect: 'log4j2' };
  },
};
