import { builtin } from '../host/builtin.ts';
import { monotonic } from '../host/clock.ts';
import { ifPresent, namesIn, removeFile, statOf } from '../host/disk.ts';
import { livenessOf, ownerName } from '../host/owner.ts';

/** How often a writer renews the modification time of its claim. */
const TOUCH_MS = 1000;
/** The age at which a claim is void if nobody can tell whether its writer lives, as across containers. */
const STALE_MS = 10_000;

let appenders = 0;

/**
 * Tells other processes which file this appender may write to without the lock. A claim is an empty file in a dot
 * folder, named after the log file's identity and the writer. A claimed file is neither compressed nor deleted.
 */
export class Claims {
  readonly #folder: string;
  readonly #number = ++appenders;
  #own: { identity: string; name: string; touched: number } | undefined;

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** Claims a file in place of the one claimed before. Throws if that fails. */
  claim(identity: string): void {
    const fs = builtin('fs');
    const now = monotonic();
    if (this.#own?.identity !== identity) this.release();
    else if (now - this.#own.touched < TOUCH_MS) return;
    const name = `${identity}.${ownerName()}.${this.#number}`;
    fs.mkdirSync(this.#folder, { recursive: true });
    fs.writeFileSync(`${this.#folder}/${name}`, '');
    this.#own = { identity, name, touched: now };
  }

  release(): void {
    const own = this.#own;
    this.#own = undefined;
    try {
      if (own) builtin('fs').unlinkSync(`${this.#folder}/${own.name}`);
    } catch {
      // Others remove the claim once this process has ended.
    }
  }

  /** Releases the claim, and removes the folder unless another writer has a claim in it. */
  tidy(): void {
    this.release();
    try {
      this.ofOthers();
      ifPresent(() => builtin('fs').rmdirSync(this.#folder));
    } catch {
      // It is not empty.
    }
  }

  /** The identities of the files that other writers claim. The claims of dead writers are removed on the way. */
  ofOthers(): string[] {
    return namesIn(this.#folder).flatMap((name) => {
      if (name === this.#own?.name) return [];
      const [identity = '', owner = ''] = name.split('.');
      const path = `${this.#folder}/${name}`;
      const fate = livenessOf(owner);
      const isRecent = (): boolean => Math.abs(Date.now() - Number(statOf(path)?.mtimeMs ?? 0)) < STALE_MS;
      if (fate === 'alive' || (fate === 'unknown' && isRecent())) return identity;
      removeFile(path);
      return [];
    });
  }
}
