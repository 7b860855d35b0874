import type { ByteBuffer, Data } from '@logback-ts/core';
import {
  type Chunk,
  chunkOf,
  dataToText,
  JsonWriter,
  type Key,
  type ValueRules,
  type Values,
} from '@logback-ts/core/internal';

/** How a word prints named values. */
export interface PairStyle {
  /** What stands before a value, its name included. */
  before(name: string): string;
  /** What stands after it: ASCII. */
  readonly after: string;
  /** What to print in place of a name's value, if that is masked. */
  mask?(name: string): string | undefined;
  writeString(out: ByteBuffer, text: string): void;
  /** Whether the JSON that was written from `start` on must be left to the slow way. */
  refuses?(out: ByteBuffer, start: number): boolean;
}

interface Label {
  readonly name: string;
  readonly chunk: Chunk;
  readonly mask: string | undefined;
  readonly guard: Key['guard'];
  /** The name that came next last time. Shapes repeat, so this spares a look-up. */
  next: Label | undefined;
}

const MAX_LABELS = 4096;
const MAX_NAME_LENGTH = 128;
const OPEN_BRACE = 0x7b;
const { hasOwnProperty } = Object.prototype;

const has = (values: Values | undefined, name: string): boolean =>
  values !== undefined && hasOwnProperty.call(values, name);

/** Writes the caller's own values as `name=value` text, with no safe copy of them made first. */
export class PairWriter {
  readonly #style: PairStyle;
  readonly #labels = new Map<string, Label>();
  readonly #start: Label = {
    name: '',
    chunk: chunkOf(''),
    mask: undefined,
    guard: undefined,
    next: undefined,
  };
  #rules: ValueRules | undefined;

  constructor(style: PairStyle) {
    this.#style = style;
  }

  /**
   * Writes three layers of values. It returns false, having written nothing, for what only the safe copy gets
   * right: redaction by path or pattern, a limit, a name in two layers, or a getter that throws.
   */
  write(out: ByteBuffer, rules: ValueRules, mdc?: Values, bound?: Values, fields?: Values): boolean {
    if (rules.paths !== undefined || rules.plainLength < MAX_NAME_LENGTH) return false;
    if (rules !== this.#rules) this.#forget(rules);
    const start = out.length;
    try {
      const end = start + rules.limits.eventSize / 2;
      let last: Label | undefined = this.#start;
      if (mdc !== undefined) last = this.#layer(out, rules, end, last, mdc, bound, fields);
      if (last && bound !== undefined) last = this.#layer(out, rules, end, last, bound, fields, undefined);
      if (last && fields !== undefined)
        last = this.#layer(out, rules, end, last, fields, undefined, undefined);
      if (last) return true;
    } catch {
      // The safe copy marks what threw.
    }
    out.length = start;
    return false;
  }

  /** Returns the last label that it wrote, or nothing if it gave up. */
  #layer(
    out: ByteBuffer,
    rules: ValueRules,
    end: number,
    previous: Label,
    values: Values,
    later: Values | undefined,
    latest: Values | undefined,
  ): Label | undefined {
    const style = this.#style;
    const { after } = style;
    let left = rules.limits.items;
    let label = previous;
    for (const name in values) {
      if (!hasOwnProperty.call(values, name)) continue;
      if (left-- === 0 || name.length > MAX_NAME_LENGTH || has(later, name) || has(latest, name))
        return undefined;
      const value = values[name];
      if (value === undefined) continue;
      const guess = label.next;
      label = guess !== undefined && guess.name === name ? guess : (label.next = this.#label(name, rules));
      out.writeChunk(label.chunk);
      if (label.mask !== undefined) style.writeString(out, label.mask);
      else if (label.guard?.(value, values)) style.writeString(out, rules.replacement);
      else if (typeof value === 'string') {
        if (value.length > rules.plainLength) return undefined;
        const start = out.length;
        style.writeString(out, value);
        if (!rules.isWrittenPlain(value, out.bytes, start, out.length)) {
          out.length = start;
          style.writeString(out, rules.text(value));
        }
      } else if (typeof value === 'number') out.writeNumber(value);
      else if (typeof value === 'boolean') out.writeText(value ? 'true' : 'false');
      else if (!this.#writeOther(out, rules, name, value)) return undefined;
      for (let i = 0; i < after.length; i++) out.writeByte(after.charCodeAt(i));
      if (out.length > end) return undefined;
    }
    return label;
  }

  #writeOther(out: ByteBuffer, rules: ValueRules, name: string, value: unknown): boolean {
    const start = out.length;
    new JsonWriter(out, rules).writeUnder(name, value);
    if (this.#style.refuses?.(out, start)) return false;
    if (out.bytes[start] === OPEN_BRACE) return true;
    const data = JSON.parse(out.toString(start)) as Data;
    out.length = start;
    if (typeof data === 'string') this.#style.writeString(out, data);
    else out.writeText(dataToText(data));
    return true;
  }

  #label(name: string, rules: ValueRules): Label {
    let label = this.#labels.get(name);
    if (label) return label;
    if (this.#labels.size >= MAX_LABELS) this.#forget(rules);
    const mask = this.#style.mask?.(name);
    const chunk = chunkOf(this.#style.before(rules.text(name)));
    label = { name, chunk, mask, guard: rules.guardOf(name), next: undefined };
    this.#labels.set(name, label);
    return label;
  }

  #forget(rules: ValueRules): void {
    this.#rules = rules;
    this.#labels.clear();
    this.#start.next = undefined;
  }
}
