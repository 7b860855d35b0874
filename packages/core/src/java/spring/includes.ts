// What the files that Spring Boot offers for inclusion define, as the elements that a logback file would hold.
import { type Element, leaf } from '../../config/syntax/element.ts';
import type { Position } from '../../option/position.ts';

/** An element's name, its attributes, and its text or its children. */
type Node = readonly [name: string, attributes: Readonly<Record<string, string>>, content?: string | Node[]];

/** A reference to the first of some variables that is set. The last argument is the default. */
const firstOf = (...names: string[]): string => names.reduceRight((rest, name) => `\${${name}:-${rest}}`);

const DATE = `%d{${firstOf('LOG_DATEFORMAT_PATTERN', "yyyy-MM-dd'T'HH:mm:ss.SSSXXX")}}`;
const LEVEL = firstOf('LOG_LEVEL_PATTERN', '%5p');
const PID = firstOf('PID', '');
const LOGGER = '%-40.40logger{39}';
const MESSAGE = `%m%notEmpty( %kvp)%n${firstOf('LOG_EXCEPTION_CONVERSION_WORD', '%wEx')}`;

const origin = (thread: string): string =>
  `--- %esb{APPLICATION_NAME}%esb{APPLICATION_GROUP}[${thread}] ${firstOf('LOG_CORRELATION_PATTERN', '')}`;

const PATTERNS = {
  CONSOLE:
    `%clr(${DATE}){faint} %clr(${LEVEL}) %clr(${PID}){magenta} %clr(${origin('%15.15t')}){faint}` +
    `%clr(${LOGGER}){cyan} %clr(:){faint} ${MESSAGE}`,
  FILE: `${DATE} ${LEVEL} ${PID} ${origin('%t')}${LOGGER} : ${MESSAGE}`,
};

type Target = keyof typeof PATTERNS;

const text = (name: string, value: string): Node => [name, {}, value];
const variable = (name: string, fallback: string): Node => [
  'property',
  { name, value: firstOf(name, fallback) },
];

const defaultsOf = (target: Target): Node[] => [
  variable(`${target}_LOG_PATTERN`, PATTERNS[target]),
  variable(`${target}_LOG_CHARSET`, 'UTF-8'),
  variable(`${target}_LOG_THRESHOLD`, 'TRACE'),
  variable(`${target}_LOG_STRUCTURED_FORMAT`, ''),
];

const LOG_FILE = `${firstOf('LOG_PATH', 'LOG_TEMP', 'java.io.tmpdir', '/tmp')}/spring.log`;

/** An option of the rolling policy, from its variable or from the one that Spring Boot 2.3 had for it. */
const rolling = (option: string, name: string, older: string, fallback: string): Node =>
  text(option, firstOf(`LOGBACK_ROLLINGPOLICY_${name}`, older, fallback));

const FILE_OPTIONS: Node[] = [
  text('file', firstOf('LOG_FILE', LOG_FILE)),
  [
    'rollingPolicy',
    { class: 'SizeAndTimeBasedRollingPolicy' },
    [
      rolling(
        'fileNamePattern',
        'FILE_NAME_PATTERN',
        'ROLLING_FILE_NAME_PATTERN',
        `${firstOf('LOG_FILE', LOG_FILE)}.%d{yyyy-MM-dd}.%i.gz`,
      ),
      rolling('cleanHistoryOnStart', 'CLEAN_HISTORY_ON_START', 'LOG_FILE_CLEAN_HISTORY_ON_START', 'false'),
      rolling('maxFileSize', 'MAX_FILE_SIZE', 'LOG_FILE_MAX_SIZE', '10MB'),
      rolling('totalSizeCap', 'TOTAL_SIZE_CAP', 'LOG_FILE_TOTAL_SIZE_CAP', '0'),
      rolling('maxHistory', 'MAX_HISTORY', 'LOG_FILE_MAX_HISTORY', '7'),
    ],
  ],
];

function appender(target: Target, structured = false): Node {
  const threshold = text('level', firstOf(`${target}_LOG_THRESHOLD`, 'TRACE'));
  const encoder: Node = structured
    ? [
        'encoder',
        { class: 'org.springframework.boot.logging.logback.StructuredLogEncoder' },
        [text('format', firstOf(`${target}_LOG_STRUCTURED_FORMAT`, ''))],
      ]
    : ['encoder', {}, [text('pattern', firstOf(`${target}_LOG_PATTERN`, PATTERNS[target]))]];
  return [
    'appender',
    { name: target, class: target === 'FILE' ? 'RollingFileAppender' : 'ConsoleAppender' },
    [
      ['filter', { class: 'ThresholdFilter' }, [threshold]],
      encoder,
      ...(target === 'FILE' ? FILE_OPTIONS : []),
    ],
  ];
}

const DEFAULTS = [...defaultsOf('CONSOLE'), ...defaultsOf('FILE')];

const FILES: Readonly<Record<string, readonly Node[]>> = {
  defaults: DEFAULTS,
  'console-appender': [appender('CONSOLE')],
  'file-appender': [appender('FILE')],
  'structured-console-appender': [appender('CONSOLE', true)],
  'structured-file-appender': [appender('FILE', true)],
  base: [
    ...DEFAULTS,
    variable('LOG_FILE', LOG_FILE),
    appender('CONSOLE'),
    appender('FILE'),
    ['root', { level: 'INFO' }, ['CONSOLE', 'FILE'].map((ref): Node => ['appender-ref', { ref }])],
  ],
};

/** The root of one of Spring Boot's files, by its resource name. All its elements have the position of the include. */
export function springInclude(resource: string, position: Position): Element | undefined {
  const name = /org\/springframework\/boot\/logging\/logback\/([\w-]+)\.xml$/.exec(resource)?.[1] ?? '';
  const toElement = ([tag, attributes, content = '']: Node): Element => ({
    ...leaf(tag, typeof content === 'string' ? content : '', position),
    attributes: Object.entries(attributes).map(([key, value]) => leaf(key, value, position)),
    children: typeof content === 'string' ? [] : content.map(toElement),
  });
  return Object.hasOwn(FILES, name) ? toElement(['included', {}, [...FILES[name]!]]) : undefined;
}
