import type { AppenderWatcher } from '../appender/read-appender.ts';
import { SPOOL_FINDER, type SpoolFinder, type Spooling } from '../appender/sifted-value.ts';
import type { Appender } from '../contract/appender.ts';

/** Finds the values whose events an earlier run has left in a spool. It learns the folders from one appender of the template. */
export class SiftedSpools {
  readonly #finders: SpoolFinder[] = [];
  #wildcards: readonly string[] = [];

  /** Whether it has seen an appender with a spool. */
  get isKnown(): boolean {
    return this.#finders.length > 0;
  }

  /** Watches the building of one value's appender. In its folders, each of the `safeValues` stands for any value. */
  watcher(safeValues: readonly string[]): AppenderWatcher {
    this.#wildcards = safeValues;
    return {
      read: (_site, build) => {
        const appender: (Appender & Partial<Spooling>) | undefined = build();
        const finder = appender?.[SPOOL_FINDER];
        if (finder) this.#finders.push(finder);
        return appender;
      },
      referred() {},
    };
  }

  /** The values of one sifting appender that have files waiting. Throws what the disk throws. */
  values(sifter: string): (readonly string[])[] {
    return this.#finders
      .flatMap((find) => find(this.#wildcards))
      .flatMap((found) => (found.sifter === sifter ? [found.values] : []));
  }
}
