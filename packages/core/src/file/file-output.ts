import { OutputAppender, outputOptions } from '../appender/output-appender.ts';
import { IS_RUNNING } from '../context/component.ts';
import type { LogEvent } from '../contract/log-event.ts';
import { builtin, environment, runtime } from '../host/builtin.ts';
import { monotonic } from '../host/clock.ts';
import { codeOf, WriteFailure } from '../host/descriptor.ts';
import { inWorkerThread } from '../host/thread.ts';
import { repeat } from '../host/timer.ts';
import { type Extensible, Option, type SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { LogFile } from './log-file.ts';
import { Outage } from './outage.ts';
import { modeOption, type Permissions } from './permissions.ts';

/** How long after a `stat` of the path a write may trust that the path still leads to the open file. */
export const TRUST_MS = 20;
/** A `stat` costs as much as a write, so a token bucket limits them: one token each `TRUST_MS`, and at most this many. */
const SAVED_CHECKS = 16;
/** How often an idle appender checks whether it is holding a file that was moved or deleted. */
const IDLE_CHECK_MS = 1000;

/** An option that names a file or a folder: by its path or, in code, by a `file:` URL. */
export const pathOption = (doc: string): Option<string | URL, string> =>
  new Option(doc, { type: 'string' }, (site) => {
    if (site.value instanceof URL) {
      try {
        return builtin('url').fileURLToPath(site.value.href);
      } catch {
        return site.expected('a path or a file: URL', site.value.href);
      }
    }
    const path = option.string(doc).read(site);
    return path?.trim() === '' || path?.includes('\0') ? site.expected('a path', path) : path;
  });

/** A caller that has used up its stack says nothing about the file, so the next call tries at once. */
const isStackOverflow = (error: unknown): boolean =>
  codeOf(error) === undefined && (error instanceof WriteFailure ? error.cause : error) instanceof RangeError;

/** The options of every appender that writes to a file, except its path. */
export const fileOutputOptions = {
  ...outputOptions,
  append: option
    .boolean('Keeps what the file holds. If false it is emptied, but not by a reload or when prudent.')
    .default(true),
  prudent: option.boolean(
    'Lets several processes or threads share the file. By default it is on in a cluster worker, under PM2 and in a worker thread.',
  ),
  createOnDemand: option.boolean('Makes the file at the first event instead of at the start.').default(false),
  mode: modeOption(
    'The permissions of the file and its archives, such as "0640". By default a new file gets those of the file before it.',
  ),
  dirMode: modeOption('The permissions of the folders that are made, such as "0750".'),
};

/** Only a process with a channel to its parent can be a cluster worker, so no other loads that module. */
const hasSiblings = (): boolean =>
  environment('pm_id') !== undefined ||
  inWorkerThread() ||
  (runtime?.send !== undefined && (builtin('cluster') as { isWorker?: boolean }).isWorker === true);

/** Keeps a file open at a path, whatever is done to the path, and rides out the times when it cannot be written. */
export abstract class FileOutput<E extends LogEvent> extends OutputAppender<E> {
  declare protected readonly settings: SettingsOf<Extensible, typeof fileOutputOptions>;
  protected file: LogFile | undefined;
  /** The path that is or will be written. */
  protected path = '';
  protected prudent = false;
  /** The permissions of the last file, which the next new file gets. @internal */
  protected lastPermissions: Permissions | undefined;
  /** Until this time an open file is written without a check of the path, and a failed one is not tried again. */
  #checkAt = 0;
  /** Whether `file` was written since the last check of the path. If not, a deletion cannot have cost a line. */
  #wasTrusted = false;
  #outage: Outage | undefined;
  #wasOpened = false;
  #stopWatching: (() => void) | undefined;

  /** Whether the last try to open or write the file failed. */
  get isFailing(): boolean {
    return this.#outage !== undefined;
  }

  /** Writes what is buffered, closes the file and opens its path again. */
  reopen(): void {
    if (!this[IS_RUNNING]) return;
    this.whenIdle(() => {
      this.drain();
      this.guarded(() => {
        this.closeFile();
        this.verify();
      });
    });
  }

  override flush(): void | Promise<void> {
    this.#checkAt = 0;
    return super.flush();
  }

  override stop(): void | Promise<void> {
    this.#checkAt = 0;
    return super.stop();
  }

  protected override startParts(): void {
    super.startParts();
    this.prudent = this.settings.prudent ?? hasSiblings();
  }

  protected override startBase(): void {
    builtin('fs');
    this.#checkAt = 0;
    if (!this.settings.createOnDemand) this.whenIdle(() => this.guarded(() => this.verify()));
    this.#stopWatching = repeat(IDLE_CHECK_MS, () => this.whenIdle(() => this.#letGoIfMoved()));
  }

  protected override stopBase(): void | Promise<void> {
    this.#stopWatching?.();
    this.#letGoIfMoved();
    this.closeFile();
    this.#abandon();
  }

  protected write(bytes: Uint8Array, length: number, events: number): number {
    this.current();
    return this.put(bytes, length, events);
  }

  /** Like `write`, but to `file` as it is. */
  protected put(bytes: Uint8Array, length: number, events: number): number {
    const { file } = this;
    if (!file) return this.lose(events);
    try {
      file.write(bytes, length);
    } catch (error) {
      this.#fail('write to', error);
      return this.lose(events);
    }
    if (this.#outage) this.#resume(this.#outage);
    return 0;
  }

  /** Runs an action that opens or closes the file, with whatever lock that takes. */
  protected guarded(action: () => void): void {
    action();
  }

  /** Whether a failure was so recent that it is not yet time to try again. */
  protected get isBackingOff(): boolean {
    return this.#outage !== undefined && !this.file && monotonic() < this.#checkAt;
  }

  /** The file to write to, or nothing during an outage. */
  protected current(): LogFile | undefined {
    return this.trust() ? this.file : this.verify();
  }

  /** Tells whether the next write may skip the check of the path, and notes that it does. @internal */
  protected trust(): boolean {
    return monotonic() < this.#checkAt && (this.#wasTrusted = true);
  }

  /** Like `current`, but it checks the path now. */
  protected verify(): LogFile | undefined {
    this.#letGoIfMoved();
    const now = monotonic();
    this.#checkAt = Math.min(Math.max(this.#checkAt, now - SAVED_CHECKS * TRUST_MS), now) + TRUST_MS;
    if (this.file) return this.file;
    try {
      this.file = this.open();
      if (this.takesFrame('header', this.file)) this.#frame('header', this.file);
    } catch (error) {
      this.#fail(this.file ? 'write to' : 'open', error);
    }
    return this.file;
  }

  /** Opens `path`. */
  protected open(): LogFile {
    const { append, mode, dirMode } = this.settings;
    const empty = !append && !this.prudent && !this.#wasOpened && this.context.isFirst(`empty ${this.path}`);
    const permissions = mode === undefined ? this.lastPermissions : { ...this.lastPermissions, mode };
    const file = new LogFile(this.path, empty, permissions, dirMode);
    this.#wasOpened = true;
    try {
      if (mode !== undefined) file.setMode(mode);
    } catch (error) {
      this.addWarn(`could not give ${this.path} the mode ${mode?.toString(8)}`, error);
    }
    return file;
  }

  /** Whether the layout's header or footer belongs in a file that is being opened or closed. */
  protected takesFrame(_part: 'header' | 'footer', _file: LogFile): boolean {
    return true;
  }

  protected closeFile(footer = this.file !== undefined && this.takesFrame('footer', this.file)): void {
    const { file } = this;
    if (!file) return;
    this.file = undefined;
    this.lastPermissions = file.permissions;
    this.#checkAt = 0;
    try {
      try {
        if (footer) this.#frame('footer', file);
      } finally {
        file.close();
      }
    } catch (error) {
      this.addError(`could not close ${file.path}`, error);
    }
  }

  /** Starts or prolongs an outage. */
  #fail(action: string, error: unknown): void {
    if (isStackOverflow(error)) return void (this.#checkAt = 0);
    this.closeFile(false);
    const outage = (this.#outage ??= new Outage(() => this.#abandon()));
    this.#checkAt = monotonic() + outage.nextPause();
    if (outage.isNew(error)) this.addError(`could not ${action} ${this.path}, and will keep trying`, error);
  }

  /** Counts events that an outage has cost. */
  protected lose(events: number): number {
    (this.#outage ??= new Outage(() => this.#abandon())).lost += events;
    return events;
  }

  #resume(outage: Outage): void {
    this.#outage = undefined;
    outage.end();
    this.addWarn(`writing to ${this.path} has resumed; ${outage.cost}`);
  }

  #abandon(): void {
    const outage = this.#outage;
    this.#outage = undefined;
    outage?.end();
    if (outage?.lost) this.addError(`writing to ${this.path} did not resume; ${outage.cost}`);
  }

  #letGoIfMoved(): void {
    const { file } = this;
    const wasTrusted = this.#wasTrusted;
    this.#wasTrusted = false;
    try {
      if (!file || file.refresh()) return;
      const lostSome = wasTrusted && file.wasWrittenAfterDeletion();
      this.closeFile();
      if (lostSome)
        this.addWarn(`${file.path} was deleted, perhaps with the events of the ${TRUST_MS} ms that followed`);
    } catch {
      // The path cannot be seen, as after a drop of privileges. The open file is still good.
    }
  }

  #frame(part: 'header' | 'footer', file: LogFile): void {
    const bytes = this.framing(part);
    if (bytes) file.write(bytes, bytes.length);
  }
}
