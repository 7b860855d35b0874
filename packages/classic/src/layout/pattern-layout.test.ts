import { AppenderBase, ByteBuffer, registerComponent } from '@logback-ts/core';
import { getMarker, MDC, NDC } from '@logback-ts/slf4ts-api';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { DEFAULT_LAYOUT } from '../config/components.ts';
import { LoggerContext, PatternLayout } from '../index.ts';
import { DIALECTS, parsePattern } from '../pattern/dialects.ts';

/** A logger whose lines are kept both as the layout's strings and as its bytes. */
function setUp(options, configuration = {}, name = 'shop.web.Cart') {
  const [lines, written, problems] = [[], [], []];
  const layout = new PatternLayout(typeof options === 'string' ? { pattern: options } : options);
  class Capture extends AppenderBase {
    append(event) {
      const out = new ByteBuffer();
      layout.encode(event, out);
      written.push(out.toString());
      lines.push(layout.doLayout(event));
    }
  }
  const context = new LoggerContext();
  context.status.subscribe(({ level, message }) => level !== 'INFO' && problems.push(`${level} ${message}`));
  context.configure({ ...configuration, root: { level: 'trace' } });
  context.getLogger('ROOT').addAppender(new Capture({ layout }));
  return { log: context.getLogger(name), lines, written, problems };
}

function print(options, action = (log) => log.info('hello'), configuration = undefined) {
  const { log, written } = setUp(options, configuration);
  action(log);
  return written.join('');
}

const log4j1 = (pattern) => ({ pattern, dialect: 'log4j1' });
const log4j2 = (pattern) => ({ pattern, dialect: 'log4j2' });

beforeEach(() => vi.stubEnv('NO_COLOR', undefined));
afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

describe('words', () => {
  test.each([
    ['%pid', `${process.pid}`],
    ['%notEmpty([%X{none}] )%maxLen(%m){3}', 'hel'],
    ["%equals(%p){INFO, '<%c{0}>'} %enc(<%m>)", '<Cart> &lt;hello&gt;'],
    ['%prefix(%X{k:-d} %red(%p) %5p)', 'k=d \x1b[31mINFO\x1b[0;39m level= INFO'],
    ['%clr(%p) %clr(:){faint}', '\x1b[32mINFO\x1b[0;39m \x1b[2m:\x1b[0;39m'],
    ['100%% (%p) %m', '100% (INFO) hello'],
    [log4j1('%3n|%q|%.-3p|%'), '  \n|%q|%.-3p|%'],
    [log4j2('%cn|%bogus{x}|%c{1.2*}|%c{0}'), 'shop.web.Cartn|%bogus|s.web.Cart|Cart'],
    [log4j2('%T %tp %R{%m}{2} %notEmpty{[%K]%n}'), '1 5 %m%m '],
    [log4j2('%style{%p}{underline, BG_#010203}'), '\x1b[4;48;2;1;2;3mINFO\x1b[m'],
    [log4j2('%highlight{%p}{noConsoleNoAnsi=true}'), 'INFO'],
    [log4j2("%equals{%p}{INFO}{a\\b}|%d{'open}"), 'a\\b|open'],
    [log4j2('%enc{%m%n}{CRLF}'), 'hello\\n'],
  ])('%j prints %j', (options, expected) => expect(print(options)).toBe(expected));

  test("logback's older date spellings work", () => {
    vi.setSystemTime(1_700_000_000_123);
    expect(print('%d{HH:mm:ss,SSS, UTC}|%d{ABSOLUTE, UTC}|%d{DATE, SST}')).toBe(
      '22:13:20,123|22:13:20,123|15 Nov 2023 09:13:20,123',
    );
  });

  test('a name of exactly the target length is left whole', () => {
    expect(print('%c{13}|%c{12}')).toBe('shop.web.Cart|s.web.Cart');
  });

  test('each dialect has its own name for the root logger', () => {
    const roots = DIALECTS.map((dialect) => setUp({ pattern: '[%c{1}]', dialect }, {}, 'ROOT'));
    for (const { log } of roots) log.info('');
    expect(roots.flatMap(({ written }) => written)).toEqual(['[ROOT]', '[root]', '[]', '[root]']);
  });

  test('a cut never splits a surrogate pair', () => {
    expect(print(log4j2('%.3m|%.-3m|%maxLen{%m}{1}'), (log) => log.info('🚢🚢'))).toBe('🚢|🚢|');
  });

  test("log4j 2's %K prints the fields, and logback's %x the NDC", () => {
    const action = (log) => NDC.run('in', () => log.info({ b: 2, a: 1 }, 'hello'));
    expect([print(log4j2('%K %map{b}'), action), print('%x', action)]).toEqual(['{a=1, b=2} 2', 'in']);
  });

  test('%relative counts from the start of the context, and %sn counts events', () => {
    vi.setSystemTime(5000);
    const { log, written } = setUp('%r %sn');
    for (const time of [5007, 5250]) {
      vi.setSystemTime(time);
      log.info('');
    }
    const first = Number(written[0].split(' ')[1]);
    expect(written).toEqual([`7 ${first}`, `250 ${first + 1}`]);
  });

  test('%uuid never repeats, even under a clock that stands still', () => {
    vi.setSystemTime(0);
    const { log, written } = setUp(log4j2('%u %u{RANDOM}'));
    for (let i = 0; i < 6000; i++) log.info('');
    expect(new Set(written.flatMap((line) => line.split(' '))).size).toBe(12_000);
    const uuid = (version) => `[\\da-f]{8}-[\\da-f]{4}-${version}[\\da-f]{3}-[89ab][\\da-f]{3}-[\\da-f]{12}`;
    expect(written[0]).toMatch(new RegExp(`^(?=1381.{4}-1dd2-11b2)${uuid(1)} ${uuid(4)}$`));
  });

  test('%property prints variables, then the environment, and hides secrets', () => {
    vi.stubEnv('SHOP_ZONE', 'north');
    const variables = { app: 'shop', dbPassword: 'pw' };
    const pattern =
      '%property{app}|%property{SHOP_ZONE}|%property{dbPassword}|%property{no}|%property{no:-x}';
    expect(print(pattern, undefined, { variables })).toBe('shop|north|[REDACTED]||x');
  });

  test('colour obeys the ansi option and NO_COLOR', () => {
    const pattern = '%red(a)%highlight(b)%style(c){bold}';
    expect(['never', 'auto'].map((ansi) => print({ pattern, ansi }))).toEqual(['abc', 'abc']);
    expect(print(pattern)).toContain('\x1b[31ma');
    vi.stubEnv('NO_COLOR', '1');
    expect(print(pattern)).toBe('abc');
  });
});

