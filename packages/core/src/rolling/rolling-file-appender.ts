// The appender that moves its file to an archive by time or size, and starts a new file. That step is called a roll.
//
// The guarantee: an event is never split between files, and a roll neither loses nor repeats a line, even if the process
// is killed during the roll.
//
// How it is kept: a roll happens between two events, and moves the file with one rename. Compression and retention work
// from the files that they find on disk, so the next run can finish the work of a killed run.
//
// sharing.ts says how several processes write one file.
import { AppenderBase } from '../appender/appender-base.ts';
import { IS_RUNNING } from '../context/component.ts';
import type { LogEvent } from '../contract/log-event.ts';
import { FileOutput } from '../file/file-output.ts';
import { isBeingWritten, type LogFile } from '../file/log-file.ts';
import { permissionsOf } from '../file/permissions.ts';
import { identityAt, makeFolderFor, resolvePath, statOf } from '../host/disk.ts';
import { later, pause } from '../host/timer.ts';
import type { Declarations, Extensible, SettingsOf } from '../option/declaration.ts';
import type { Site } from '../option/site.ts';
import { ArchivingPolicy } from './archiving-policy.ts';
import type { Writers } from './compressor.ts';
import { MaintenanceQueue } from './maintenance-queue.ts';
import { type RollingPolicy, rollingPolicyKind, triggeringPolicyKind } from './policy.ts';
import { Roller } from './roller.ts';
import {
  missingOption,
  type RollingFileAppenderOptions,
  rollingOptions,
  type RollingSettings,
  triggersOf,
} from './rolling-options.ts';
import { GRACE_MS, Sharing } from './sharing.ts';
import { CompositeTriggeringPolicy, TimeTriggeringPolicy } from './triggers.ts';

/** How soon maintenance is tried again when another process has not left a rolled file. */
const RETRY_MS = 2000;

/** Writes to a file, and moves it to an archive when a triggering policy says so. */
export class RollingFileAppender<E extends LogEvent = LogEvent> extends FileOutput<E> {
  static override readonly options: Declarations = rollingOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof rollingOptions>;
  #trigger!: CompositeTriggeringPolicy;
  #roller!: Roller;
  #sharing!: Sharing;
  #maintenance: MaintenanceQueue | undefined;
  #cancelRetry: (() => void) | undefined;
  #wasOpened = false;
  /** When prudent, the last event of the write to come. */
  #last: E | undefined;

  static override validate(settings: object, site: Site): boolean {
    AppenderBase.validate(settings, site);
    const missing = missingOption((settings as RollingSettings).rollingPolicy, settings as RollingSettings);
    if (missing) site.at('rollingPolicy').error(missing);
    return !missing;
  }

  constructor(options: RollingFileAppenderOptions) {
    super(options);
  }

