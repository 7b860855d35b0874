import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ByteBuffer, chunkOf } from './byte-buffer.ts';

const unit = fc.oneof(
  fc.constantFrom('\x7f', '\0', '\uffff', '\u{10ffff}', '\ud800', '\udc00'),
  fc.string({ unit: 'binary', maxLength: 4 }),
);

test('texts, chunks and numbers come out as their UTF-8, across every growth of the buffer', () => {
  const piece = fc.tuple(
    fc.oneof(fc.string({ unit, maxLength: 200, size: 'max' }), fc.integer(), fc.double()),
    fc.boolean(),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), (pieces) => {
      const out = new ByteBuffer();
      for (const [value, cached] of pieces) {
        if (typeof value === 'number') out.writeNumber(value);
        else if (cached) out.writeChunk(chunkOf(value));
        else out.writeText(value);
      }
      const expected = Buffer.concat(pieces.map(([value]) => Buffer.from(String(value))));
      expect(Buffer.from(out.bytes.subarray(0, out.length)).equals(expected)).toBe(true);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('the memory that one huge event took is given back', () => {
  const out = new ByteBuffer();
  out.writeText('x'.repeat(5_000_000));
  out.clear();
  expect(out.bytes.length).toBeLessThan(100_000);
});

test('a number of any size and with any count of decimals reads as String gives it', () => {
  const digits = fc.tuple(fc.maxSafeInteger(), fc.nat(16), fc.nat(5));
  fc.assert(
    fc.property(digits, ([seed, dropped, decimals]) => {
      const value = Number(`${Math.trunc(seed / 10 ** dropped)}e-${decimals}`);
      const out = new ByteBuffer();
      out.writeNumber(value);
      expect(out.toString()).toBe(String(value));
    }),
    { seed: 1, numRuns: 20_000 },
  );
});
