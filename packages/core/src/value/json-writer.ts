import { type ByteBuffer, chunkOf, NATIVE_LENGTH } from '../bytes/byte-buffer.ts';
import { writeQuotedIsoDate } from '../bytes/iso-date.ts';
import { putQuoted, SHORT_ROOM, writeEscaped, writeQuoted } from '../bytes/json-string.ts';
import type { PiecedText } from '../bytes/pieced-text.ts';
import { isError, thrownMark } from './errors.ts';
import { INSPECT, type SelfDescribing } from './inspect-method.ts';
import type { Key } from './keys.ts';
import type { PathNode } from './paths.ts';
import type { ValueRules } from './rules.ts';
import { CUT_KEY, moreItems, simplify } from './simplify.ts';
import { framesIfPlain, headOf } from './stack-frames.ts';

const COMMA = 0x2c;
const QUOTE = 0x22;
/** More than an ISO date's length, so that no limit could cut one. */
const DATE_ROOM = 64;
const TRUE = chunkOf('true');
const FALSE = chunkOf('false');
const { hasOwnProperty } = Object.prototype;

/** How often a `toJSON` or a renderer may answer with another object that has one. */
const MAX_REPLACEMENTS = 8;

/** The objects that enclose a value, innermost first. */
interface Ancestor {
  readonly object: object;
  readonly parent: Ancestor | undefined;
  readonly depth: number;
}

/**
 * Writes the values of one event as JSON. This is the one walk over logged values: text and snapshots are
 * made from its output. It never throws, never changes a value, and stops at the limits with a mark.
 */
export class JsonWriter {
  readonly out: ByteBuffer;
  readonly rules: ValueRules;
  /** The length of `out` at which the event has used up its bytes. */
  #end: number;

  constructor(out: ByteBuffer, rules: ValueRules) {
    this.out = out;
    this.rules = rules;
    this.#end = out.length + rules.limits.eventSize;
  }

  /** A writer for the next event: this one again, if the buffer and the rules are the same. */
  next(out: ByteBuffer, rules: ValueRules): JsonWriter {
    if (out !== this.out || rules !== this.rules) return new JsonWriter(out, rules);
    this.#end = out.length + rules.limits.eventSize;
    return this;
  }

  /** Whether the event has used up its bytes. */
  get isFull(): boolean {
    return this.out.length > this.#end;
  }

  /** Makes sure that a quarter of the event's bytes is left, for a part that matters more than what came before. */
  spareRoom(): void {
    this.#end = Math.max(this.#end, this.out.length + Math.floor(this.rules.limits.eventSize / 4));
  }

  /** Writes any value. */
  write(value: unknown, paths: PathNode | undefined = this.rules.paths): void {
    this.#value(value, this.rules.keys.root, paths, undefined);
  }

  /** Writes the value of a key that is no secret's. The key still tells what a list such as `rawHeaders` holds. */
  writeUnder(name: string, value: unknown): void {
    this.#value(value, this.rules.keys.get(name), this.rules.paths?.below(name), undefined);
  }

