import { setTimeout as sleep } from 'node:timers/promises';
import { oldestFirst, type Placed } from './archive-order.ts';
import type { Lister } from './listing.ts';
import type { Reporter } from './log-parser.ts';
import { LogTracker } from './log-tracker.ts';
import type { Batches, Source } from './source.ts';
import type { TrackedLog } from './tracked-log.ts';

const POLL_MS = 100;
/** A record at the end of a followed file counts as whole when the file has been quiet for this long. */
const QUIET_MS = 250;
/** Entries may stand this far out of order, so an archive that close to a period is read. */
const DISORDER_MS = 3_600_000;
const MAX_NAMES = 3;

export interface FileOptions {
  readonly follow?: boolean;
  /** Archives that lie wholly outside this period are not unpacked. */
  readonly since?: number | undefined;
  readonly until?: number | undefined;
}

/** The files on disk as sources, a pass at a time. Each pass gives what the earlier ones have not. */
export class FileSources {
  readonly #tracker: LogTracker;
  readonly #reporter: Reporter;
  readonly #options: FileOptions;
  #scanTime = 0;

  constructor(listers: readonly Lister[], reporter: Reporter, options: FileOptions) {
    this.#tracker = new LogTracker(listers, reporter, options.follow === true);
    this.#reporter = reporter;
    this.#options = options;
  }

  /** The logs that there are at the start, oldest first. */
  first(): Source[] {
    const sources = this.#pass();
    const { passedOver, logs } = this.#tracker;
    const names = [...passedOver];
    const shown =
      names.slice(0, MAX_NAMES).join(', ') +
      (names.length > MAX_NAMES ? ` and ${names.length - MAX_NAMES} more` : '');
    if (names.length > 0) this.#reporter.note(`not read, since neither name nor format is a log's: ${shown}`);
    for (const log of logs) if (log.isBehind) this.#reporter.expect(log.file!.size);
    return sources;
  }

  /** Waits a moment, and gives what has been written since the last pass. */
  async next(): Promise<Source[]> {
    // A scan of thousands of archives takes a while, and following should not keep a core busy.
    await sleep(Math.max(POLL_MS, Math.min(10 * this.#scanTime, 1000)));
    return this.#pass();
  }

  #pass(): Source[] {
    const begun = performance.now();
    this.#tracker.scan();
    this.#scanTime = performance.now() - begun;
    const logs = [...this.#tracker.logs].filter((log) => log.isBehind || log.isUnsettled);
    const resumed = logs.flatMap((log) => (log.order === undefined ? [] : this.#source(log, log.order)));
    const fresh = logs
      .filter((log) => log.order === undefined && log.isBehind)
      .map((log) => ({ log, path: log.file!.path, modified: log.file!.modified, ...log.dates }));
    const started = oldestFirst(fresh).flatMap((placed) => {
      const { log } = placed.file;
      // What looks like an old archive may be a quiet log that is written again later.
      const mayGrow = this.#options.follow && !log.head.isPacked;
      if (mayGrow || !this.#isOutside(placed)) return this.#source(log, placed.start);
      log.isFinished = true;
      return [];
    });
    return [...resumed, ...started].sort((a, b) => a.start - b.start);
  }

  /** An archive has ended before a time only if the next archive and its own modification time both say so. */
  #isOutside({ file, start, nextStart }: Placed<{ modified: number }>): boolean {
    const { since = -Infinity, until = Infinity } = this.#options;
    if (nextStart === undefined) return false;
    const hasEnded = start <= file.modified && Math.max(nextStart, file.modified) + DISORDER_MS < since;
    return hasEnded || start - DISORDER_MS > until;
  }

  #source(log: TrackedLog, start: number): Source {
    return { name: log.file?.path ?? log.origin, start, read: () => this.#read(log, start) };
  }

  async *#read(log: TrackedLog, start: number): Batches {
    const { follow } = this.#options;
    const name = log.file?.path ?? log.origin;
    const hasGrown = log.isBehind;
    try {
      const fd = hasGrown ? this.#tracker.open(log) : undefined;
      if (fd !== undefined) {
        const file = log.file!;
        try {
          yield* log.read(fd, start, this.#reporter);
        } finally {
          file.close(fd);
        }
      } else if (hasGrown && !follow) throw new Error('it was deleted before it could be read');
    } catch (error) {
      this.#reporter.fail(name, error);
      log.isFinished = !log.head.isPacked;
    }
    const { file } = log;
    const hasEnded = !follow || !file || file.isUnlisted || log.head.isPacked || file.path !== log.origin;
    // If the file was rolled during this pass, its last record must not wait behind those of the next file.
    if (hasEnded || !hasGrown || Date.now() - file.modified > QUIET_MS || file.hasMoved())
      yield log.settle(hasEnded);
  }
}
