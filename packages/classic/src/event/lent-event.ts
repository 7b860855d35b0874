import type { LogRecord } from '@logback-ts/slf4ts-api';

/** The properties that an event has as data, and not from its prototype. */
interface EventFields {
  readonly context: unknown;
  readonly record: LogRecord;
  readonly timestamp: number;
  readonly severity: number;
  readonly originId: number;
  readonly sequenceNumber: number;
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
      if (key === 'constructor') continue;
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

function areFixed(values: Readonly<Record<string, unknown>> | undefined): boolean {
  for (const key in values) if (!isFixedValue(values[key])) return false;
  return true;
}

/** A copy of a record that holds only short, simple values, which no caller can change. Nothing for another record. */
export function fixedCopy(record: LogRecord): LogRecord | undefined {
  const { template, args, mdc, boundFields, error, ndc } = record;
  if (error != null || !isFixedValue(template) || !args.every(isFixedValue) || !ndc.every(isFixedValue)) return undefined;
  try {
    const fields = record.fields && { ...record.fields };
    if (areFixed(fields) && areFixed(mdc) && areFixed(boundFields)) return { ...record, fields, boundary: undefined };
  } catch {
    // The snapshot marks the getter that threw.
  }
  return undefined;
}
