import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textOf } from './byte-buffer.ts';
import { writeQuotedIsoDate } from './iso-date.ts';

const written = (time) => textOf((out) => void writeQuotedIsoDate(out, time));
const EDGES = [
  '1970-01-01',
  '2000-02-29',
  '2100-03-01',
  '2024-12-31T23:59:59.999Z',
  '9999-12-31T23:59:59.999Z',
];

test('a time from 1970 to 9999 is written as JSON has it', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 0, max: Date.parse(EDGES.at(-1)) }),
      (time) => written(time) === JSON.stringify(new Date(time)),
    ),
    { seed: 5, numRuns: 20_000, examples: EDGES.map((text) => [Date.parse(text)]) },
  );
});

test('any other time is left to the caller', () => {
  expect([-1, NaN, Date.parse('+010000-01-01')].map(written)).toEqual(['', '', '']);
});
