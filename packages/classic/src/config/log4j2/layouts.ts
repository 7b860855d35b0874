import { escapeVariables } from '@logback-ts/core/internal';
import {
  type Bean,
  type Draft,
  type JavaClasses,
  type Placed,
  springAnsi,
  unlessEmpty,
} from '@logback-ts/core/internal/java';
import { ecsEncoder, jsonEncoder, pairs } from '../java/json-encoders.ts';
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

function patternOf(bean: Bean): Placed<string> | undefined {
  const [selected] = bean.each(endingIn(/selector$/i), (selector) => {
    selector.skip(
      `"${selector.element.name}" is not supported, so its default pattern serves for all events`,
    );
    return selector.verbatim('defaultPattern');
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
  const { variables } = bean.translator as Log4j2Translator;
  const pattern = variables.deferring(asWord, () => patternOf(bean));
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

const TEMPLATES: Readonly<Record<string, string>> = {
  'classpath:EcsLayout.json': 'ecs',
  'classpath:LogstashJsonEventLayoutV1.json': 'logstash',
  'classpath:GcpLayout.json': 'gcp',
};

function jsonTemplate(bean: Bean): Draft {
  const uri = bean.value('eventTemplateUri') ?? 'classpath:EcsLayout.json';
  const format = Object.hasOwn(TEMPLATES, uri) ? TEMPLATES[uri] : undefined;
  if (!format) bean.warn(`the template "${uri}" is not supported, so the default JSON format is written`);
  return jsonEncoder(bean, format, { fields: unlessEmpty(pairs(bean, 'EventTemplateAdditionalField')) });
}

const asJson = (bean: Bean): Draft =>
  bean.skip(`"${bean.element.name}" is not supported, so JSON is written`) ?? { type: 'json' };

/** The layouts of log4j 2. */
export const layoutPlugins: JavaClasses = {
  PatternLayout: patternLayout,
  MessageLayout: () => ({ type: 'pattern', pattern: '%m%ex{none}', dialect: 'log4j2' }),
  JsonTemplateLayout: jsonTemplate,
  EcsLayout: ecsEncoder,
  YamlLayout: asJson,
  CsvLogEventLayout: asJson,
  CsvParameterLayout: asJson,
  JsonLayout(bean) {
    bean.take('compact', 'eventEol', 'properties');
    bean.warn('"JsonLayout" is written in the default JSON format, whose keys differ from those of log4j');
    return jsonEncoder(bean, undefined, { fields: unlessEmpty(pairs(bean, 'KeyValuePair')) });
  },
  XmlLayout(bean) {
    bean.charset('charset');
    bean.unsupported(
      'complete',
      'compact',
      'includeStacktrace',
      'stacktraceAsString',
      'includeNullDelimiter',
    );
    return { type: 'xml', ...bean.copy('locationInfo', 'properties') };
  },
  HtmlLayout(bean) {
    bean.charset('charset');
    bean.unsupported('contentType', 'fontName', 'fontSize', 'datePattern', 'timezone');
    const location = bean.flag('locationInfo') ? '%F%L' : '';
    return { type: 'html', title: bean.get('title'), pattern: `%r%t%p%c${location}%m`, dialect: 'log4j2' };
  },
};
