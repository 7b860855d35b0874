// As much of the Protocol Buffers wire format as OTLP's logs need.
import { ByteBuffer } from '../../bytes/byte-buffer.ts';

const VARINT = 0;
const FIXED_64 = 1;
const DELIMITED = 2;
const FIXED_32 = 5;

/** Writes fields in the order of the calls. Each method takes the field's number first. */
export class ProtobufWriter {
  readonly #out = new ByteBuffer();

  get bytes(): Uint8Array {
    return this.#out.bytes.subarray(0, this.#out.length);
  }

  /** A bool, an enum or an integer. A negative number is written in two's complement, as int64 asks. */
  varint(field: number, value: number): void {
    this.#tag(field, VARINT);
    if (value >= 0) return this.#unsigned(value);
    let rest = BigInt.asUintN(64, BigInt(value));
    for (; rest > 0x7fn; rest >>= 7n) this.#out.writeByte(Number(rest & 0x7fn) | 0x80);
    this.#out.writeByte(Number(rest));
  }

  fixed32(field: number, value: number): void {
    const at = this.#fixed(field, FIXED_32, 4);
    this.#out.view.setUint32(at, value, true);
  }

  fixed64(field: number, value: bigint): void {
    const at = this.#fixed(field, FIXED_64, 8);
    this.#out.view.setBigUint64(at, value, true);
  }

  double(field: number, value: number): void {
    const at = this.#fixed(field, FIXED_64, 8);
    this.#out.view.setFloat64(at, value, true);
  }

  string(field: number, text: string): void {
    this.message(field, () => this.#out.writeText(text));
  }

  /** A bytes field, given as hexadecimal digits. */
  hex(field: number, digits: string): void {
    this.message(field, () => {
      for (let i = 0; i < digits.length; i += 2) this.#out.writeByte(parseInt(digits.slice(i, i + 2), 16));
    });
  }

  /** A field that holds whatever `write` writes. */
  message(field: number, write: () => void): void {
    const out = this.#out;
    this.#tag(field, DELIMITED);
    // Most lengths fit in one byte, so the content moves only for the others.
    out.writeByte(0);
    const start = out.length;
    write();
    const size = out.length - start;
    let extra = 0;
    for (let rest = size >>> 7; rest > 0; rest >>>= 7) extra++;
    if (extra > 0) {
      out.reserve(extra);
      out.bytes.copyWithin(start + extra, start, start + size);
    }
    out.length = start - 1;
    this.#unsigned(size);
    out.length += size;
  }

  #tag(field: number, wireType: number): void {
    this.#unsigned(field * 8 + wireType);
  }

  #unsigned(value: number): void {
    let rest = value;
    for (; rest > 0x7f; rest = Math.floor(rest / 0x80)) this.#out.writeByte((rest % 0x80) | 0x80);
    this.#out.writeByte(rest);
  }

  /** Writes a tag, leaves room for the value, and returns where that room starts. */
  #fixed(field: number, wireType: number, size: number): number {
    this.#tag(field, wireType);
    this.#out.reserve(size);
    return (this.#out.length += size) - size;
  }
}

/** A message's varints and delimited fields, by number. Of a message that was cut off, it returns what is there. */
export function readFields(bytes: Uint8Array): Map<number, number | Uint8Array> {
  const fields = new Map<number, number | Uint8Array>();
  let at = 0;
  const varint = (): number => {
    let value = 0;
    for (let scale = 1; at < bytes.length; scale *= 0x80) {
      value += (bytes[at]! & 0x7f) * scale;
      if (bytes[at++]! < 0x80) break;
    }
    return value;
  };
  while (at < bytes.length) {
    const tag = varint();
    const [field, wireType] = [Math.floor(tag / 8), tag % 8];
    if (wireType === VARINT) fields.set(field, varint());
    else if (wireType === DELIMITED) {
      const size = varint();
      fields.set(field, bytes.subarray(at, (at += size)));
    } else if (wireType === FIXED_64 || wireType === FIXED_32) at += wireType === FIXED_64 ? 8 : 4;
    else break;
  }
  return fields;
}