  /** Rolls now, whatever the triggering policy says. */
  rollover(): void {
    if (!this[IS_RUNNING]) return;
    this.whenIdle(() => {
      this.drain();
      this.guarded(() => this.verify() && this.#roll(Date.now()));
    });
  }

  /** Writes what is buffered, and waits for compression and retention: for a minute at most. */
  override flush(): void | Promise<void> {
    if (this[IS_RUNNING]) this.#roller.resume();
    const settling = super.flush();
    if (this[IS_RUNNING] && this.#roller.isBehind) this.#maintenance?.request(false);
    return settling ? settling.then(() => this.#maintenance?.settle()) : this.#maintenance?.settle();
  }

  protected override startBase(): void {
    const { file, rollingPolicy, dirMode } = this.settings;
    const policy = this.use(rollingPolicyKind, rollingPolicy);
    const missing = missingOption(policy, this.settings);
    if (missing) throw new Error(missing);
    if (policy instanceof ArchivingPolicy && !policy.isStarted)
      throw new Error('its rolling policy is not valid');
    this.#trigger = this.#startTrigger(policy);
    const report = (message: string, error?: unknown): void => this.addError(message, error);
    const roller = (this.#roller = new Roller(
      policy,
      this.#trigger,
      file && resolvePath(file),
      report,
      (message) => this.addInfo(message),
    ));
    this.#sharing = new Sharing(roller.sharingStem, (message) => this.addWarn(message));
    if (roller.builtIn)
      roller.builtIn.moveOptions = { dirMode, beforeCopy: (path) => this.#outwaitLeases(path) };
    const writers = this.#describeWriters();
    this.#maintenance = new MaintenanceQueue((rolled) => roller.maintain(writers, rolled), report);
    this.path = file ? resolvePath(file) : roller.builtIn!.archives.folder;
    super.startBase();
    if (roller.builtIn) this.#maintenance.request(roller.builtIn.prunesAtStart);
  }

  protected override stopBase(): void | Promise<void> {
    const sharing = this.#sharing;
    this.#cancelRetry?.();
    void super.stopBase();
    // Finishes what a process that was killed, or a fault, has left.
    if (this.prudent || this.#roller.isBehind) this.#maintenance?.request(false);
    return this.#maintenance?.settle()?.then(() => sharing.leave()) ?? sharing.leave();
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
    // Checking the path may show that the file is now shared.
    if (!this.prudent) this.current();
    if (!this.prudent) return this.put(bytes, length, events);
    if (this.file && this.#sharing.spendLease(length, Date.now()) && this.trust()) {
      const lost = this.put(bytes, length, events);
      if (!this.#sharing.isLate || !this.#missedItsFile()) return lost;
    }
    if (this.isBackingOff) return this.lose(events);
    let lost = events;
    this.#withLock((isLocked) => (lost = this.#writeLocked(bytes, length, events, isLocked)));
    return lost;
  }

  protected override guarded(action: () => void): void {
    if (this.#isShared()) this.#withLock(action);
    else action();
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
    if (!this.#wasOpened) {
      this.#inheritPermissions();
      this.#rollAtStart();
    }
    const time = roller.openingTime;
    const before = this.path;
    this.path = roller.pathAt(time);
    const file = super.open();
    roller.opened(file, time, this.prudent);
    // Without a "file", an outage or another process can carry the appender past a roll.
    if (this.#wasOpened && this.path !== before) this.#maintenance?.request(true);
    this.#wasOpened = true;
    return file;
  }

  protected override closeFile(footer?: boolean): void {
    super.closeFile(footer);
    this.#sharing.release();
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

  #describeWriters(): Writers {
    const sharing = this.#sharing;
    const roller = this.#roller;
    const activePath = (): string => roller.pathAt(Date.now());
    return {
      activePath,
      exclusive: (action) => (this.#isShared() ? sharing.hold(action) : action()),
      grace: () => (this.prudent ? pause(GRACE_MS, { hold: true }) : undefined),
      isInUse: (identity) =>
        (!this.prudent && isBeingWritten(identity)) || sharing.isClaimedByOthers(identity),
      leaveRolledFiles: async () => {
        this.#cancelRetry?.();
        const haveLeft = !this.prudent || (await sharing.awaitWriters(() => identityAt(activePath())));
        if (!haveLeft && this.isStarted)
          this.#cancelRetry = later(RETRY_MS, () => this.#maintenance?.request(false));
        return haveLeft;
      },
    };
  }

  /** A run that has to make its file gives it the permissions of the last run's file, or of an archive. */
  #inheritPermissions(): void {
    try {
      const newestArchive = (): string | undefined => this.#roller.builtIn?.archives.all().at(-1)?.path;
      const stats = statOf(this.#roller.pathAt(Date.now())) ?? statOf(newestArchive() ?? '');
      if (stats?.isFile()) this.lastPermissions = permissionsOf(stats);
    } catch {
      // Opening the file will tell what is wrong.
    }
  }

  #withLock(action: (isLocked: boolean) => void): void {
    try {
      // The lock would make the folder with the default mode.
      if (!this.file) makeFolderFor(this.#roller.sharingStem, this.settings.dirMode);
      this.#sharing.hold(() => action(true));
    } catch (error) {
      // Appending is safe enough without the lock, and better than losing the event. Rolling is not.
      this.addError(`could not lock ${this.path}, which is written but not rolled until that works`, error);
      this.#roller.pause();
      action(false);
    }
  }

  #isShared(): boolean {
    return (this.prudent ||= this.settings.prudent === undefined && this.#sharing.seesOthers);
  }

  /** Opens the file on demand or after an outage, unless that needs the lock. */
  #openLate(): LogFile | undefined {
    return this.isBackingOff || this.#isShared() ? undefined : this.current();
  }

  /** Asks again after a check of the path, since the file may have been moved or truncated, or be shared by now. */
  #rollAlone(event?: E): void {
    this.drain();
    const file = this.prudent || !this.file ? undefined : this.verify();
    const time = event?.timestamp ?? Date.now();
    if (!file || this.prudent) return;
    if (event ? this.#roller.isDueBefore(file.size, event, time) : this.#roller.isDueAfter(file.size))
      this.#roll(time);
  }

  /** The time is read here, so that it never goes back from one process's locked write to the next. */
  #writeLocked(bytes: Uint8Array, length: number, events: number, isLocked: boolean): number {
    const sharing = this.#sharing;
    const roller = this.#roller;
    const now = Date.now();
    sharing.beginCheck();
    let file = this.verify();
    if (file && roller.isDueBefore(file.size, this.#last, now)) {
      file = this.#roll(now);
      // Without a "file", the next name may be one that another process has filled.
      if (file?.isInherited && roller.isDueBefore(file.size, this.#last, now)) file = this.#roll(now);
    }
    if (!file) return this.lose(events);
    const isClaimed = isLocked && sharing.claim(file.identity);
    const lost = this.put(bytes, length, events);
    // Others take the lock away from a process that is paused for long.
    if (sharing.isLate && this.#missedItsFile()) return this.#writeLocked(bytes, length, events, isLocked);
    if (!this.file) return lost;
    file.stamp(now);
    if (roller.isDueAfter(file.size)) this.#roll(now);
    else if (isClaimed) sharing.grantLease(file.size, roller.safeZone);
    return lost;
  }

  /** After a write that was held up, tells whether its file had been removed by then. If so, it closes the file. */
  #missedItsFile(): boolean {
    // A compression that is removing the file holds the lock, so this waits for it.
    let missed = false;
    this.guarded(() => (missed = this.file?.wasWrittenAfterDeletion() === true));
    if (missed) this.closeFile(false);
    return missed;
  }

  #outwaitLeases(path: string): void {
    if (this.prudent) this.#sharing.outwaitLeases(identityAt(path) ?? '');
  }

  #roll(time: number): LogFile | undefined {
    const { file } = this;
    if (!file?.isRegular) return file;
    const hasFooter = this.framing('footer') !== undefined;
    // No line may come after the footer, or after a policy of the user's has read the file.
    if (hasFooter || this.#roller.isCustom) this.#outwaitLeases(file.path);
    // If the roll fails, the file may not open again, as after a drop of privileges. So it stays open where it can.
    if (!this.#roller.builtIn || hasFooter) this.closeFile(true);
    if (this.#roller.roll(file.size, time)) {
      this.closeFile(false);
      this.#maintenance?.request(true);
    }
    return this.verify();
  }

  #rollAtStart(): void {
    if (!this.#trigger.leaves.some((leaf) => leaf.isTriggeredByStart)) return;
    if (!this.context.isFirst(`roll ${this.#roller.sharingStem}`)) return;
    // A shared file that was written after this process began belongs to the present run.
    if (this.#roller.rollAtStart(this.prudent ? this.context.startTime : Infinity))
      this.#maintenance?.request(true);
  }
}
