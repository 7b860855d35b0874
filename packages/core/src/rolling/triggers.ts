import { Component } from '../context/component.ts';
import { recognizeCopies } from '../host/process-wide.ts';
import type { Declarations, OptionsOf, SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { DAY, Periods, UNITS } from './periods.ts';
import { type ActiveFile, type TriggeringPolicy, triggeringPolicyKind } from './policy.ts';

/** Where no roll can be due: below a size, and before a time. */
export interface SafeZone {
  size: number;
  /** From this time on, the kernel's clock is in the file's period too. */
  from: number;
  until: number;
}

const sizeOptions = {
  maxFileSize: option.size('The size at which a file is rolled. An event is never split.').default('10MB'),
  roll: option
    .choice(
      'When: before the next write once the file has reached the size, or once it has passed it, or right after the write that reached it.',
      ['at-limit', 'past-limit', 'after-write'],
    )
    .default('at-limit'),
};

/** The options of a `size` triggering policy. */
export type SizeTriggeringPolicyOptions = OptionsOf<typeof sizeOptions>;

/** Rolls a file that has grown to a size. */
export class SizeTriggeringPolicy extends Component implements TriggeringPolicy<unknown> {
  static {
    recognizeCopies(this, 'SizeTriggeringPolicy');
  }

  static override readonly options: Declarations = sizeOptions;
  /** @internal */
  declare protected readonly settings: SettingsOf<typeof sizeOptions>;
  readonly #before: number;
  readonly #after: number;

  constructor(options?: SizeTriggeringPolicyOptions) {
    super(options);
    const { maxFileSize, roll } = this.settings;
    const limit = Math.max(1, roll === 'past-limit' ? maxFileSize + 1 : maxFileSize);
    this.#before = roll === 'after-write' ? Infinity : limit;
    this.#after = roll === 'after-write' ? limit : Infinity;
  }

  isTriggeringEvent(file: ActiveFile): boolean {
    return file.size >= this.#before;
  }

  isTriggeredByWrite(file: ActiveFile): boolean {
    return file.size >= this.#after;
  }

  /** @internal */
  narrow(zone: SafeZone): void {
    zone.size = Math.min(zone.size, this.#before, this.#after);
  }
}

export const intervalOptions = {
  interval: option
    .integer('How many periods one file covers. Its archive is named after the last.', {
      min: 1,
      max: 100_000,
    })
    .default(1),
  modulate: option
    .boolean('Aligns intervals with the clock, so that four hours end at 0, 4, 8 and so on.')
    .default(false),
};

const timeOptions = {
  period: option.choice(
    'The period, in local time. By default the one that the file name pattern shows.',
    UNITS,
  ),
  ...intervalOptions,
};

/** The options of a `time` triggering policy. */
export type TimeTriggeringPolicyOptions = OptionsOf<typeof timeOptions>;

/** A clock that is set back by more than this was wrong, and the end of its period is not waited for. */
const LONGEST_SETBACK = 7 * DAY;

/** The kernel takes modification times from a clock that lags by up to one tick. */
const KERNEL_CLOCK_LAG = 20;

/** Rolls at the first event of a new period. */
export class TimeTriggeringPolicy extends Component implements TriggeringPolicy<unknown> {
  static {
    recognizeCopies(this, 'TimeTriggeringPolicy');
  }

  static override readonly options: Declarations = timeOptions;
  /** @internal */
  declare protected readonly settings: SettingsOf<typeof timeOptions>;
  #periods: Periods | undefined;
  /** The interval that is being written, and an instant in its last period. */
  #start = Infinity;
  #end = -Infinity;
  #last = 0;
  /** When the kernel's clock has reached the interval. */
  #settled = 0;

  constructor(options?: TimeTriggeringPolicyOptions) {
    super(options);
  }

  /** Takes the periods of the file name pattern, and tells whether the policy now has any. @internal */
  follow(periods: Periods | undefined): boolean {
    this.#periods = this.settings.period ? new Periods(this.settings.period) : periods;
    this.#end = -Infinity;
    return this.#periods !== undefined;
  }

  isTriggeringEvent({ since }: ActiveFile, _event: unknown, time: number): boolean {
    if (since < this.#start || since >= this.#end) this.#measure(since);
    return time >= this.#end || (time < since - LONGEST_SETBACK && Date.now() < since - LONGEST_SETBACK);
  }

  archiveTime({ since }: ActiveFile): number | undefined {
    if (since < this.#start || since >= this.#end) this.#measure(since);
    return this.#periods && Math.max(since, this.#last);
  }

  /** @internal */
  narrow(zone: SafeZone): void {
    zone.until = Math.min(zone.until, this.#end);
    zone.from = Math.max(zone.from, this.#settled);
  }

  #measure(since: number): void {
    const periods = this.#periods;
    const { interval, modulate } = this.settings;
    this.#start = this.#last = since;
    this.#end = periods?.next(since) ?? Infinity;
    if (!periods) return;
    const isFresh = periods.numberOf(since - KERNEL_CLOCK_LAG) !== periods.numberOf(since);
    this.#settled = isFresh ? since + KERNEL_CLOCK_LAG : 0;
    for (let left = interval - (modulate ? periods.positionOf(since) % interval : 0); left > 1; left--) {
      this.#last = this.#end;
      this.#end = periods.next(this.#end);
    }
  }
}

const startupOptions = {
  minSize: option.size('The least size of a file that is worth rolling.').default(1),
};

/** The options of a `startup` triggering policy. */
export type StartupTriggeringPolicyOptions = OptionsOf<typeof startupOptions>;

/** Rolls the file of an earlier run when the process starts, but not when its configuration is reloaded. */
export class StartupTriggeringPolicy extends Component implements TriggeringPolicy<unknown> {
  static {
    recognizeCopies(this, 'StartupTriggeringPolicy');
  }

  static override readonly options: Declarations = startupOptions;
  /** @internal */
  declare protected readonly settings: SettingsOf<typeof startupOptions>;

  constructor(options?: StartupTriggeringPolicyOptions) {
    super(options);
  }

  isTriggeringEvent(): boolean {
    return false;
  }

  isTriggeredByStart(file: ActiveFile): boolean {
    return file.size >= this.settings.minSize;
  }
}

const compositeOptions = {
  policies: option
    .list(option.component('The policies, of which any one can start a roll.', triggeringPolicyKind))
    .required(),
};

/** The options of a `composite` triggering policy. */
export type CompositeTriggeringPolicyOptions = OptionsOf<typeof compositeOptions>;

/** Rolls when any of its policies says so. */
export class CompositeTriggeringPolicy extends Component implements TriggeringPolicy<unknown> {
  static {
    recognizeCopies(this, 'CompositeTriggeringPolicy');
  }

  static override readonly options: Declarations = compositeOptions;
  /** @internal */
  declare protected readonly settings: SettingsOf<typeof compositeOptions>;
  #policies: readonly TriggeringPolicy<unknown>[] = [];

  constructor(options: CompositeTriggeringPolicyOptions) {
    super(options);
  }

  /** The started policies, with those of nested composites in their place. @internal */
  get leaves(): TriggeringPolicy<unknown>[] {
    return this.#policies.flatMap((policy) =>
      policy instanceof CompositeTriggeringPolicy ? policy.leaves : policy,
    );
  }

  isTriggeringEvent(file: ActiveFile, event: unknown, time: number): boolean {
    const policies = this.#policies;
    for (let i = 0; i < policies.length; i++)
      if (policies[i]!.isTriggeringEvent(file, event, time)) return true;
    return false;
  }

  isTriggeredByWrite(file: ActiveFile): boolean {
    const policies = this.#policies;
    for (let i = 0; i < policies.length; i++) if (policies[i]!.isTriggeredByWrite?.(file)) return true;
    return false;
  }

  isTriggeredByStart(file: ActiveFile): boolean {
    return this.#policies.some((policy) => policy.isTriggeredByStart?.(file));
  }

  archiveTime(file: ActiveFile): number | undefined {
    return this.#policies.map((policy) => policy.archiveTime?.(file)).find((time) => time !== undefined);
  }

  /** After an event that started no roll, how far the file can go unasked. A policy of the user's sees every event. @internal */
  narrow(zone: SafeZone): void {
    for (const policy of this.#policies) {
      if (
        policy instanceof SizeTriggeringPolicy ||
        policy instanceof TimeTriggeringPolicy ||
        policy instanceof CompositeTriggeringPolicy
      )
        policy.narrow(zone);
      else if (!(policy instanceof StartupTriggeringPolicy)) zone.size = 0;
    }
  }

  protected override startBase(): void {
    this.#policies = this.settings.policies.map(
      (policy) => this.use(triggeringPolicyKind, policy) as TriggeringPolicy<unknown>,
    );
  }
}
