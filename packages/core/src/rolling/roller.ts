import type { LogFile } from '../file/log-file.ts';
import { monotonic } from '../host/clock.ts';
import { hiddenBeside, statOf } from '../host/disk.ts';
import { ArchivingPolicy } from './archiving-policy.ts';
import type { Writers } from './compressor.ts';
import type { RollingPolicy } from './policy.ts';
import type { CompositeTriggeringPolicy, SafeZone } from './triggers.ts';

/** How long after a failed roll the next is tried. */
const RETRY_MS = 1000;

/** Asks and drives the policies, and knows which file is written since when: a `file`, or one of the pattern's names. */
export class Roller {
  /** What the policies see. */
  readonly active = { path: '', size: 0, since: 0 };
  readonly builtIn: ArchivingPolicy | undefined;
  readonly #policy: RollingPolicy;
  readonly #trigger: CompositeTriggeringPolicy;
  readonly #file: string | undefined;
  readonly #report: (message: string, error: unknown) => void;
  readonly #inform: (message: string) => void;
  #retryAt = 0;
  /** Saves asking the built-in triggers about each event. */
  readonly safeZone: SafeZone = { size: 0, from: 0, until: 0 };
  /** The file that `active.since` speaks of. */
  #identity: string | undefined;
  /** A roll whose new file is not open yet. */
  #rolled: { time: number; path: string } | undefined;
  /** The background work that has failed, and is owed. */
  #undone: { prune: boolean } | undefined;

  constructor(
    policy: RollingPolicy,
    trigger: CompositeTriggeringPolicy,
    file: string | undefined,
    report: (message: string, error: unknown) => void,
    inform: (message: string) => void,
  ) {
    this.#inform = inform;
    this.#report = report;
    this.builtIn = policy instanceof ArchivingPolicy ? policy : undefined;
    this.#policy = policy;
    this.#trigger = trigger;
    this.#file = file;
  }

  /** The start of the paths of the dot files through which processes share the file. */
  get sharingStem(): string {
    return this.#file ? hiddenBeside(this.#file, '').slice(0, -1) : this.builtIn!.archives.hidden;
  }

  /** Whether a roll runs code of the user's, which may read the file at once. */
  get isCustom(): boolean {
    return (
      this.#policy.rollover !== ArchivingPolicy.prototype.rollover || this.#policy.afterRollover !== undefined
    );
  }

  /** Whether the last background work left something undone. */
  get isBehind(): boolean {
    return this.#undone !== undefined;
  }

  /** The path to write to at a time. */
  pathAt(time: number): string {
    return this.#file ?? this.builtIn!.activePath(time, this.#rolled?.path);
  }

  /** The time for which the next file is opened. */
  get openingTime(): number {
    return this.#rolled?.time ?? Date.now();
  }

  /** Takes note of a file that was opened for a time. */
  opened({ path, identity, isInherited, modified }: LogFile, time: number, shared: boolean): void {
    const { active } = this;
    active.path = path;
    if (this.#rolled || !this.#file || !isInherited) this.date(time);
    else if (shared || identity !== this.#identity) this.date(Math.min(modified, time));
    this.#identity = identity;
    this.#rolled = undefined;
  }

  /** Sets when the file was begun. */
  date(since: number): void {
    this.active.since = since;
    this.safeZone.size = 0;
  }

  /** Whether to roll a file of some size before an event. */
  isDueBefore(size: number, event: unknown, time: number): boolean {
    const zone = this.safeZone;
    if (size < zone.size && time < zone.until && time >= this.active.since) return false;
    return this.#ask(size, event, time);
  }

  /** Whether to roll a file that a write has brought to some size. */
  isDueAfter(size: number): boolean {
    return size >= this.safeZone.size && this.#ask(size);
  }

  /** Lets no roll be due for a while. */
  pause(): void {
    this.#retryAt = monotonic() + RETRY_MS;
  }

  resume(): void {
    this.#retryAt = 0;
  }

  /** Puts the file away, and tells whether that worked. */
  roll(size: number, time: number): boolean {
    this.active.size = size;
    // An event that was held back elsewhere must not carry the next file into the past.
    const at = Math.max(time, Math.min(this.active.since, Date.now()));
    return this.#attempt(() => this.#putAway(at, at));
  }

  /** Rolls the file that an earlier run left, if it was last written by `before` and the trigger asks for it. */
  rollAtStart(before: number): boolean {
    return this.#attempt(() => {
      const now = Date.now();
      const path = this.pathAt(now);
      const stats = statOf(path);
      if (!stats?.isFile() || monotonic() < this.#retryAt) return false;
      const since = Math.min(Number(stats.mtimeMs), now);
      Object.assign(this.active, { path, size: Number(stats.size), since });
      return since <= before && this.#trigger.isTriggeredByStart(this.active) && this.#putAway(now, since);
    });
  }

  /** Compresses and prunes archives, and then runs the policy's own slow work. */
  async maintain(writers: Writers, rolled: boolean): Promise<void> {
    const prune = rolled || this.#undone?.prune === true;
    let done = false;
    try {
      const haveLeft = await writers.leaveRolledFiles();
      done = ((await this.builtIn?.maintain(writers, prune)) ?? true) && haveLeft;
    } finally {
      this.#undone = done ? undefined : { prune };
    }
    if (rolled) await this.#policy.afterRollover?.();
  }

  #ask(size: number, event?: unknown, time = 0): boolean {
    const { active } = this;
    const trigger = this.#trigger;
    active.size = size;
    try {
      const due = event ? trigger.isTriggeringEvent(active, event, time) : trigger.isTriggeredByWrite(active);
      if (event && !due) {
        this.safeZone.size = this.safeZone.until = Infinity;
        this.safeZone.from = active.since;
        trigger.narrow(this.safeZone);
      }
      return due && monotonic() >= this.#retryAt;
    } catch (error) {
      this.#report('its triggering policy threw', error);
      return false;
    }
  }

  #putAway(time: number, fallbackName: number): true {
    const { active } = this;
    const { builtIn } = this;
    if (this.#file) this.#policy.rollover(active, this.#trigger.archiveTime(active) ?? fallbackName);
    else builtIn!.leave(active.path);
    const archive = this.#file && active.size > 0 && !this.isCustom ? ` to ${builtIn!.latestArchive}` : '';
    this.#inform(`rolled ${active.path}${archive}`);
    this.#rolled = { time, path: active.path };
    return true;
  }

  #attempt(roll: () => boolean): boolean {
    try {
      return roll();
    } catch (error) {
      this.pause();
      this.#report(`could not roll ${this.active.path}, which takes the events until that works`, error);
      return false;
    }
  }
}
