import { COLOURS } from '@logback-ts/core/internal';
import type { Bean, Draft, JavaClasses, Placed } from '@logback-ts/core/internal/java';
import { ecsEncoder, jsonEncoder } from '../java/json-encoders.ts';
import type { Log4j1Translator } from './translator.ts';

const LEVELS = ['Trace', 'Debug', 'Info', 'Warn', 'Error', 'Fatal'];
const STYLES = { bold: 1, dim: 2, italic: 3, underline: 4, blinking: 5, inverse: 7, strikethrough: 9 };

/** The codes of one of log4cxx's colours: `fg(red)|bold`, `\x1b[31m` or `none`. */
function colourCodes(bean: Bean, colour: Placed<string>): string {
  const text = bean.value(colour)!.toLowerCase();
  const [, escaped] = /^\\*x1b\[([\d;]*)m$/.exec(text) ?? [];
  if (escaped !== undefined || text === 'none') return escaped ?? '';
  const known = new Map<string, number>([
    ...Object.entries(STYLES),
    ...COLOURS.flatMap((name, i) => [[`fg(${name})`, 30 + i] as const, [`bg(${name})`, 40 + i] as const]),
  ]);
  return text
    .split('|')
    .flatMap((part) => known.get(part.trim()) ?? bean.warn(`unknown colour "${part}"`, colour) ?? [])
    .join(';');
}

const LOG4CXX_LETTER = /%[-.\d]*[fYyTJ]|%[-.\d]*d\{[^}]*%/;
const LONG_NAME =
  /%[-.\d]*(class|date|level|line|logger|message|method|ndc|properties|relative|thread|throwable)/;

/**
 * Whether a pattern is log4cxx's. A word that log4j 1 lacks shows that. So does a long name, which log4j 1 would read
 * as a letter and text, unless the file has log4j's name.
 */
function isLog4cxx({ translator }: Bean, pattern: Placed<string>): boolean {
  const text = translator.variables.peek(pattern).replaceAll('%%', '');
  const { product } = translator as Log4j1Translator;
  return product === 'log4cxx' || LOG4CXX_LETTER.test(text) || (product !== 'log4j' && LONG_NAME.test(text));
}

function patternLayout(bean: Bean): Draft {
  const pattern = bean.verbatim('ConversionPattern');
  const colours = LEVELS.flatMap((level) =>
    bean.all(`${level}Color`).map((colour) => `{${level.toUpperCase()}=${colourCodes(bean, colour)}}`),
  ).join('');
  if (!pattern || !isLog4cxx(bean, pattern))
    return { type: 'pattern', pattern: pattern ?? '%m%n', dialect: 'log4j1' };
  const coloured = pattern.map(() =>
    bean.translator.variables
      .peek(pattern)
      .replace(/%%|%Y/g, (word) => (word === '%Y' ? word + colours : word)),
  );
  return { type: 'pattern', pattern: colours ? coloured : pattern, dialect: 'log4cxx' };
}

/** log4cxx's layout with the fields of the fmt library, such as `{d:%H:%M} {p:<5} {m}{n}`, as a pattern. */
function fmtLayout(bean: Bean): Draft {
  const given = bean.verbatim('ConversionPattern');
  const convert = (text: string, name?: string, format = ''): string => {
    if (name === undefined) return text === '%' ? '%%' : text[0]!;
    if (/^(d|date)$/.test(name)) return `%d{${format}}`;
    const [, align, width = ''] = /^([<>^]?)(\d*)/.exec(format)!;
    const word = { newline: 'n', shortfilename: 'f', filename: 'F', location: 'l' }[name] ?? name;
    // The braces end the word, whatever text follows it.
    return `%${width && align !== '>' ? '-' : ''}${width}${word}{}`;
  };
  const pattern = given?.map(() =>
    bean.translator.variables.peek(given).replace(/\{\{|\}\}|%|\{(\w+)(?::([^{}]*))?\}/g, convert),
  );
  return { type: 'pattern', pattern: pattern ?? '%m%n', dialect: 'log4cxx' };
}

/** The words that an `EnhancedPatternLayout` prints otherwise than log4j 2, whose dialect it has in all else. */
const ENHANCED_WORDS: readonly (readonly [RegExp, string])[] = [
  [/^(?:date|d)\{ISO8601\}/i, 'd{DEFAULT}'],
  [/^properties/, 'X'],
  [/^(?:ndc|x)/, 'replace{%x}{^\\[|,(?= )|\\]$}{}'],
];

function enhancedPatternLayout(bean: Bean): Draft {
  const reword = (conversion: string): string =>
    ENHANCED_WORDS.reduce((text, [word, ours]) => text.replace(word, () => ours), conversion);
  const pattern = bean
    .verbatim('ConversionPattern')
    ?.map((text) =>
      text.replace(/(%%|%[-.\d]*)([^%]*)/g, (all, start: string, rest: string) =>
        start === '%%' ? all : start + reword(rest),
      ),
    );
  return { type: 'pattern', pattern: pattern ?? '%m%n', dialect: 'log4j2' };
}

/** The layouts of log4j 1, of its extras and of log4cxx. */
export const log4j1Layouts: JavaClasses = {
  FMTLayout: fmtLayout,
  PatternLayout: patternLayout,
  EnhancedPatternLayout: enhancedPatternLayout,
  SimpleLayout: () => ({ type: 'simple' }),
  TTCCLayout: (bean) => ({
    type: 'ttcc',
    ...bean.copy('dateFormat', 'timeZone', 'threadPrinting', 'categoryPrefixing', 'contextPrinting'),
  }),
  HTMLLayout(bean) {
    const location = bean.flag('LocationInfo') ? '%F%L' : '';
    return { type: 'html', title: bean.get('Title'), pattern: `%r%t%p%c${location}%m`, dialect: 'log4j1' };
  },
  XMLLayout: (bean) => ({ type: 'xml', ...bean.copy('locationInfo', 'properties') }),
  JSONLayout: (bean) => jsonEncoder(bean, undefined),
  'net.logstash.log4j.JSONEventLayoutV1': (bean) => jsonEncoder(bean, 'logstash'),
  'co.elastic.logging.log4j.EcsLayout': ecsEncoder,
};
