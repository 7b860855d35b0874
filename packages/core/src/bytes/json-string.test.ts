import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ByteBuffer } from './byte-buffer.ts';
import { writeQuoted } from './json-string.ts';

const unit = fc.constantFrom(...'ab !#[]"\\\n\t\0\x1f\x7féŢ\u2028🚢', 'plain text ');

test('texts of any length come out as JSON.stringify writes them, wherever their escapes fall', () => {
  fc.assert(
    fc.property(fc.array(fc.string({ unit, maxLength: 150, size: 'max' }), { maxLength: 8 }), (texts) => {
      const out = new ByteBuffer();
      for (const text of texts) writeQuoted(out, text);
      expect(out.toString()).toBe(texts.map((text) => JSON.stringify(text)).join(''));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
