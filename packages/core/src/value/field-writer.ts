import type { Chunk } from '../bytes/byte-buffer.ts';
import { thrownMark } from './errors.ts';
import type { JsonWriter } from './json-writer.ts';
import { type Key, KeyTable } from './keys.ts';
import type { ValueRules } from './rules.ts';

/** Logged values by name. */
export type Values = Readonly<Record<string, unknown>>;

const { hasOwnProperty } = Object.prototype;
const MAX_CACHED_BYTES = 4096;
/** Caching costs as much as writing twice, which a request that logs only a line or two would never earn back. */
const REPEATS_BEFORE_CACHING = 3;

/** Whether a key has a value that will be written. Never throws. */
export function hasValue(values: Values | undefined, name: string): boolean {
  try {
    return values !== undefined && hasOwnProperty.call(values, name) && values[name] !== undefined;
  } catch {
    return true;
  }
}

/**
 * Writes an event's MDC, bound fields and call fields as members of one JSON object. Each key appears once,
 * from the last of the three that has it, and a key that the format has reserved gets a leading underscore.
 */
export class FieldWriter {
  readonly #reserved: readonly string[];
  #rules: ValueRules | undefined;
  #keys!: KeyTable;
  #contextHolder!: Key;
  // The MDC and the bound fields are never changed, so their bytes hold for as long as the same two come by.
  #mdc: Values | undefined;
  #bound: Values | undefined;
  #chunk: Chunk | undefined;
  #names: readonly string[] = [];
  #cacheable = true;
  #repeats = 0;

  constructor(reserved: readonly string[] = []) {
    this.#reserved = reserved;
  }

  /** Writes `,"key":value` for each. `mdc` and `bound` must never change afterwards. */
  write(
    json: JsonWriter,
    mdc: Values | undefined,
    bound: Values | undefined,
    fields: Values | undefined,
  ): void {
    if (json.rules !== this.#rules) this.#reset(json.rules);
    const same = mdc === this.#mdc && bound === this.#bound;
    const chunk = same ? this.#chunk : undefined;
    let whole = true;
    if (chunk === undefined || (fields !== undefined && this.#isShadowedBy(fields))) {
      whole = this.#writeContext(json, mdc, bound, fields, same);
    } else json.out.writeChunk(chunk);
    if (fields === undefined || !whole) return;
    try {
      this.#writeLayer(json, this.#keys.root, fields, undefined, undefined, mdc, bound);
    } catch (error) {
      // A Proxy that refuses to list its keys.
      json.writeMember(this.#keys.get('_fields'), thrownMark(error));
    }
  }

  #reset(rules: ValueRules): void {
    this.#rules = rules;
    this.#keys = new KeyTable(rules, this.#reserved);
    this.#contextHolder = { ...this.#keys.root };
    this.#chunk = undefined;
  }

  #isShadowedBy(fields: Values): boolean {
    const names = this.#names;
    for (let i = 0; i < names.length; i++) if (hasValue(fields, names[i]!)) return true;
    return false;
  }

  /** Writes the MDC and the bound fields, and keeps their bytes once the same two have come several times in a row. */
  #writeContext(
    json: JsonWriter,
    mdc: Values | undefined,
    bound: Values | undefined,
    fields: Values | undefined,
    same: boolean,
  ): boolean {
    const start = json.out.length;
    const holder = this.#contextHolder;
    const whole =
      (mdc === undefined || this.#writeLayer(json, holder, mdc, bound, fields, undefined, undefined)) &&
      (bound === undefined || this.#writeLayer(json, holder, bound, fields, undefined, mdc, undefined));
    if (!same || mdc !== this.#mdc || bound !== this.#bound) {
      this.#mdc = mdc;
      this.#bound = bound;
      this.#chunk = undefined;
      this.#cacheable = true;
      this.#repeats = 0;
    } else if (
      ++this.#repeats >= REPEATS_BEFORE_CACHING &&
      this.#cacheable &&
      this.#chunk === undefined &&
      whole
    ) {
      const entries = [...Object.entries(mdc ?? {}), ...Object.entries(bound ?? {})];
      this.#names = entries.map(([name]) => name);
      this.#cacheable =
        json.out.length - start <= MAX_CACHED_BYTES &&
        entries.every(([name, value]) => Object(value) !== value && !this.#keys.get(name).reserved);
      if (this.#cacheable && !(fields && this.#isShadowedBy(fields))) this.#chunk = json.out.chunkFrom(start);
    }
    return whole;
  }

  /** Writes the values that no later layer has, and tells whether it got through them before a limit. */
  #writeLayer(
    json: JsonWriter,
    holder: Key,
    values: Values,
    later: Values | undefined,
    latest: Values | undefined,
    earlier: Values | undefined,
    earliest: Values | undefined,
  ): boolean {
    const keys = this.#keys;
    let left = json.rules.limits.items;
    let key: Key | undefined;
    for (const name in values) {
      if (!hasOwnProperty.call(values, name)) continue;
      if (left-- === 0 || json.isFull) {
        json.writeCut();
        return false;
      }
      let value: unknown;
      try {
        value = values[name];
      } catch (error) {
        value = thrownMark(error);
      }
      key = keys.after(holder, key, name);
      if (value === undefined || (later !== undefined && hasValue(later, name))) continue;
      if (latest !== undefined && hasValue(latest, name)) continue;
      json.writeMember(
        key,
        value,
        key.reserved ? this.#rename(name, [values, later, latest, earlier, earliest]) : key,
        values,
      );
    }
    return true;
  }

  #rename(name: string, layers: readonly (Values | undefined)[]): Key {
    const key = this.#keys.get(`_${name}`);
    const taken = key.reserved || layers.some((values) => hasValue(values, key.name));
    return taken && name.length < 256 ? this.#rename(key.name, layers) : key;
  }
}
