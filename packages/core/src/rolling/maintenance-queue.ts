import { within } from '../host/timer.ts';
import { isExiting } from '../host/exit.ts';

/** How long `flush` and `stop` wait for compression and retention. The work itself goes on. */
const WAIT_LIMIT_MS = 60_000;

/** Runs the background work of a rolling file, one pass at a time. Requests during a pass make one more. */
export class MaintenanceQueue {
  readonly #work: (prune: boolean) => void | Promise<void>;
  readonly #report: (message: string, error?: unknown) => void;
  #running: Promise<void> | undefined;
  #next: { prune: boolean; done: Promise<void> } | undefined;

  constructor(
    work: (prune: boolean) => void | Promise<void>,
    report: (message: string, error?: unknown) => void,
  ) {
    this.#work = work;
    this.#report = report;
  }

  request(prune: boolean): void {
    if (this.#next) this.#next.prune ||= prune;
    else if (!isExiting()) {
      const next = {
        prune,
        done: Promise.resolve(this.#running).then((): Promise<void> => this.#pass(next)),
      };
      this.#next = next;
    }
  }

  /** Waits for the passes that were asked for so far. */
  settle(): Promise<void> | undefined {
    const last = this.#next?.done ?? this.#running;
    if (!last) return undefined;
    return within(WAIT_LIMIT_MS, last).then((settled) => {
      if (!settled) this.#report(`gave up waiting for its archives after ${WAIT_LIMIT_MS} ms`);
    });
  }

  async #pass(pass: { prune: boolean; done: Promise<void> }): Promise<void> {
    this.#next = undefined;
    this.#running = pass.done;
    try {
      await this.#work(pass.prune);
    } catch (error) {
      this.#report('could not look after its archives', error);
    }
    this.#running = undefined;
  }
}
