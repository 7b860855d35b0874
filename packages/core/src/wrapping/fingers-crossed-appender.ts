import type { LogEvent } from '../contract/log-event.ts';
import { severityOf, thresholdOption } from '../filter/threshold.ts';
import type { Declarations, Extensible, OptionsOf, SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { Severity } from '../trace/severity.ts';
import { keyText } from './discriminator.ts';
import { EventQueue } from './event-queue.ts';
import { IdleMap } from './idle-map.ts';
import { WrappingAppender, wrappingOptions } from './wrapping-appender.ts';

const fingersCrossedOptions = {
  ...wrappingOptions,
  key: option.string('The MDC key, such as a request id, for each of whose values events are held apart.'),
  triggerLevel: thresholdOption('The lowest level that releases what is held. By default ERROR.'),
  passLevel: thresholdOption('The lowest level that is passed on at once. By default INFO.'),
  maxSize: option
    .integer('How many events to hold for one value. The oldest makes room.', { min: 1 })
    .default(1000),
  maxKeys: option
    .integer('For how many values to hold events. The least recently used makes room.', { min: 1 })
    .default(10_000),
  maxBytes: option.size('How many bytes of events to hold in all.').default('32MB'),
  timeout: option
    .duration("How long after a value's last event its held ones are discarded. 0 is never.")
    .default('1m'),
};

/** The options of a `fingers-crossed` appender. */
export type FingersCrossedAppenderOptions = OptionsOf<typeof fingersCrossedOptions>;

interface Held<E extends LogEvent> {
  readonly queue: EventQueue<E>;
  /** Whether this value has had its error, so that the rest of its events are of interest too. */
  triggered: boolean;
}

/** Holds back low-level events, and passes them on only if an error follows. Those that it discards count as dropped. */
export class FingersCrossedAppender<E extends LogEvent = LogEvent> extends WrappingAppender<E> {
  static override readonly options: Declarations = fingersCrossedOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof fingersCrossedOptions>;
  #held: IdleMap<Held<E>> | undefined;
  #trigger = 0;
  #pass = 0;
  #bytes = 0;
  #stopSweeping: (() => void) | undefined;

  constructor(options: FingersCrossedAppenderOptions) {
    super(options);
  }

  /** Frees what is held for one value of the key, as when its request has ended well. */
  discard(value: unknown): void {
    this.#held?.evict(keyText(value) ?? '');
  }

  protected override startBase(): void {
    const { triggerLevel, passLevel, maxKeys, timeout } = this.settings;
    this.#trigger = triggerLevel ? severityOf(this.context, triggerLevel) : Severity.error;
    this.#pass = passLevel ? severityOf(this.context, passLevel) : Severity.info;
    this.#held = new IdleMap(maxKeys, timeout, ({ queue }) => {
      while (queue.length > 0) this.#dropOldest(queue);
    });
    this.#stopSweeping = this.#held.keepSwept((sweep) => this.whenIdle(sweep));
  }

  protected override stopBase(): void {
    this.#stopSweeping?.();
    this.#held?.clear();
  }

  protected append(event: E): void {
    const { key, maxSize, maxBytes } = this.settings;
    const all = this.#held!;
    const value = (key === undefined ? undefined : keyText(event.contextValue(key))) ?? '';
    const held = all.use(value, event.timestamp, () => ({ queue: new EventQueue(), triggered: false }));
    const { queue } = held;
    if (event.severity >= this.#trigger) {
      // Events with no value have no end, as a request has, so they are held back again.
      held.triggered = value !== '';
      while (queue.length > 0) this.pass(this.#take(queue));
      return this.pass(event);
    }
    if (held.triggered || event.severity >= this.#pass) return this.pass(event);
    const snapshot = event.snapshot();
    queue.push(snapshot);
    this.#bytes += snapshot.byteSize;
    this.tally.queued++;
    if (queue.length > maxSize) this.#dropOldest(queue);
    while (this.#bytes > maxBytes && all.size > 1) all.evictOldest();
    while (this.#bytes > maxBytes) this.#dropOldest(queue);
  }

  #take(queue: EventQueue<E>): E {
    const event = queue.shift()!;
    this.#bytes -= event.byteSize;
    this.tally.queued--;
    return event;
  }

  #dropOldest(queue: EventQueue<E>): void {
    this.#take(queue);
    this.tally.dropped++;
  }
}
