import type { ByteBuffer } from '../bytes/byte-buffer.ts';
import type { PiecedText } from '../bytes/pieced-text.ts';
import type { Converter } from '../contract/word.ts';

const INDENT = '    ';
const UNSAFE = /\r?\n|[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

function replacement(found: string): string {
  if (found.endsWith('\n')) return `\n${INDENT}`;
  if (found === '\r') return '\\r';
  const code = found.charCodeAt(0).toString(16);
  return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`;
}

/** Escapes control characters and indents continuation lines, so that a value cannot pass for a record. */
export const sanitize = (text: string): string => text.replace(UNSAFE, replacement);

const sanitizeBlock = (text: string): string => text && `${INDENT}${sanitize(text.replace(/\n$/, ''))}\n`;

/** Whether the bytes since `start` may hold an unsafe character. 0xc2 and 0xe2 start the wide ones. */
function isSuspect({ bytes, view, length }: ByteBuffer, start: number): boolean {
  let at = start;
  // Four at a time for as long as all are printable ASCII: any other byte sets a top bit here.
  for (; at + 4 <= length; at += 4) {
    const four = view.getInt32(at, true);
    if (((four | (four - 0x20202020) | (four + 0x01010101)) & 0x80808080) !== 0) break;
  }
  for (; at < length; at++) {
    const byte = bytes[at]!;
    if (byte < 0x20 || (byte >= 0x7f && (byte === 0x7f || (byte & 0xdf) === 0xc2))) return true;
  }
  return false;
}

function writeSanitized(out: ByteBuffer, text: string): void {
  const start = out.length;
  out.writeText(text);
  if (!isSuspect(out, start)) return;
  out.length = start;
  out.writeText(sanitize(text));
}

function writeBlock(out: ByteBuffer, text: PiecedText | undefined): void {
  if (text === undefined) return;
  out.writeText(INDENT);
  text.write(out, writeSanitized);
  out.writeByte(0x0a);
}

/** A converter whose text is sanitized. */
export function sanitized<E>(converter: Converter<E>): Converter<E> {
  const { varies, block, write, pieces } = converter;
  const clean = block ? sanitizeBlock : sanitize;
  const format = (event: E): string => clean(converter.format(event));
  if (pieces) return { format, varies, trusted: true, write: (event, out) => writeBlock(out, pieces(event)) };
  if (!write) return { format, varies, trusted: true };
  return {
    format,
    varies,
    trusted: true,
    write(event, out) {
      const start = out.length;
      write(event, out);
      if (block ? out.length === start : !isSuspect(out, start)) return;
      const text = out.toString(start);
      out.length = start;
      out.writeText(clean(text));
    },
  };
}
