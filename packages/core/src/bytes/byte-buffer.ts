const INITIAL_CAPACITY = 1024;
/** A buffer that one huge event has grown past this is given back. */
const KEPT_CAPACITY = 1 << 20;
/** From this length on, a call into the runtime's encoder beats a loop here. */
export const NATIVE_LENGTH = 48;

const NodeBuffer = (globalThis as { Buffer?: typeof Buffer }).Buffer;
/** Buffer's own UTF-8 writer, which skips the argument checks of `write`. */
const utf8Write = (
  NodeBuffer?.prototype as { utf8Write?: (text: string, at: number, room: number) => number }
)?.utf8Write;
const utf8Slice = (NodeBuffer?.prototype as { utf8Slice?: (start: number, end: number) => string })
  ?.utf8Slice;
const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

const allocate = (size: number): Uint8Array =>
  utf8Write ? NodeBuffer!.allocUnsafeSlow(size) : new Uint8Array(size);

/**
 * Text that was encoded once, to be written many times. Its content is opaque. It is the count of bytes and then the
 * bytes as doubles, so that a store moves eight; eight bytes of valid UTF-8 never form a NaN, so none is lost.
 */
export type Chunk = readonly number[];

/** Writes one character that is not ASCII and not part of a surrogate pair. A lone surrogate becomes U+FFFD. */
export function putWide(bytes: Uint8Array, at: number, unit: number): number {
  if (unit < 0x800) {
    bytes[at] = 0xc0 | (unit >> 6);
    bytes[at + 1] = 0x80 | (unit & 0x3f);
    return at + 2;
  }
  const code = (unit & 0xf800) === 0xd800 ? 0xfffd : unit;
  bytes[at] = 0xe0 | (code >> 12);
  bytes[at + 1] = 0x80 | ((code >> 6) & 0x3f);
  bytes[at + 2] = 0x80 | (code & 0x3f);
  return at + 3;
}

/** Whether a surrogate pair starts at `index`, where `unit` stands. */
export const startsPair = (text: string, index: number, unit: number): boolean =>
  (unit & 0xfc00) === 0xd800 && index + 1 < text.length && (text.charCodeAt(index + 1) & 0xfc00) === 0xdc00;

/** Writes the character of a surrogate pair. */
export function putPair(bytes: Uint8Array, at: number, high: number, low: number): number {
  const code = 0x10000 + ((high & 0x3ff) << 10) + (low & 0x3ff);
  bytes[at] = 0xf0 | (code >> 18);
  bytes[at + 1] = 0x80 | ((code >> 12) & 0x3f);
  bytes[at + 2] = 0x80 | ((code >> 6) & 0x3f);
  bytes[at + 3] = 0x80 | (code & 0x3f);
  return at + 4;
}

/** A growing run of bytes that encoders write into, reused from event to event. */
export class ByteBuffer {
  /** The storage, of which the first `length` bytes count. Any write may replace it. */
  bytes: Uint8Array = allocate(INITIAL_CAPACITY);
  view: DataView = new DataView(this.bytes.buffer);
  /** Set it lower to take back what was written last. */
  length = 0;
  #capacity = INITIAL_CAPACITY;