  /** Writes a text that was made from safe data, and so needs no second scan. */
  writeSafeText(text: PiecedText): void {
    const { out } = this;
    if (text.length > this.rules.plainLength || text.length > this.#end - out.length)
      return this.#string(text.toString());
    out.writeByte(QUOTE);
    text.write(out, writeEscaped);
    out.writeByte(QUOTE);
  }

  /** Writes an event's error, always as an object with `type`, `message` and `stack`. */
  writeError(error: unknown): void {
    this.spareRoom();
    if (isError(error)) return this.write(error);
    const isObject = typeof error === 'object' || typeof error === 'function';
    const type = error === null ? 'null' : typeof error;
    this.write(
      isObject ? { type, message: '', stack: '', value: error } : { type, message: String(error), stack: '' },
    );
  }

  /** Writes `,"key":value` for a top-level value, which `siblings` holds. */
  writeMember(key: Key, value: unknown, label: Key = key, siblings?: object): void {
    this.#member(label, key, value, siblings, this.rules.paths, undefined);
  }

  /** Writes the member that says that an object's other keys were cut. */
  writeCut(): void {
    this.out.writeText(`,"${CUT_KEY}":"[more keys]"`);
  }

  /** The common values come first and spell out their writes, since a call costs as much as a short value. */
  #member(
    label: Key,
    key: Key,
    value: unknown,
    siblings: object | undefined,
    paths: PathNode | undefined,
    parent: Ancestor | undefined,
  ): void {
    const { out } = this;
    const { chunk } = label;
    const count = chunk[0]! | 0;
    out.reserve(count + SHORT_ROOM);
    const { view, bytes, length: start } = out;
    for (let i = 1; i < chunk.length; i++) view.setFloat64(start + ((i - 1) << 3), chunk[i]!, true);
    const at = (out.length = start + count);
    if (key.guard !== undefined && key.guard(value, siblings)) writeQuoted(out, this.rules.replacement);
    else if (paths !== undefined) {
      const below = paths.below(key.name);
      if (below?.hidden) writeQuoted(out, this.rules.replacement);
      else this.#value(value, key, below, parent);
    } else if (typeof value === 'string') {
      const end = value.length < NATIVE_LENGTH ? putQuoted(bytes, at, value) : 0;
      if (end > 0 && this.rules.isWrittenPlain(value, bytes, at + 1, end - 1)) out.length = end;
      else if (key.name === 'stack') this.#stack(value);
      else this.#string(value);
    } else if (typeof value === 'number' && Number.isFinite(value)) out.writeNumber(value);
    else if (typeof value === 'object' && value !== null) this.#object(value, key, undefined, parent);
    else this.#value(value, key, undefined, parent);
  }