describe('conversionRules', () => {
  const conversionRules = { shout: (_event, [mark = '!'], body) => body.toUpperCase() + mark };

  test('a word of your own works in each dialect', () => {
    expect(
      [{ pattern: '%-8shout(%m){?}|' }, log4j2('%shout{%m}{?}|%shoutx'), log4j1('%shout{?}%m')].map(
        (options) => print(options, undefined, { conversionRules }),
      ),
    ).toEqual(['HELLO?  |', 'HELLO?|!x', '?hello']);
  });

  test('a registered class can be named, and can take over the error', () => {
    class Brief {
      handlesError = true;
      convert(event) {
        return event.errorData?.type;
      }
    }
    registerComponent('brief-error', Brief);
    const action = (log) => log.error('no', new RangeError('far'));
    expect(print('%m %brief', action, { conversionRules: { brief: 'brief-error' } })).toBe('no RangeError');
  });

  test('a rule can give a built-in word another name', () => {
    const action = (log) => log.error('no', new RangeError('far'));
    expect(print('%m %oops{0}', action, { conversionRules: { oops: '%xEx' } })).toBe('no RangeError: far\n');
    const { problems } = setUp({ pattern: '%lv', conversionRules: { lv: '%levle' } });
    expect(problems).toEqual([expect.stringMatching(/%lv: unknown .* did you mean "level"/)]);
  });

  test('a word that throws is reported, and the line is still written', () => {
    const fail = () => JSON.parse('{');
    const { log, written, problems } = setUp({ pattern: '%fail %m', conversionRules: { fail } });
    log.info('hello');
    expect([written, problems[0]]).toEqual([['%ERROR[fail] hello'], expect.stringMatching(/^ERROR threw/)]);
  });
});

