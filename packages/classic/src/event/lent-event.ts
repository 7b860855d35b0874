import type { ByteBuffer } from '@logback-ts/core';
import type { Values } from '@logback-ts/core/internal';
import type { LogRecord } from '@logback-ts/slf4ts-api';

/** What an event has as data, and the two members that encoders use for every line. */
interface EventFields {
  readonly context: unknown;
  readonly record: LogRecord;
  readonly timestamp: number;
  readonly severity: number;
  readonly originId: number;
  readonly sequenceNumber: number;
  readonly span: unknown;
  writeMessage(out: ByteBuffer, json: boolean): void;
}

type Members = Record<string, (...args: unknown[]) => unknown>;

/**
 * What a user's appender gets in place of an event. It stands for the event during the call, and for a snapshot after
 * it. Most appenders do not keep the event, so the snapshot may wait until something is read.
 */
export class LentEvent implements EventFields {
  declare readonly context: unknown;
  declare readonly timestamp: number;
  declare readonly severity: number;
  declare readonly originId: number;
  declare readonly sequenceNumber: number;
  #event: EventFields | (() => EventFields);

  constructor(event: EventFields) {
    this.context = event.context;
    this.timestamp = event.timestamp;
    this.severity = event.severity;
    this.originId = event.originId;
    this.sequenceNumber = event.sequenceNumber;
    this.#event = event;
  }

  /** Makes lent events instances of the events' class, with each of its getters and methods passed on. */
  static imitate(prototype: object): void {
    Object.setPrototypeOf(LentEvent.prototype, prototype);
    for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (Object.hasOwn(LentEvent.prototype, key)) continue;
      function read(this: LentEvent): unknown {
        return (this.#current() as unknown as Members)[key];
      }
      function call(this: LentEvent, ...args: unknown[]): unknown {
        return (this.#current() as unknown as Members)[key]!(...args);
      }
      Object.defineProperty(LentEvent.prototype, key, get ? { get: read } : { value: call, writable: true });
    }
  }

  /** Ends the call. A function is asked for the snapshot when it is first needed. */
  static end(lent: LentEvent, snapshot: EventFields | (() => EventFields)): void {
    lent.#event = snapshot;
  }

  get record(): LogRecord {
    return this.#current().record;
  }

  get span(): unknown {
    return this.#current().span;
  }

  writeMessage(out: ByteBuffer, json: boolean): void {
    this.#current().writeMessage(out, json);
  }

  #current(): EventFields {
    const event = this.#event;
    return typeof event === 'function' ? (this.#event = event()) : event;
  }
}

/** A longer string may be far past the limit, and a snapshot must cut it at once. */
const MAX_KEPT_LENGTH = 1024;

function isFixedValue(value: unknown): boolean {
  if (typeof value === 'string') return value.length <= MAX_KEPT_LENGTH;
  return value === null || (typeof value !== 'object' && typeof value !== 'function');
}

function areFixed(values: Values | undefined): boolean {
  for (const key in values) if (!isFixedValue(values[key])) return false;
  return true;
}

function areFixedItems(items: readonly unknown[]): boolean {
  for (let i = 0; i < items.length; i++) if (!isFixedValue(items[i])) return false;
  return true;
}

/**
 * A copy of a record's fields, if the record holds only short, simple values. The fields' object is then all that the
 * caller could still change. Nothing for another record.
 */
export function fixedFields({
  template,
  args,
  fields,
  mdc,
  boundFields,
  error,
  ndc,
}: LogRecord): Values | undefined {
  if (error != null || !isFixedValue(template) || !areFixedItems(args) || !areFixedItems(ndc))
    return undefined;
  try {
    const copy = { ...fields };
    return areFixed(copy) && areFixed(mdc) && areFixed(boundFields) ? copy : undefined;
  } catch {
    // The snapshot marks the getter that threw.
    return undefined;
  }
}
