import { AppenderBase } from '../appender/appender-base.ts';
import type { LogEvent } from '../contract/log-event.ts';
import { FileOutput, TRUST_MS } from '../file/file-output.ts';
import { isBeingWritten, type LogFile } from '../file/log-file.ts';
import { resolvePath } from '../host/disk.ts';
import { pause } from '../host/timer.ts';
import type { Declarations } from '../option/declaration.ts';
import type { Site } from '../option/site.ts';
import { ArchivingPolicy } from './archiving-policy.ts';
import { Chores } from './chores.ts';
import { type RollingPolicy, rollingPolicyKind, triggeringPolicyKind } from './policy.ts';
import { Roller } from './roller.ts';
import {
  lackOf,
  type RollingFileAppenderOptions,
  rollingOptions,
  type RollingSettings,
  triggersOf,
} from './rolling-options.ts';
import { Sharing } from './sharing.ts';
import { CompositeTriggeringPolicy, TimeTriggeringPolicy } from './triggers.ts';

/** Writes to a file, and moves it to an archive when a triggering policy says so. */
export class RollingFileAppender<E extends LogEvent = LogEvent> extends FileOutput<E> {
  static override readonly options: Declarations = rollingOptions;
  /** @internal */
  declare protected readonly settings: RollingSettings;
  #trigger!: CompositeTriggeringPolicy;
  #roller!: Roller;
  #sharing!: Sharing;
  #chores: Chores | undefined;
  #wasOpened = false;
  /** When prudent, the last event of the write to come. */
  #last: E | undefined;

  static override validate(settings: object, site: Site): boolean {
    AppenderBase.validate(settings, site);
    const lack = lackOf((settings as RollingSettings).rollingPolicy, settings as RollingSettings);
    if (lack) site.at('rollingPolicy').error(lack);
    return !lack;
  }

  constructor(options: RollingFileAppenderOptions) {
    super(options);
  }

