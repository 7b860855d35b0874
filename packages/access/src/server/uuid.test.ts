import { expect, test } from 'vitest';
import { newUuid } from './uuid.ts';

test('ids are version 4 UUIDs, differ across batches, and use every digit in each random place', () => {
  const ids = Array.from({ length: 2000 }, newUuid);
  expect(
    ids.filter((id) => !/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/.test(id)),
  ).toEqual([]);
  expect(new Set(ids).size).toBe(ids.length);
  const variety = [...ids[0]].map((_, at) => new Set(ids.map((id) => id[at])).size);
  expect(variety.reduce((bits, count) => bits + Math.log2(count), 0)).toBe(122);
});
