import { type Chunk, withBuffer } from '../bytes/byte-buffer.ts';
import { writeQuoted } from '../bytes/json-string.ts';
import type { Guard } from '../secret/names.ts';

const MAX_KEYS = 4096;
const MAX_KEY_LENGTH = 128;

/** What is worked out once about a key. */
export interface Key {
  readonly name: string;
  /** `,"name":` */
  readonly chunk: Chunk;
  /** Tells whether a value under this key is a secret. An ordinary key has none. */
  readonly guard: Guard | undefined;
  /** Whether the output has its own use for this name. */
  readonly reserved: boolean;
  /** The key that followed this one last time, and the first key of its value. Shapes repeat, so these spare a look-up. */
  next: Key | undefined;
  first: Key | undefined;
}

/** What a key table needs of the value rules. */
export interface KeyRules {
  guardOf(key: string): Guard | undefined;
  text(text: string): string;
}

/** A bounded cache of keys. */
export class KeyTable {
  /** Stands for the holder of a top-level value. */
  readonly root: Key;
  readonly #rules: KeyRules;
  readonly #reserved: ReadonlySet<string>;
  readonly #keys = new Map<string, Key>();

  constructor(rules: KeyRules, reserved: Iterable<string> = []) {
    this.#rules = rules;
    this.#reserved = new Set(reserved);
    this.root = this.#make('');
  }

  get(name: string): Key {
    return this.#keys.get(name) ?? this.#add(name);
  }

  /** The key called `name`, which follows `previous` or else is the first in the value of `holder`. */
  after(holder: Key, previous: Key | undefined, name: string): Key {
    const guess = previous === undefined ? holder.first : previous.next;
    if (guess !== undefined && guess.name === name) return guess;
    const key = this.get(name);
    if (previous === undefined) holder.first = key;
    else previous.next = key;
    return key;
  }

  #add(name: string): Key {
    const key = this.#make(name);
    if (this.#keys.size >= MAX_KEYS) {
      this.#keys.clear();
      this.root.first = undefined;
    }
    if (name.length <= MAX_KEY_LENGTH) this.#keys.set(name, key);
    return key;
  }

  #make(name: string): Key {
    const chunk = withBuffer((out) => {
      out.writeText(',');
      writeQuoted(out, this.#rules.text(name));
      out.writeText(':');
      return out.chunkFrom(0);
    });
    const guard = this.#rules.guardOf(name);
    return { name, chunk, guard, reserved: this.#reserved.has(name), next: undefined, first: undefined };
  }
}
