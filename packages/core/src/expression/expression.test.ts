import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { safeRegex } from '../regex/safe-regex.ts';
import { LIST, MAP, NUMBER, TEXT } from './basic-types.ts';
import { compileExpression } from './compile.ts';
import { ERROR } from './error-type.ts';
import { evaluateCondition, standardNames } from './standard-names.ts';
import { member } from './type.ts';

class PaymentError extends RangeError {}

const variables = { STAGE: 'QA', EMPTY: '' };
const lookup = (name) => (Object.hasOwn(variables, name) ? variables[name] : undefined);
const subject = {
  text: 'Order 12; "paid" // ok',
  status: 503,
  map: { user: 'ines', tries: 4, nested: { a: 1 } },
  list: ['a', 2],
  error: Object.assign(new PaymentError('declined', { cause: new TypeError('card') }), { code: 'E42' }),
};
const names = {
  ...standardNames(lookup),
  text: member(TEXT, (s) => s.text),
  none: member(TEXT, () => undefined),
  getStatus: member(NUMBER, (s) => s.status),
  map: member(MAP, (s) => s.map),
  list: member(LIST, (s) => s.list),
  error: member(ERROR, (s) => s.error),
};
const run = (source, on = subject) => compileExpression(source, names).test(on);

describe('an expression', () => {
  it.each([
    'text.contains("12") && !text.startsWith("x") && text.endsWith(\'ok\')',
    'text.contains("; \\"paid\\" //") /* not this */ // nor this',
    'text.toLowerCase().matches("order \\\\d+.*") && !text.matches("Order")',
    'text.matches("\\w+ " + "\\d+.*")',
    'text.substring(6, 8) == 12 && text.substring(20) == "ok" && text.charAt(0) == \'\\u004f\'',
    '"a".concat("b") == "ab"',
    'text.length() == 22 && text.length > 3 && text.indexOf("12") == 6',
    'text.replace("12", "$&").contains("$&")',
    'getStatus() / 100 == 5 && status / 100.0 > 5 && status / 100d > 5 && status % 100 == 3',
    '1 + 2 * 3 == 7 && -status < 0 && 20_000L - 1 == 19999',
    '"a" + 1 + none == "a1null"',
    'map.get("user") == "ines" && map["user"].equals("ines") && map.get("tries") > 3',
    'map.get("nested") == \'{"a":1}\' && map.getOrDefault("x", "y") == "y" && map.size() == 3',
    '((java.lang.String) map.get("user")).contains("ne") && Integer.parseInt(map.get("tries")) == 4',
    'list[1] == 2 && list.contains("a") && list[9] == null && ["x", "ines"].contains(map.get("user"))',
    'error instanceof PaymentError && error instanceof com.shop.RangeError && !(error instanceof TypeError)',
    'error instanceof java.lang.Exception && error.getCause() instanceof TypeError',
    'error.code == "E42" && error.getMessage() == "declined" && error.getClass().getName() == "PaymentError"',
    '(status > 500 ? "bad" : null) == "bad" && (none ?? "x") == "x" && (true ^ false)',
    'return status >= 500;',
  ])('holds: %s', (source) => {
    expect(run(source)).toBe(true);
    expect(run(`!(${source.replace(/^return|;$/g, '')}\n)`)).toBe(false);
  });

  it('answers no for anything asked of null, where Java would throw', () => {
    for (const source of ['none.contains("x")', 'none.length() >= 0', 'none < 1', 'text.equals(none)'])
      expect(run(source)).toBe(false);
    expect(run('none.trim().toLowerCase() == null && error.cause.cause.message == null')).toBe(true);
  });

  it('runs a block of conditions, declarations and returns', () => {
    const source = `
      if (status < 400)
        return false;
      final String user = (String) map.get("user");
      if (user == null) { return true; }
      else if (user.equals("ines")) { int twice = status * 2; return twice > 1000; }
      return false;`;
    const cases = [subject, { status: 200 }, { status: 404, map: {} }, { ...subject, status: 404 }];
    expect(cases.map((on) => run(source, on))).toEqual([true, false, true, false]);
  });

  it.each([
    ['txet.isEmpty()', 'unknown name "txet"; did you mean "text"?'],
    ['text.contians("a")', 'a text has no member "contians"; did you mean "contains"?'],
    ['map.user == "a"', 'a map has no member "user"; it has get, '],
    ['false && text.nope()', 'no member "nope"'],
    ['text.contains()', '"contains" takes 1 argument, not 0'],
    ['text.contains(map)', 'must be a text, not a map'],
    ['text', 'the result must be true or false, not a text'],
    ['status && true', 'each side of "&&" must be true or false'],
    ['map == 1', 'must be a number, not a map'],
    ['status = 1', 'compare with "=="'],
    ['status >', 'expected expression after > at the end'],
    ['status 5', 'an operator or a value is missing'],
    ['text instanceof Error', '"instanceof" cannot follow a text'],
    ['text.matches(text)', 'a regular expression in quotes'],
    ['text.matches("(")', 'not a valid regular expression'],
    ['text.contains("a', 'a quote is not closed'],
    ['(true', 'a "(" is not closed'],
    ['if (status > 1) return true;', 'can end without a "return"'],
    ['true; false', 'needs "return"'],
    ['while (true) {}', '"while" is not part of the language'],
    ['// nothing', 'it is empty'],
    [`${'('.repeat(65)}true${')'.repeat(65)}`, 'nests deeper than 64'],
    [`${'if (true) '.repeat(100)}return true;`, 'nests deeper than 64'],
    [`${'!'.repeat(9000)}true`, /nests too deep|chains more/],
    [`text${'.trim()'.repeat(1000)}.isEmpty()`, 'chains more than 500'],
    [`true${' '.repeat(10_000)}`, 'longer than 10000'],
  ])('is refused before it runs: case %#', (source, message) => {
    expect(() => compileExpression(source, names)).toThrow(message);
  });

  it('cannot double a text until memory ends', () => {
    const lines = (step) => Array.from({ length: 60 }, (_, i) => `String t${i + 1} = ${step(`t${i}`)};`);
    for (const step of [(t) => `${t} + ${t}`, (t) => `${t}.replace("a", ${t})`])
      expect(() => run(`String t0 = "aa"; ${lines(step).join('')} return true;`)).toThrow('longer than');
  });

  it('refuses a regular expression that repeats a repetition, and only that', () => {
    for (const source of ['(a+)+', '(\\w+\\s?)*$', '(?:.*)*x', '((ab)*)+', '(x|([a-z]{2,}))+', '(?<n>a+?)*'])
      expect(() => safeRegex(source), source).toThrow('repeats a repetition');
    for (const source of ['(a++)+', '(\\w+\\.)+x', '(a+)?', '(?>a+)+', '[(a+)+]', '\\(a+\\)+', '(?i)(a|b)*'])
      expect(safeRegex(source)).toBeInstanceOf(RegExp);
  });
});

