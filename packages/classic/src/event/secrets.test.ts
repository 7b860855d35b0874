import { AppenderBase, ByteBuffer } from '@logback-ts/core';
import { getMarker, MDC, NDC } from '@logback-ts/slf4ts-api';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { LOOK_ALIKES, SECRET_SYNTAXES } from '../../../../tooling/testing/src/secret-samples.ts';
import { LoggerContext } from '../index.ts';

const LAYOUTS = [
  undefined,
  ...['default', 'ecs', 'logstash', 'gcp', 'logback', 'pino', 'gelf'].map((format) => ({
    type: 'json',
    format,
  })),
  ...['pretty', 'html', 'xml'].map((type) => ({ type })),
  { pattern: '%msg %marker %kvp %X %X{value} %ex%n' },
];

/** A logger whose events go through every layout, as they come and as snapshots, which the network appenders send. */
function capture(settings = {}) {
  const outputs = [];
  const events = [];
  class Capture extends AppenderBase {
    append(event) {
      for (const one of [event, event.snapshot()]) {
        const out = new ByteBuffer();
        this.layout.encode?.(one, out);
        outputs.push(out.toString(), this.layout.doLayout(one));
      }
    }
  }
  class Keep extends AppenderBase {
    append(event) {
      events.push(event.snapshot());
    }
  }
  const context = new LoggerContext();
  context.status.subscribe(() => {});
  // An event keeps what was worked out for it, so each layout gets a logger and an event of its own.
  const loggers = Object.fromEntries(
    LAYOUTS.map((layout, i) => [`l${i}`, { appenders: [new Capture(layout && { layout })] }]),
  );
  context.configure({ ...settings, loggers, root: { appenders: [new Keep()] } });
  function logged(call) {
    outputs.length = events.length = 0;
    for (const name of Object.keys(loggers)) call(context.getLogger(name));
    const { template, args } = events[0].record;
    return {
      event: events[0],
      text: [...outputs, JSON.stringify([events[0], template, args]), events[0].error?.stack].join('\n'),
    };
  }
  return { context, logged };
}

const linesWith = (part, text) => text.split('\n').filter((line) => line.includes(part));

class Holder {
  constructor(inner) {
    this.inner = inner;
  }
}

const WRAPPERS = [
  (inner) => ({ inner }),
  (inner) => [1, inner],
  (inner) => new Map([['inner', inner]]),
  (inner) => new Set([inner]),
  (inner) => new Holder(inner),
  (inner) => Object.create({ toJSON: () => inner }),
  (inner) => new Error('wrapped', { cause: inner }),
  (inner) => new AggregateError([inner], 'several'),
  (inner) => Object.assign(new Error(typeof inner === 'string' ? inner : 'failed'), { inner }),
];

const CALLS = [
  (log, value) => log.info(typeof value === 'string' || value instanceof Error ? value : { value }),
  (log, value) => log.info('Got\n{}', value),
  (log, value) => log.info('Got', { value }),
  (log, value) => log.with({ value }).info('Got'),
  (log, value) => MDC.run({ value }, () => log.info('Got')),
  (log, value) => log.error('Failed', new Error('outer', { cause: value })),
];

afterEach(() => vi.unstubAllEnvs());

test('a secret in any syntax, at any depth, is in no output', { timeout: 60_000 }, () => {
  const { logged } = capture();
  const wrappers = fc.array(fc.constantFrom(...WRAPPERS), { maxLength: 4 });
  const secrets = fc.stringMatching(/^[A-Za-z0-9_-]{0,40}$/).map((rest) => `hush4${rest}`);
  for (const [seed, syntax] of SECRET_SYNTAXES.entries()) {
    const property = fc.property(secrets, wrappers, fc.constantFrom(...CALLS), (secret, wraps, call) => {
      const value = wraps.reduce((inner, wrap) => wrap(inner), syntax.replaceAll('§', secret));
      const { text } = logged((log) => call(log, value));
      expect(linesWith('hush', text)).toEqual([]);
      expect(text.includes('[REDACTED]')).toBe(true);
    });
    fc.assert(property, { seed, numRuns: 6 });
  }
});

test('a template that marks its argument as a secret hides it, also where arguments are listed', () => {
  const { logged } = capture();
  for (const syntax of SECRET_SYNTAXES.filter((one) => !one.includes('\\'))) {
    const args = syntax.match(/§/g).map(() => 'hush4XkQ');
    const { event, text } = logged((log) => log.info(syntax.replaceAll('§', '{}'), ...args));
    expect(linesWith('hush', text)).toEqual([]);
    expect(event.message).toBe(syntax.replaceAll('§', '[REDACTED]'));
  }
  for (const call of [
    ['{}={}', 'token', 'hush'],
    ['{} {}', 'Bearer', 'hush4'],
    ['at redis://{}', 'ann:hush@a'],
    ['{}@a', 'redis://:hush'],
    ['redis://ann:{}{}', 'hush', '@a'],
  ])
    expect(logged((log) => log.info(...call)).text).not.toContain('hush');
  expect(logged((log) => log.info('{} has pin token={}', 'ann', 1234)).event.record.args).toEqual([
    'ann',
    '[REDACTED]',
  ]);
});

