import fc from 'fast-check';
import { expect, test } from 'vitest';
import { javaRegex, javaReplacer } from './java-regex.ts';

// The expected texts are those of OpenJDK 17's `replaceAll`.
test.each([
  ['a(?i)b(?-i)c', '_', 'aBc ABc aBC', '_ ABc aBC'],
  ['(?i:[a-c])x', '_', 'Bx BX', '_ BX'],
  ['(?iu)é', '_', 'éÉ', '__'],
  ['(?s)a.b|c.d', '_', 'a\nb c\nd', '_ _'],
  ['(?m)^|$', '|', 'a\r\nb', '|a|\r\n|b|'],
  ['b$', '_', 'b\nb\n', 'b\n_\n'],
  ['(?x) a \\  b # note', '_', 'a b', '_'],
  ['\\Qa.b\\E+', '_', 'a.bb axb', '_ axb'],
  ['a++a|(?>b+)(c)', '$1', 'aaa bbc', 'aaa c'],
  ['[a-f&&[^cd]]', '_', 'abcdef', '__cd__'],
  ['[^a[0-9]\\s]', '_', 'a1 b', 'a1 _'],
  ['\\p{Punct}\\p{IsGreek}\\h', '_', '!α ', '_'],
  ['\\bé\\b', '_', 'é né', '_ né'],
  ['\\-\\_\\"\\x{1F6A2}]', '_', '-_"🚢]', '_'],
  ['(?<user>\\w+)@(\\w)\\2', '${user}$21\\$&', 'ines@xx', 'inesx1$&'],
])('%s replaces as in Java', (source, replacement, text, expected) => {
  expect(javaReplacer(source, replacement)(text)).toBe(expected);
});

test('a match may be anywhere, or must be whole', () => {
  expect([javaRegex('a|b').test('ab'), javaRegex('a|b', { whole: true }).test('ab')]).toEqual([true, false]);
});

test.each([
  ['(a', /"\(" is not closed/],
  ['[a', /"\[" is not closed/],
  ['*a', /repeats nothing/],
  ['\\y', /"\\y" is not an escape/],
  ['('.repeat(5000), /nests deeper/],
])('a mistake is named (%#)', (source, message) => expect(() => javaRegex(source)).toThrow(message));

test('any text is either an expression or is refused by name', () => {
  const unit = fc.constantFrom(...'()[]{}\\^$.|*+?-&,:<>=!1aQEpxuk #', '(?', '(?x)', '(?i)', '\ud800');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 12 }), (source) => {
      try {
        javaRegex(source).test('a1 -');
      } catch (error) {
        expect(error.message).toContain('is not a valid regular expression');
      }
    }),
    { seed: 3, numRuns: 2000 },
  );
});