  /** Rolls now, whatever the triggering policy says. */
  rollover(): void {
    if (!this.isStarted) return;
    this.whenIdle(() => {
      this.drain();
      this.guarded(() => this.verify() && this.#roll(Date.now()));
    });
  }

  /** Writes what is buffered, and waits for compression and retention: for a minute at most. */
  override flush(): void | Promise<void> {
    if (this.isStarted) this.#roller.resume();
    void super.flush();
    if (this.isStarted && this.#roller.isBehind) this.#chores?.request(false);
    return this.#chores?.settle();
  }

  protected override startBase(): void {
    const { file, rollingPolicy } = this.settings;
    const policy = this.use(rollingPolicyKind, rollingPolicy);
    const lack = lackOf(policy, this.settings);
    if (lack) throw new Error(lack);
    if (policy instanceof ArchivingPolicy && !policy.isStarted)
      throw new Error('its rolling policy is not valid');
    this.#trigger = this.#startTrigger(policy);
    const report = (message: string, error?: unknown): void => this.addError(message, error);
    const roller = (this.#roller = new Roller(policy, this.#trigger, file && resolvePath(file), report));
    const sharing = (this.#sharing = new Sharing(roller.lockPath, (message) => this.addWarn(message)));
    const place = {
      exclusive: <T>(action: () => T): T => (this.#isShared() ? sharing.hold(action) : action()),
      grace: () => (this.prudent ? pause(5 * TRUST_MS, { hold: true }) : undefined),
      isInUse: (identity: string) => !this.prudent && isBeingWritten(identity),
    };
    this.#chores = new Chores((rolled) => roller.maintain(place, rolled), report);
    this.path = file ? resolvePath(file) : roller.builtIn!.archives.folder;
    super.startBase();
    if (roller.builtIn) this.#chores.request(roller.builtIn.prunesAtStart);
  }

  protected override stopBase(): void | Promise<void> {
    const sharing = this.#sharing;
    void super.stopBase();
    // Finishes what a process that was killed, or a fault, has left.
    if (this.prudent || this.#roller.isBehind) this.#chores?.request(false);
    return this.#chores?.settle()?.then(() => sharing.leave()) ?? sharing.leave();
  }

  protected override append(event: E): void {
    const roller = this.#roller;
    const file = this.prudent ? undefined : (this.file ?? this.#openLate());
    if (file && roller.isDueBefore(file.size + this.buffer.length, event, event.timestamp))
      this.#rollAlone(event);
    if (this.prudent) this.#last = event;
    super.append(event);
    if (file && this.file && roller.isDueAfter(this.file.size + this.buffer.length)) this.#rollAlone();
  }

  protected override write(bytes: Uint8Array, length: number, events: number): number {
    // Looking at the path may show that the file is now shared.
    if (!this.prudent) this.current();
    if (!this.prudent) return this.put(bytes, length, events);
    if (this.isBackingOff) return this.lose(events);
    let lost = events;
    this.guarded(() => (lost = this.#writeShared(bytes, length, events)));
    return lost;
  }

  protected override guarded(action: () => void): void {
    if (!this.#isShared()) return action();
    try {
      this.#sharing.hold(action);
    } catch (error) {
      // Appending is safe enough without the lock, and better than losing the event. Rolling is not.
      this.addError(`could not lock ${this.path}, which is written but not rolled until that works`, error);
      this.#roller.pause();
      action();
    }
  }

  protected override verify(): LogFile | undefined {
    this.#isShared();
    const wasEmpty = this.file?.size === 0;
    const file = super.verify();
    // Another process wrote first, and so decided the file's period.
    if (wasEmpty && file && file.size > 0) this.#roller.date(Math.min(file.modified, Date.now()));
    return file;
  }

  protected override open(): LogFile {
    const roller = this.#roller;
    if (!this.#wasOpened) this.#rollAtStart();
    const time = roller.openingTime;
    const before = this.path;
    this.path = roller.pathAt(time);
    const file = super.open();
    roller.opened(file, time, this.prudent);
    // Without a "file", an outage or another process can carry the appender past a roll.
    if (this.#wasOpened && this.path !== before) this.#chores?.request(true);
    this.#wasOpened = true;
    return file;
  }

  /** A shared file has one header, from whoever made it, and one footer, from whoever rolls it. */
  protected override takesFrame(part: 'header' | 'footer', file: LogFile): boolean {
    if (part === 'footer') return !this.prudent;
    return !file.isInherited || (this.settings.repeatHeader && !this.prudent);
  }

  #startTrigger(policy: RollingPolicy): CompositeTriggeringPolicy {
    const trigger = new CompositeTriggeringPolicy({ policies: triggersOf(policy, this.settings) });
    this.use(triggeringPolicyKind, trigger);
    if (!trigger.isStarted) throw new Error('its triggering policy is not valid');
    const periods = policy instanceof ArchivingPolicy ? policy.archives.pattern.periods : undefined;
    for (const leaf of trigger.leaves) {
      if (leaf instanceof TimeTriggeringPolicy && !leaf.follow(periods))
        this.addWarn('its time trigger never fires: give it a "period", or put a %d in the fileNamePattern');
    }
    return trigger;
  }

  #isShared(): boolean {
    return (this.prudent ||= this.settings.prudent === undefined && this.#sharing.seesOthers);
  }

  /** Opens the file on demand or after an outage, unless that needs the lock. */
  #openLate(): LogFile | undefined {
    return this.isBackingOff || this.#isShared() ? undefined : this.current();
  }

  /** Asks again after a look at the path, since the file may have been moved or truncated, or be shared by now. */
  #rollAlone(event?: E): void {
    this.drain();
    const file = this.prudent || !this.file ? undefined : this.verify();
    const time = event?.timestamp ?? Date.now();
    if (!file || this.prudent) return;
    if (event ? this.#roller.isDueBefore(file.size, event, time) : this.#roller.isDueAfter(file.size))
      this.#roll(time);
  }

  /** With the lock held. The time is read here, so that it never goes back from one process's write to the next. */
  #writeShared(bytes: Uint8Array, length: number, events: number): number {
    const now = Date.now();
    let file = this.verify();
    if (file && this.#roller.isDueBefore(file.size, this.#last, now)) {
      file = this.#roll(now);
      // Without a "file", the next name may be one that another process has filled.
      if (file?.isInherited && this.#roller.isDueBefore(file.size, this.#last, now)) file = this.#roll(now);
    }
    if (!file) return this.lose(events);
    const lost = this.put(bytes, length, events);
    if (this.file) this.file.stamp(now);
    if (this.file && this.#roller.isDueAfter(this.file.size)) this.#roll(now);
    return lost;
  }

  #roll(time: number): LogFile | undefined {
    const { file } = this;
    if (!file?.isRegular) return file;
    // If the roll fails, the file may not open again, as after a drop of privileges. So it stays open where it can.
    if (!this.#roller.builtIn || this.framing('footer')) this.closeFile(true);
    if (this.#roller.roll(file.size, time)) {
      this.closeFile(false);
      this.#chores?.request(true);
    }
    return this.verify();
  }

  #rollAtStart(): void {
    if (!this.#trigger.leaves.some((leaf) => leaf.isTriggeredByStart)) return;
    if (!this.context.isFirst(`roll ${this.#roller.lockPath}`)) return;
    // A shared file that was written after this process began belongs to the present run.
    if (this.#roller.rollAtStart(this.prudent ? this.context.startTime : Infinity))
      this.#chores?.request(true);
  }
}
