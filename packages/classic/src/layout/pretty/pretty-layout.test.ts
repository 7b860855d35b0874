import { stripVTControlCharacters } from 'node:util';
import { getMarker, MDC, NDC } from '@logback-ts/slf4ts-api';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { LoggerContext } from '../../context/logger-context.ts';
import { widthOf } from './terminal-text.ts';

afterEach(() => vi.useRealTimers());

function print(options, calls, layout = { type: 'pretty', ...options }) {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(2026, 2, 14, 9, 26, 3, 89) });
  const context = new LoggerContext();
  context.configure({ appenders: { list: { type: 'list', layout } }, root: { appenders: ['list'] } });
  calls(context.getLogger('shop'), context);
  expect(context.status.list().filter(({ level }) => level !== 'INFO')).toEqual([]);
  return context.getAppender('list').lines.join('');
}

const errorWith = (type, message, frames, more = {}) =>
  Object.assign(new type(message), {
    stack: [`${type.name}: ${message}`, ...frames.map((frame) => `    at ${frame}`)].join('\n'),
    ...more,
  });

describe('the pretty layout', () => {
  it('keeps small values on the line, and quotes a text that could pass for another type', () => {
    const text = print({}, (log) =>
      MDC.run({ id: 'r-1' }, () =>
        NDC.run('job', () =>
          log.info(getMarker('AUDIT'), 'Paid', {
            n: 5,
            zip: '5',
            tags: new Set(['a']),
            password: 'p',
            e: {},
          }),
        ),
      ),
    );
    expect(text).toBe(
      '09:26:03.089  INFO   shop  Paid #AUDIT [job]  id=r-1 n=5 zip="5" tags=["a"] password=[REDACTED] e={}\n',
    );
  });

  it('lays large values out below the line, to the width', () => {
    const order = {
      customer: { name: 'Ines', address: { city: 'Porto' } },
      items: [{ sku: 'rope' }, { sku: 'kayak', note: 'two seats, with paddles and a spray skirt' }],
      ids: Array.from({ length: 14 }, (_, i) => 1000 + i),
      query: 'select 1\nfrom t',
    };
    const text = print({ width: 60 }, (log) =>
      log.warn('A message that is too long for the first line', {
        order,
        a: 'x'.repeat(30),
        b: 'y'.repeat(20),
      }),
    );
    expect(text).toBe(`09:26:03.089  WARN   shop  A message that is too long for
    the first line  a=${'x'.repeat(30)}
    b=${'y'.repeat(20)}
    order:
      customer: { name: "Ines", address: { city: "Porto" } }
      items:
        - { sku: "rope" }
        - sku: "kayak"
          note: "two seats, with paddles and a spray skirt"
      ids: [1000, 1001, 1002, 1003, 1004, 1005, 1006, 1007,
        1008, 1009, 1010, 1011, 1012, 1013]
      query:
        select 1
        from t
`);
  });

  it('prints an error with its causes, their properties and its members, by relative paths', () => {
    const main = `main (file://${process.cwd()}/src/my%20app.ts:9:1)`;
    const refused = errorWith(Error, 'refused', ['connect (/srv/db.js:1:2)', main], { code: 'ECONNREFUSED' });
    const inner = errorWith(RangeError, 'held', []);
    const error = errorWith(TypeError, 'no\ncart', [main], { cause: refused, errors: ['late'], inner });
    expect(print({}, (log) => log.error('Failed', error))).toBe(`09:26:03.089  ERROR  shop  Failed
    TypeError: no
      cart
      inner: RangeError: held
      at main (src/my app.ts:9:1)
      1 of 1: "late"
    Caused by: Error: refused  code=ECONNREFUSED
      at connect (/srv/db.js:1:2)
      ... 1 common frame omitted
`);
  });

  it("dims the frames of libraries and of Node, and not the application's", () => {
    const frames = ['own (/a/b.js:1:1)', 'lib (/a/node_modules/c/d.js:1:1)', 'node:internal/timers:1:1'];
    const lines = print({ ansi: 'always' }, (log) => log.error('x', errorWith(Error, 'y', frames))).split(
      '\n',
    );
    const dimmed = lines.slice(2, 5).map((line) => /^ +\x1b\[2m[^\x1b]*\x1b\[0m$/.test(line));
    expect(dimmed).toEqual([false, true, true]);
  });

  it('lines the messages up, and abbreviates long logger names', () => {
    const text = print({ loggerLength: 12 }, (log, context) => {
      context.getLogger('shop.checkout.cart').info('one');
      log.info('two');
    });
    expect(text).toBe('09:26:03.089  INFO   s.c.cart  one\n09:26:03.089  INFO   shop      two\n');
  });

  it('leaves a pipe or a file to the default pattern with terminalOnly', () => {
    const calls = (log) => log.warn('Large', { cart: { items: [1] } });
    expect(print({ terminalOnly: true }, calls)).toBe(
      '2026-03-14 09:26:03.089 WARN  shop - Large cart={"items":[1]}\n',
    );
  });

  it('lets no logged text steer the terminal or start a line, and differs in colour only by its codes', () => {
    const text = fc.string({
      unit: fc.constantFrom('a', ' ', '\n', '\r', '\x1b[2J', '\x9b', '\u202e', '"', '語'),
    });
    const value = fc.letrec((tie) => ({
      any: fc.oneof(
        { maxDepth: 3 },
        text,
        fc.integer(),
        fc.array(tie('any')),
        fc.dictionary(text, tie('any')),
      ),
    })).any;
    fc.assert(
      fc.property(text, value, (words, data) => {
        const error = errorWith(Error, words, [`${words} (${words}:1:1)`], {
          name: words,
          data,
          cause: data,
        });
        const calls = (_, context) =>
          NDC.run(words, () => context.getLogger(`a${words}`).error('{}', words, { [words]: data }, error));
        const plain = print({ width: 40 }, calls);
        expect(plain).not.toMatch(/[\r\x1b\x9b\u202e]|\n[^ ]/);
        expect(stripVTControlCharacters(print({ width: 40, ansi: 'always' }, calls))).toBe(plain);
      }),
      { seed: 20, numRuns: 60 },
    );
  });

  it('counts wide letters as two columns when it fits a line', () => {
    const lines = print({ width: 50 }, (log) => log.info('注文 '.repeat(30).trim())).split('\n');
    expect(widthOf('注文é')).toBe(5);
    expect(Math.max(...lines.map(widthOf))).toBeLessThanOrEqual(50);
  });
});
