import type { Data, Zone } from '@logback-ts/classic/internal';
import { instantOf, type Moment } from './dates.ts';
import { Entry, fieldKey, setField } from './entry.ts';

/** What the parts of a pattern have read of one record. */
export class Draft {
  readonly moment: Moment = {};
  /** The dates as they were written, for when they make no instant. */
  readonly dates: string[] = [];
  readonly own: Entry;

  constructor(text: string) {
    this.own = new Entry('text', text);
  }

  /** Adds a value of the MDC, a field, or what another word printed. */
  add(key: string, value: unknown): void {
    if (value !== undefined) setField(this.own.fields, fieldKey(key), value as Data);
  }

  /** `zone` is for a date that names none. */
  finish(zone: Zone): Entry {
    this.own.time = instantOf(this.moment, zone) ?? (this.dates.join(' ') || undefined);
    return this.own;
  }
}
