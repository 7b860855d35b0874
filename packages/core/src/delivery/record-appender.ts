import { type ByteBuffer, withBuffer } from '../bytes/byte-buffer.ts';
import type { LogEvent } from '../contract/log-event.ts';
import { BatchAppender, ENQUEUE, DELIVERY_OVERRIDES, type DeliveryOverrides } from './batch-appender.ts';
import { conceal, type Secrets } from './conceal.ts';

/** What the runtime and the queue add to the bytes of a record. */
const RECORD_OVERHEAD = 200;

/**
 * The base of the built-in network appenders. An event becomes its bytes during the call, so the queue holds
 * no objects, and one that cannot be encoded fails alone. The bytes are also what the spool keeps, so what
 * `writeRecord` once wrote, `send` must take in every later release.
 */
export abstract class RecordAppender<E extends LogEvent> extends BatchAppender<E, Uint8Array> {
  /** Names the layout of the records in the spool. */
  protected abstract readonly recordFormat: string;

  protected abstract writeRecord(event: E, out: ByteBuffer): void;

  /** The texts that no status may show. */
  protected secrets(): Secrets {
    return [];
  }

  protected override defaultLayout(): object | undefined {
    return { type: 'json' };
  }

  protected override append(event: E): void {
    const record = withBuffer((out) => {
      this.writeRecord(event, out);
      return new Uint8Array(out.bytes.subarray(0, out.length));
    });
    this[ENQUEUE](record, event.severity, 1);
  }

  /** @internal */
  protected override [DELIVERY_OVERRIDES](): DeliveryOverrides<Uint8Array> {
    return {
      codec: {
        format: this.recordFormat,
        sizeOf: ({ length }) => length + RECORD_OVERHEAD,
        toBytes: (record) => record,
        fromBytes: (bytes) => bytes,
      },
      conceal: (error) => conceal(error, this.secrets()),
    };
  }
}

/** Ends what an encoder wrote with a line break, unless it has one. */
export function endLine(out: ByteBuffer): void {
  if (out.bytes[out.length - 1] !== 0x0a) out.writeByte(0x0a);
}

/** Takes the line breaks off the end of what an encoder wrote from `start` on. */
export function trimLine(out: ByteBuffer, start: number): void {
  while (out.length > start && [0x0a, 0x0d].includes(out.bytes[out.length - 1]!)) out.length--;
}