test('the NDC and lists of headers are redacted in every layout', () => {
  const { logged } = capture();
  const fields = { rawHeaders: ['Host', 'a', 'Token', 'hush'], name: 'password', value: 'hush' };
  const call = (log) => MDC.run({}, () => (NDC.push('token=hush'), log.info('Got', fields)));
  expect(logged(call).text).not.toContain('hush');
});

test("a marker's name is redacted, and still matches", () => {
  const marker = getMarker('token=hush4', 'pwd=hush4');
  const { event, text } = capture().logged((log) => log.info(marker, 'Got'));
  expect(linesWith('hush', text)).toEqual([]);
  expect(event.markers[0].contains(marker)).toBe(true);
});

const INSPECT = Symbol.for('nodejs.util.inspect.custom');
const account = (prototype) => Object.assign(Object.create(prototype), { id: 7, pin: 'hush' });

test.each([
  ['a literal with toJSON', { id: 7, pin: 'hush', toJSON: () => ({ id: 7 }) }],
  ['a literal with an inspect method', { id: 7, pin: 'hush', [INSPECT]: () => ({ id: 7 }) }],
  ['an instance with toJSON', account({ constructor: Holder, toJSON: () => ({ id: 7 }) })],
  ['an instance with an inspect method', account({ constructor: Holder, [INSPECT]: () => ({ id: 7 }) })],
])('%s hides the same as fields, as bound fields and as the MDC', (_, value) => {
  const { logged } = capture();
  for (const call of [
    (log) => log.info(value),
    (log) => log.info('Got', value),
    (log) => log.info({ more: 1 }, 'Got', value),
    (log) => log.with(value).info('Got'),
    (log) => MDC.run(value, () => log.info('Got')),
  ]) {
    const { event, text } = logged(call);
    expect(linesWith('hush', text)).toEqual([]);
    expect(JSON.stringify(event)).toMatch(/"id\\?":7/);
  }
});

test('fields whose toJSON throws or gives a text leave a value in their place', () => {
  const { logged } = capture();
  const fieldsWith = (toJSON) => logged((log) => log.info('Got', { pin: 'hush', toJSON })).event.fields;
  expect(fieldsWith(() => '***')).toEqual({ value: '***' });
  expect(fieldsWith(() => JSON.parse('{')).value).toMatch(/^\[threw SyntaxError/);
});

test('a subclass of a built-in type hides its content, and a toString cannot show a secret property', () => {
  const { logged } = capture();
  const masking = (type, method) =>
    class extends type {
      [method] = () => '***';
    };
  for (const value of [
    ...['toJSON', INSPECT].flatMap((method) =>
      [
        new (masking(Map, method))([['a', 'hush']]),
        new (masking(Set, method))(['hush']),
        new (masking(String, method))('hush'),
        new (masking(URL, method))('https://shop.invalid/hush'),
      ].slice(0, method === INSPECT ? 3 : 4),
    ),
    Object.assign(Object.create({ constructor: Holder, toString: () => 'ann/hush' }), { password: 'hush' }),
  ]) {
    const { event, text } = logged((log) => log.info('Got {}', value, { value }));
    expect(linesWith('hush', text)).toEqual([]);
    expect(event.message).toMatch(/^Got (\*{3}|ann\/\[REDACTED\])$/);
  }
});

test('look-alikes come through unchanged', { timeout: 60_000 }, () => {
  const { logged } = capture();
  for (const text of LOOK_ALIKES) {
    const { event, text: all } = logged((log) => log.error('{}', text, { text }, new Error(text)));
    expect([event.message, event.fields.text, event.errorData.message]).toEqual([text, text, text]);
    expect(linesWith('REDACTED', all)).toEqual([]);
  }
});

test('scan: false leaves texts alone, and still hides by key', () => {
  const { event } = capture({ redact: { scan: false } }).logged((log) =>
    log.info('token={}', 'a', { token: 'b' }),
  );
  expect([event.message, event.fields]).toEqual(['token=a', { token: '[REDACTED]' }]);
});

test.each([
  ['${KEY}', 'pk+1/2=', 'with pk+1/2=', []],
  ['${KEY}', 'pk-\\d+', 'with pk-12', []],
  ['pk-${KEY}', '\\d+', 'with pk-12', []],
  ['${KEY}', 'pk(12', 'with pk(12', ['"${KEY}" does not give a valid regular expression']],
  ['(\\d+-?)+x', '', 'with 1-2x', ['repeats a repetition']],
])('the pattern %s, with KEY=%s, hides its secret', (pattern, key, message, warnings) => {
  vi.stubEnv('KEY', key);
  const { context, logged } = capture({ redact: { patterns: [pattern] } });
  expect(logged((log) => log.info(message)).event.message).toBe('with [REDACTED]');
  const told = context.status.list().filter(({ level }) => level !== 'INFO');
  expect(told.map((status) => status.message)).toEqual(warnings.map((text) => expect.stringContaining(text)));
});

test("a status hides secrets, in its error too, and obeys the configuration's patterns", () => {
  const { status } = capture({ redact: { patterns: ['pk-\\d+'], scan: false } }).context;
  status.add(
    'ERROR',
    'test',
    'pk-12 failed',
    Object.assign(new Error('no https://ann:hush@a/'), { code: 'E_NO' }),
  );
  const { message, error } = status.list().at(-1);
  expect(message).toBe('[REDACTED] failed: E_NO no https://ann:[REDACTED]@a/');
  expect([error.code, error.stack.includes('hush')]).toEqual(['E_NO', false]);
});