describe('a condition', () => {
  it.each([
    ['property("STAGE").contains("Q") && p("STAGE").equalsIgnoreCase("qa")', true],
    ['isDefined("EMPTY") && isNull("NOPE") && property("NOPE").isEmpty()', true],
    ['propertyEquals("STAGE", "QA") && !propertyContains("NOPE", "")', true],
    ['System.getProperty("NOPE", "x").equals("x") && System.getProperty("NOPE") == null', true],
    ['isDefined("toString")', false],
    [' TRUE ', true],
    ['False', false],
  ])('%s is %s', (source, answer) => {
    expect(evaluateCondition(source, lookup)).toBe(answer);
  });

  it('names its mistake', () => {
    expect(() => evaluateCondition('isDefind("A")', lookup)).toThrow(/not valid.*did you mean "isDefined"/);
  });
});

describe('any input', () => {
  const OUTSIDE = [
    'constructor',
    '__proto__',
    'prototype',
    'process',
    'globalThis',
    'call',
    'hasOwnProperty',
  ];
  const pieces = [
    ...Object.keys(names),
    ...Object.keys(TEXT.members()),
    ...OUTSIDE,
    ...'( ) [ ] { } . . . , ; ! - + * / % < >= == != = && || ? : ?. ?? " \' \\ /* // 0 1.5 1e 9L "a" "(a"'.split(
      ' ',
    ),
    ...'if else return instanceof String x null true false this'.split(' '),
  ];
  const options = { seed: 5, numRuns: 4000 };

  it('gives an answer or a plain error of ours', () => {
    const soup = fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((parts) => parts.join(' '));
    fc.assert(
      fc.property(fc.oneof(soup, fc.string({ unit: 'binary' }), fc.string()), (source) => {
        let compiled;
        try {
          compiled = compileExpression(source, names);
        } catch (error) {
          return error.constructor === Error && error.message !== '';
        }
        return typeof compiled.test(subject) === 'boolean';
      }),
      options,
    );
  });

  it('that is well typed runs on any values, and its negation disagrees', () => {
    const quoted = fc.constantFrom('"a"', '""', '"user"', ...OUTSIDE.map((name) => `"${name}"`));
    const join = (...parts) =>
      fc
        .tuple(...parts.map((p) => (typeof p === 'string' ? fc.constant(p) : p)))
        .map((p) => `(${p.join('')})`);
    const some = (...choices) => fc.oneof({ maxDepth: 4 }, ...choices);
    const { test } = fc.letrec((tie) => ({
      text: some(
        fc.oneof(quoted, fc.constantFrom('text', 'none', 'error.message', 'error.cause.code')),
        join('map.get(', tie('text'), ')'),
        join('list[', tie('number'), ']'),
        join(tie('text'), '+', tie('number')),
        join(tie('text'), '.substring(', tie('number'), ')'),
        join(tie('text'), '.replace(', tie('text'), ',', tie('text'), ')'),
      ),
      number: some(
        fc.constantFrom('0', '2.5', 'status', 'map.size()'),
        join(tie('text'), '.length()'),
        join(tie('number'), fc.constantFrom('-', '/', '%', '*'), tie('number')),
      ),
      test: some(
        fc.constantFrom('error instanceof Error', 'map.containsValue("a")'),
        join(tie('text'), '.contains(', tie('text'), ')'),
        join(tie('number'), fc.constantFrom('<', '==', '!='), tie('text')),
        join(tie('test'), fc.constantFrom('&&', '||'), tie('test')),
      ),
    }));
    const values = fc.record({
      text: fc.string(),
      status: fc.double(),
      map: fc.object({ withBigInt: true, withNullPrototype: true, withDate: true, maxDepth: 1 }),
      list: fc.array(fc.anything({ maxDepth: 1 }), { maxLength: 3 }),
      error: fc.anything({ maxDepth: 1, withNullPrototype: true }),
    });
    fc.assert(
      fc.property(test, values, (source, on) => run(source, on) === !run(`!(${source})`, on)),
      { ...options, numRuns: 500 },
    );
  });

  it('reaches nothing that is not in the tables', () => {
    const owners = ['text', 'map', 'list', 'error', 'error.getClass()', 'status', 'System', '"a"', '[1]'];
    for (const name of OUTSIDE) {
      expect(() => run(`${name} != null`)).toThrow('unknown name');
      for (const owner of owners) expect(() => run(`${owner}.${name} != null`)).toThrow('has no member');
      expect(run(`map["${name}"] == null && list["${name}"] == null`)).toBe(true);
      expect(() => run(`text["${name}"] != null`)).toThrow('an index cannot follow');
    }
    expect(() => run('text.trim()() == null')).toThrow('only a method');
  });
});
