import type { AnyEvent, LogEvent } from '../contract/log-event.ts';
import type { ComponentKind } from '../option/registry.ts';

/** The file that a rolling appender writes to. The object is reused, so copy what you keep. */
export interface ActiveFile {
  readonly path: string;
  /** Its length in bytes, with what is buffered for it. */
  readonly size: number;
  /** When it was begun or, if an earlier run began it, when that last wrote to it. */
  readonly since: number;
}

/** Decides when to roll. */
export interface TriggeringPolicy<E = LogEvent> {
  /** Whether to roll before an event is written. `time` is the event's or, when prudent, that of the write. */
  isTriggeringEvent(file: ActiveFile, event: E, time: number): boolean;
  /** Whether to roll now that a write has ended. */
  isTriggeredByWrite?(file: ActiveFile): boolean;
  /** Whether to roll the file that an earlier run has left. */
  isTriggeredByStart?(file: ActiveFile): boolean;
  /** The time by which the file's archive is named. By default that of the roll. */
  archiveTime?(file: ActiveFile): number | undefined;
}

/** Decides what becomes of a file that is rolled. */
export interface RollingPolicy {
  /** Moves the closed file away, synchronously. If it throws, the appender goes on with the file and tries later. */
  rollover(file: ActiveFile, time: number): void;
  /** The slow work after one or more rolls. Calls never overlap, and `flush` waits for them. */
  afterRollover?(): void | Promise<void>;
}

/** A triggering policy as a function. */
export type TriggeringFunction = (event: AnyEvent, file: ActiveFile) => boolean;

export const triggeringPolicyKind: ComponentKind<
  TriggeringPolicy<never>,
  'triggeringPolicy',
  TriggeringFunction
> = {
  name: 'triggeringPolicy',
  methods: ['isTriggeringEvent'],
  adapt: (test) =>
    typeof test === 'function' ? { isTriggeringEvent: (file, event) => test(event, file) } : undefined,
};

export const rollingPolicyKind: ComponentKind<RollingPolicy, 'rollingPolicy', never> = {
  name: 'rollingPolicy',
  methods: ['rollover'],
};