describe('problems', () => {
  test.each([
    ['%d %levle', /^ERROR .*column 4 .*unknown conversion word "levle"; did you mean "level"\?/],
    ['%red(a %mgs)', /^ERROR .*column 8 .*did you mean "msg"/],
    ['%red(%m', /^ERROR .*column 1 .*no closing "\)"/],
    ['%m %X{a', /^ERROR .*column 4 .*no closing "}"/],
    ['%d{ISO8610}', /^ERROR .*%d: the date format .*did you mean "ISO8601"/],
    ['%d{HH, Europe/Berlni}', /^ERROR .*unknown time zone .*did you mean "Europe\/Berlin"/],
    ['%d{EEE, d MMM}', /^ERROR .*in quotes/],
    ['%d{HH, UTC, qq-QQ}', /^ERROR .*unknown locale "qq-QQ"/],
    ["%replace(%m){'(', ''}", /^ERROR .*not a valid regular expression/],
    ["%replace(%m){a, '$1'}", /^ERROR .*missing group 1/],
    ["%replace(%m){'(a+)+b', ''}", /^WARN .*repeats a repetition/],
    ['%caller{1, NONE}', /^ERROR .*no evaluator is named "NONE"/],
    ['%ex{shrot}', /^WARN .*did you mean "short"/],
    ['%c{1.}', /^WARN .*log4j 2/],
    ['%M(%L)', /^WARN .*parentheses are printed/],
    ['%99999m', /^ERROR .*at most 10000/],
    ['%('.repeat(40), /^ERROR .*deeper than 32/],
    [log4j1('%msg'), /^WARN .*as %m and the text "sg"/],
    [log4j1('%m %P'), /^ERROR .*column 4 .*did you mean "p"/],
    [log4j2('%style{[%qq]}{red}'), /^ERROR .*column 9 .*unknown conversion word "qq"/],
    [log4j2('%equals{%p}{A}{%qq}'), /^ERROR .*column 16 /],
    [log4j2('%levle'), /^ERROR .*read as %l and the text "evle"; did you mean "level"/],
    [log4j2('%style{%p}{blod}'), /^WARN .*did you mean "bold"/],
    [log4j2('%level{lenght=1}'), /^WARN .*did you mean "length"/],
    [log4j2('%enc{%m}{JSNO}'), /^ERROR .*did you mean "JSON"/],
    [log4j2('%d{HH}{+05:45}'), /^ERROR .*write "GMT\+05:45"/],
  ])('%j is reported, and still runs', (options, expected) => {
    const { log, written, problems } = setUp(options);
    log.info('hello');
    expect(problems[0]).toMatch(expected);
    expect(written).toHaveLength(1);
  });

  test('configure refuses a pattern with a mistake', () => {
    const appenders = { out: { type: 'console', pattern: '%mgs' } };
    expect(() => new LoggerContext().configure({ appenders })).toThrow(/column 1 .*did you mean "msg"/);
  });
});

describe('sanitize', () => {
  const { type: _type, ...defaults } = DEFAULT_LAYOUT;

  test('control characters are escaped and continuation lines indented, but not those of the pattern', () => {
    const action = (log) => log.info('a\r\nINFO b\x1b[2J\r\u202e');
    expect(print({ pattern: '%red(%m%n)', sanitize: true }, action)).toBe(
      '\x1b[31ma\n    INFO b\\x1b[2J\\r\\u202e\n\x1b[0;39m',
    );
  });

  test('no value starts a line or reaches the terminal as a code, whatever is cut or replaced', () => {
    const patterns = [
      defaults.pattern,
      '>%.-3m%X{k}%kvp %marker %x%n%rEx',
      ">%replace(%m %X){' ', ''}%.-2(%m)%c%n%ex{short.message}%n",
      '>%prefix(%m %X{k}) %maxLen(%m){2}%m%n',
    ];
    const unit = fc.constantFrom('a', ' ', '\n', '\r', '\x1b', '\x7f', '\x85', '\x9b', '\u2028', 'é');
    fc.assert(
      fc.property(fc.constantFrom(...patterns), fc.string({ unit }), (pattern, text) => {
        const { log, written } = setUp({ pattern, sanitize: true, ansi: 'never' }, {}, `app${text}`);
        const error = Object.assign(new Error(text, { cause: text }), { [text]: text });
        const fields = { [`k${text}`]: text, deep: { error } };
        MDC.run({ k: text }, () => NDC.run(text, () => log.error(getMarker(text), text, fields, error)));
        const starts = written[0].split('\n').filter((line) => /^\S/.test(line));
        expect(starts.length).toBeLessThanOrEqual(pattern.includes('short.message') ? 2 : 1);
        expect(written[0]).not.toMatch(/[\r\x1b\x7f-\x9f\u2028]/);
      }),
      { seed: 3, numRuns: 100 },
    );
  });

  test('the default layout shows markers, MDC and fields, and the stack of an error under any key', () => {
    const failure = Object.assign(new TypeError('bad'), {
      stack: 'TypeError: bad\n    at run (/app/job.js:1:2)',
    });
    const fields = { note: 'two words', token: 'x', job: { tries: [failure] } };
    const text = print(defaults, (log) =>
      MDC.run({ id: 7 }, () => log.warn(getMarker('OPS'), 'Slow', fields)),
    );
    expect(text.slice(24).split('\n')).toEqual([
      'WARN  shop.web.Cart - Slow #OPS id=7 note="two words" token=[REDACTED] job={"tries":["TypeError: bad"]}',
      '    job.tries[0]: TypeError: bad',
      '        at run (/app/job.js:1:2)',
      '',
    ]);
  });
});