  /** Makes room for `count` more bytes. */
  reserve(count: number): void {
    if (this.length + count > this.#capacity) this.#grow(count);
  }

  writeByte(byte: number): void {
    this.reserve(1);
    this.bytes[this.length++] = byte;
  }

  writeBytes(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Writes text as UTF-8. */
  writeText(text: string): void {
    const count = text.length;
    this.reserve(count * 3);
    if (count >= NATIVE_LENGTH) return this.#writeNatively(text);
    const { bytes } = this;
    let at = this.length;
    for (let i = 0; i < count; i++) {
      const unit = text.charCodeAt(i);
      if (unit < 0x80) bytes[at++] = unit;
      else if (startsPair(text, i, unit)) at = putPair(bytes, at, unit, text.charCodeAt(++i));
      else at = putWide(bytes, at, unit);
    }
    this.length = at;
  }

  /** Writes a number as `String` would. Converting one to a string costs more than a whole line, so most are not. */
  writeNumber(value: number): void {
    if ((value | 0) === value && value >= 0) this.#writeDigits(value | 0, 1);
    else this.#writeDecimal(value);
  }

  /** Writes a chunk. Of several that were concatenated, it writes the one at `index` and returns the index of the next. */
  writeChunk(chunk: Chunk, index = 0): number {
    const count = chunk[index++]! | 0;
    this.reserve(count + 8);
    const { view, length } = this;
    const end = (this.length = length + count);
    for (let at = length; at < end; at += 8) view.setFloat64(at, chunk[index++]!, true);
    return index;
  }

  /** The text written since `start`, as a chunk. */
  chunkFrom(start: number): Chunk {
    this.reserve(8);
    const { view, length } = this;
    view.setFloat64(length, 0);
    // The fraction makes V8 hold even an empty chunk as doubles, so that all are read by the same code.
    const chunk = [length - start + 0.5];
    for (let at = start; at < length; at += 8) chunk.push(view.getFloat64(at, true));
    return chunk;
  }

  /** The bytes from `start` on, as text. */
  toString(start = 0): string {
    if (utf8Write && utf8Slice && start <= this.length) return utf8Slice.call(this.bytes, start, this.length);
    return decoder.decode(this.bytes.subarray(start, this.length));
  }

  clear(): void {
    this.length = 0;
    if (this.#capacity > KEPT_CAPACITY) this.#resize(INITIAL_CAPACITY);
  }

  /** Up to 15 digits survive the trip through a double, so if three decimals give the value back, they are its shortest form. */
  #writeDecimal(value: number): void {
    const size = Math.abs(value);
    const whole = Math.floor(size);
    const thousandths = Math.round(size * 1000);
    if (!(size === whole ? size < 1e15 : size < 1e12 && thousandths / 1000 === size))
      return this.writeText(`${value}`);
    if (value < 0) this.writeByte(0x2d);
    const billions = Math.floor(whole / 1e9) | 0;
    if (billions > 0) this.#writeDigits(billions, 1);
    this.#writeDigits((whole - billions * 1e9) | 0, billions > 0 ? 9 : 1);
    if (size === whole) return;
    this.writeByte(0x2e);
    this.#writeDigits((thousandths - whole * 1000) | 0, 3);
    while (this.bytes[this.length - 1] === 0x30) this.length--;
  }

  #writeDigits(value: number, least: number): void {
    let digits = value < 1e4 ? (value < 100 ? (value < 10 ? 1 : 2) : value < 1e3 ? 3 : 4) : 5;
    for (let bound = 1e5; value >= bound; bound *= 10) digits++;
    if (digits < least) digits = least;
    this.reserve(digits);
    const { bytes, length } = this;
    for (let at = length + digits - 1, rest = value; at >= length; at--) {
      const next = (rest / 10) | 0;
      bytes[at] = 0x30 + rest - next * 10;
      rest = next;
    }
    this.length = length + digits;
  }

  #writeNatively(text: string): void {
    const { bytes, length } = this;
    this.length += utf8Write
      ? utf8Write.call(bytes, text, length, this.#capacity - length)
      : encoder.encodeInto(text, bytes.subarray(length)).written;
  }

  #grow(count: number): void {
    this.#resize(Math.max(this.#capacity * 2, this.length + count));
  }

  #resize(capacity: number): void {
    const bytes = allocate(capacity);
    bytes.set(this.bytes.subarray(0, this.length));
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
    this.#capacity = capacity;
  }
}

let spare: ByteBuffer | undefined;

/** Lends an empty buffer for the length of an action, which may itself borrow one. */
export function withBuffer<T>(action: (out: ByteBuffer) => T): T {
  const out = spare ?? new ByteBuffer();
  spare = undefined;
  try {
    return action(out);
  } finally {
    out.clear();
    spare = out;
  }
}

/** What an action writes, as text. */
export function textOf(write: (out: ByteBuffer) => void): string {
  const out = spare ?? new ByteBuffer();
  spare = undefined;
  try {
    write(out);
    return out.toString();
  } finally {
    out.clear();
    spare = out;
  }
}

/** Encodes a text for writing many times. */
export const chunkOf = (text: string): Chunk => withBuffer((out) => (out.writeText(text), out.chunkFrom(0)));
