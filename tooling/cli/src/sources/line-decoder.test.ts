import { expect, it } from 'vitest';
import { LineDecoder } from './line-decoder.ts';

it.each([
  ['CR', 'one\rtwo é\r\rthree\r', ['one', 'two é', '', 'three']],
  ['CR, with none after the last', 'one\rtwo', ['one', 'two']],
  [
    'CR at first, and later CRLF or LF',
    'one\rtwo\rthree\rfour\r\nfive\n',
    ['one', 'two', 'three', 'four', 'five'],
  ],
  ['CRLF', 'one\r\ntwo\r\n', ['one', 'two']],
  ['LF, with CR inside a message', 'one\n1%\r2%\r3%\r4%\n', ['one', '1%\r2%\r3%\r4%']],
])('cuts lines that end in %s, whatever the size of the chunks', (_name, text, expected) => {
  const bytes = Buffer.from(text);
  for (let size = 1; size <= bytes.length; size++) {
    const decoder = new LineDecoder(undefined);
    const lines = [];
    for (let at = 0; at < bytes.length; at += size)
      lines.push(...decoder.push(bytes.subarray(at, at + size)));
    expect([...lines, ...decoder.end()], `chunks of ${size}`).toEqual(expected);
  }
});

it('keeps a CR inside the first line of a log whose lines end in LF', () => {
  expect(new LineDecoder(undefined).push(Buffer.from('one\rforged\ntwo\n'))).toEqual(['one\rforged', 'two']);
});