describe('for any input', () => {
  test('the bytes of the words that skip the safe copy are their strings', () => {
    const key = fc.constantFrom('a', 'b', 'k', 'é', 'password', 'constructor');
    const leaf = fc.oneof(
      fc.string({ maxLength: 300, size: 'max' }),
      fc.double(),
      fc.bigInt(),
      fc.constantFrom(true, null, undefined, '', 'secret-1', new Date(0), Symbol('s'), new Error('inner')),
    );
    const value = fc.oneof(leaf, fc.array(leaf, { maxLength: 3 }), fc.dictionary(key, leaf, { maxKeys: 3 }));
    const layer = fc.dictionary(key, value, { maxKeys: 4, noNullPrototype: true });
    const rules = fc.constantFrom(
      {},
      { redact: false },
      { redact: { keys: ['k'] } },
      { redact: { paths: ['a.b', 'k'] } },
      { redact: { patterns: [/secret-\d/g] } },
      { limits: { stringLength: 200, items: 3 } },
    );
    fc.assert(
      fc.property(rules, layer, layer, layer, fc.boolean(), (configuration, mdc, bound, fields, sanitize) => {
        const pattern = '%m|%kvp|%maskedKvp{NONE,b}|%X{k:-d}|%X{password}|%X{constructor}|%details';
        const { log, lines, written } = setUp({ pattern, sanitize }, configuration);
        MDC.run(mdc, () => [1, 2].forEach(() => log.with(bound).info(fields, 'hello')));
        expect(written).toHaveLength(2);
        expect(written).toEqual(lines);
      }),
      { seed: 3, numRuns: 200 },
    );
  });

  test.each(DIALECTS)('no %s pattern throws or loses the event', (dialect) => {
    const names = parsePattern('', dialect).words.flatMap((word) => word.names);
    const signs = [
      ...'%%(){}{},\'"\\.-0159 =*$[|\n🚢',
      '\ud800',
      'short',
      'suffix(',
      'yyyy',
      '99999999999',
      '..',
    ];
    const unit = fc.oneof(
      fc.constantFrom(...signs),
      fc.constantFrom(...names.flatMap((n) => [`%${n}`, `%${n}{`, `%${n}(`])),
    );
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 25, size: 'max' }), fc.boolean(), (pattern, sanitize) => {
        const { log, written, problems } = setUp({ pattern, dialect, sanitize });
        log.info('hello');
        log.error({ a: 1 }, 'failed', new Error('why'));
        expect(written).toHaveLength(2);
        for (const problem of problems) {
          const column = Number(/column (\d+) of the pattern/.exec(problem)?.[1]);
          expect(pattern[column - 1], problem).toMatch(/[%{]/);
        }
      }),
      { seed: 3, numRuns: 500 },
    );
  });

  test.each(DIALECTS)('huge and deeply nested %s patterns end', (dialect) => {
    const patterns = [
      ...['%(', '%red{', '%X{', "%d{'", '%equals{}{}{', '%m{{}', '\\', '%.'].map((text) => text.repeat(500)),
    ];
    for (const pattern of patterns) expect(print({ pattern, dialect }).length).toBeLessThan(50_000);
  });

  test('words that multiply a text are cut with a mark', () => {
    const text = print(`${'%replace('.repeat(4)}ab${`){'a', '${'a'.repeat(50)}'}`.repeat(4)}`);
    expect([text.length, text.at(-1)]).toEqual([2 ** 22 + 1, '…']);
  });
});
