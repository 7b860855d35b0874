import { builtin } from '../host/builtin.ts';
import { monotonic, sleep } from '../host/clock.ts';
import { codeOf } from '../host/descriptor.ts';
import { ifPresent, namesIn } from '../host/disk.ts';
import { livenessOf, ownerName } from '../host/owner.ts';
import { processWide } from '../host/process-wide.ts';

const FREE = '.free';
const HELD = '.held-';

/** How long one holding may last before the lock is taken away, by what is known of the holder. */
const PATIENCE_MS = { dead: 0, unknown: 2000, alive: 10_000 };

/** A token with this thread's own name is one that it failed to give back. */
const patienceWith = (holder: string): number =>
  holder.startsWith(`${ownerName()}-`) ? 0 : PATIENCE_MS[livenessOf(holder)];

/** The locks that this thread holds. A status listener may log to a second appender on the same file. */
const held = processWide('held locks', () => new Set<string>());
let holdings = 0;

/**
 * A lock between processes and threads. It is a folder with one token in it, which is renamed to its holder's
 * name and back. Only one rename of a name can succeed, so taking the token from a dead holder has no race.
 */
export class FileLock {
  readonly #folder: string;
  readonly #free: string;
  readonly #warn: (message: string) => void;
  /** Whether the folder was found with files in it but no token, which waiting does not mend. */
  #spoilt = false;

  constructor(folder: string, warn: (message: string) => void) {
    this.#folder = folder;
    this.#free = `${folder}/${FREE}`;
    this.#warn = warn;
  }

  /** Whether anyone has used the lock and not tidied it away. */
  get exists(): boolean {
    return builtin('fs').existsSync(this.#folder);
  }

  /** Runs a synchronous action with the lock, waiting for it if need be. */
  hold<T>(action: () => T): T {
    if (held.has(this.#folder)) return action();
    const token = this.#take();
    held.add(this.#folder);
    try {
      return action();
    } finally {
      held.delete(this.#folder);
      this.#release(token);
    }
  }

  /** Removes the lock's folder unless someone holds it. The next to need it makes it again. */
  tidy(): void {
    try {
      builtin('fs').unlinkSync(this.#free);
      builtin('fs').rmdirSync(this.#folder);
    } catch {
      // Another process is using it.
    }
  }

  #take(): string {
    // The count makes each holding a new name, so that a waiter can tell a long one from many short ones.
    const name = `${HELD}${ownerName()}-${++holdings}`;
    const token = `${this.#folder}/${name}`;
    let seen: { holder: string | undefined; at: number } | undefined;
    for (let tries = 0; !this.#rename(this.#free, token); tries++) {
      if (tries % 8 === 0) {
        const holder = namesIn(this.#folder).find((entry) => entry === FREE || entry.startsWith(HELD));
        if (!seen || seen.holder !== holder) seen = { holder, at: monotonic() };
        const waited = monotonic() - seen.at;
        if (holder === undefined) {
          if (this.#create(name)) break;
          this.#spoilt ||= waited > PATIENCE_MS.unknown;
          if (this.#spoilt) throw new Error(`${this.#folder} holds other files than a lock's; remove it`);
        } else if (holder !== FREE && waited >= patienceWith(holder.slice(HELD.length))) {
          if (this.#rename(`${this.#folder}/${holder}`, token)) break;
        }
      }
      sleep(Math.min(0.05 * (tries + 1), 1) * Math.random());
    }
    this.#spoilt = false;
    return token;
  }

  #release(token: string): void {
    try {
      if (!this.#rename(token, this.#free))
        this.#warn(`the lock ${this.#folder} was taken or removed while this process held it`);
    } catch (error) {
      this.#warn(`could not release the lock ${this.#folder}: ${codeOf(error)}`);
    }
  }

  #rename(from: string, to: string): boolean {
    return ifPresent(() => (builtin('fs').renameSync(from, to), true)) ?? false;
  }

  /** Makes the folder with its token in one step, which fails if another process has done so. */
  #create(name: string): boolean {
    const fs = builtin('fs');
    const draft = `${this.#folder}.${ownerName()}`;
    fs.mkdirSync(draft, { recursive: true });
    try {
      fs.writeFileSync(`${draft}/${name}`, '');
      // Windows does not rename over an empty folder.
      ifPresent(() => fs.rmdirSync(this.#folder));
      fs.renameSync(draft, this.#folder);
      return true;
    } catch (error) {
      fs.rmSync(draft, { recursive: true, force: true });
      if (['ENOTEMPTY', 'EEXIST', 'EPERM'].includes(codeOf(error) ?? '')) return false;
      throw error;
    }
  }
}