  #value(value: unknown, holder: Key, paths: PathNode | undefined, parent: Ancestor | undefined): void {
    if (typeof value === 'string') this.#string(value);
    else if (typeof value === 'number' && Number.isFinite(value)) this.out.writeNumber(value);
    else if (typeof value === 'boolean') this.out.writeChunk(value ? TRUE : FALSE);
    else if (value === null || value === undefined) this.out.writeText('null');
    else if (typeof value === 'object') this.#object(value, holder, paths, parent);
    else this.#string(describeOther(value));
  }

  #string(text: string): void {
    const { out, rules } = this;
    const room = this.#end - out.length;
    if (text.length <= room && text.length <= rules.plainLength) {
      const start = out.length;
      writeQuoted(out, text);
      if (rules.isWrittenPlain(text, out.bytes, start + 1, out.length - 1)) return;
      out.length = start;
    }
    writeQuoted(out, rules.text(text, room));
  }

  #stack(stack: string): void {
    const { out } = this;
    const frames = stack.length <= this.#end - out.length ? framesIfPlain(stack, this.rules) : undefined;
    if (frames === undefined) return this.#string(stack);
    out.writeByte(QUOTE);
    writeEscaped(out, headOf(stack, frames));
    frames.write(out, writeEscaped);
    out.writeByte(QUOTE);
  }

  /** Writes a Date without making its text, unless a rule may change that text. */
  #date(date: Date): boolean {
    const { rules } = this;
    return (
      rules.renderers === undefined &&
      rules.plainLength >= DATE_ROOM &&
      writeQuotedIsoDate(this.out, date.getTime())
    );
  }

  #object(object: object, holder: Key, paths: PathNode | undefined, parent: Ancestor | undefined): void {
    for (let other = parent; other !== undefined; other = other.parent) {
      if (other.object === object) return this.#string('[Circular]');
    }
    const start = this.out.length;
    try {
      const top = this.rules.paths;
      if (top !== undefined && isError(object)) paths = (paths ?? top).ofError(top);
      const isLiteral = isSimple(object);
      if (!isLiteral && object instanceof Date && this.#date(object)) return;
      const simple = isLiteral ? object : simplified(object, this.rules, paths);
      if (typeof simple !== 'object' || simple === null) return this.#value(simple, holder, paths, parent);
      const depth = parent === undefined ? 1 : parent.depth + 1;
      if (depth > this.rules.limits.depth) return this.#string('[too deep]');
      const self: Ancestor = { object, parent, depth };
      if (Array.isArray(simple)) this.#items(simple, holder, paths, self);
      else this.#properties(simple as Record<string, unknown>, holder, paths, self);
    } catch (error) {
      this.out.length = start;
      this.#string(thrownMark(error));
    }
  }

  #items(items: readonly unknown[], holder: Key, paths: PathNode | undefined, self: Ancestor): void {
    const { out, rules } = this;
    const count = items.length;
    const shown = count > rules.limits.items ? rules.limits.items - 1 : count;
    out.writeByte(0x5b);
    let item: unknown;
    for (let i = 0; i < count; i++) {
      if (i > 0) out.writeByte(COMMA);
      if (i >= shown || out.length > this.#end) {
        writeQuoted(out, moreItems(count - i));
        break;
      }
      const before = item;
      try {
        item = items[i];
      } catch (error) {
        item = thrownMark(error);
      }
      const below = paths?.item(i);
      if (
        below?.hidden ||
        (typeof before === 'string' &&
          rules.isSecretItem(items, i, holder.name, Array.isArray(self.parent?.object)))
      )
        writeQuoted(out, rules.replacement);
      else this.#value(item, holder, below, self);
    }
    out.writeByte(0x5d);
  }

  #properties(
    object: Record<string, unknown>,
    holder: Key,
    paths: PathNode | undefined,
    self: Ancestor,
  ): void {
    const { out, rules } = this;
    const start = out.length;
    let left = rules.limits.items;
    let key: Key | undefined;
    // `for in` with this very check is the form that V8 reads from its key cache, with no array.
    for (const name in object) {
      if (!hasOwnProperty.call(object, name)) continue;
      if (left-- === 0 || out.length > this.#end) {
        if (key?.name !== CUT_KEY) this.writeCut();
        break;
      }
      let value: unknown;
      try {
        value = object[name];
      } catch (error) {
        value = thrownMark(error);
      }
      key = rules.keys.after(holder, key, name);
      if (value !== undefined) this.#member(key, key, value, object, paths, self);
    }
    // Each member starts with a comma. The first one's becomes the brace.
    if (out.length === start) out.writeByte(0x7b);
    else out.bytes[start] = 0x7b;
    out.writeByte(0x7d);
  }
}

/** Whether an object is a literal or an array that speaks for itself. */
function isSimple(object: object): boolean {
  // Arrays are asked apart, since they have few shapes and V8 then knows the answers without a look-up.
  if (Array.isArray(object))
    return object.constructor === Array && (object as { toJSON?: unknown }).toJSON === undefined;
  return (
    object.constructor === Object &&
    (object as SelfDescribing).toJSON === undefined &&
    (object as SelfDescribing)[INSPECT] === undefined
  );
}

/** What stands for an object that does not speak for itself. */
function simplified(object: object, rules: ValueRules, paths: PathNode | undefined): unknown {
  for (let round = 0, value = object; round < MAX_REPLACEMENTS; round++) {
    const replaced = simplify(value, rules, paths);
    if (typeof replaced !== 'object' || replaced === null || replaced === value || isSimple(replaced))
      return replaced;
    value = replaced;
  }
  return '[too deep]';
}

/** A value that JSON has no form for. A BigInt becomes a string, since most readers would round a number. */
function describeOther(value: unknown): string {
  if (typeof value !== 'function') return String(value);
  try {
    return `[Function ${String(value.name) || 'anonymous'}]`;
  } catch (error) {
    return thrownMark(error);
  }
}
