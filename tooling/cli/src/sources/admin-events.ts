import { setTimeout as sleep } from 'node:timers/promises';
import { Entry, type Fields, isObject } from '../reading/entry.ts';
import { errorFromText } from '../reading/errors.ts';
import { parseObject } from '../reading/json-text.ts';
import { isTexts } from '../reading/json-presets.ts';
import { levelOf } from '../reading/levels.ts';
import { type AdminTarget, readAnswer, requestAdmin, Unreachable } from './admin-client.ts';
import { LineDecoder } from './line-decoder.ts';
import type { Reporter } from './log-parser.ts';
import type { Batches } from './source.ts';

const RETRY_MS = 1000;

/** The events of a running application, from its admin console. */
export class AdminEvents {
  readonly #target: AdminTarget;
  readonly #reporter: Reporter;
  /** The id of the last event. Ids start again when the application does, so `#process` says whose it is. */
  #lastId = 0;
  #process: string | undefined;

  constructor(target: AdminTarget, reporter: Reporter) {
    this.#target = target;
    this.#reporter = reporter;
  }

  /** The events that the console has kept. */
  async *recent(): Batches {
    await this.#identify();
    yield await this.#get('events', ({ events, lastId }) => {
      if (!Array.isArray(events)) return undefined;
      const entries = events.filter(isObject).map((event) => this.#entryOf(event));
      this.#lastId = Number(lastId);
      return entries;
    });
  }

  /** The events after those, for ever. A lost connection is made again, and goes on where it broke off. */
  async *later(): Batches {
    for (let isConnected = true; ; await sleep(RETRY_MS)) {
      try {
        await this.#identify();
        const response = await requestAdmin(this.#target, `events/stream?after=${this.#lastId}`, {
          streams: true,
        });
        if (!response.ok || !response.body) await readAnswer(this.#target, response, () => undefined);
        if (!isConnected) this.#reporter.note('connected again');
        isConnected = true;
        yield* this.#stream(response.body!);
      } catch (error) {
        if (!(error instanceof Unreachable)) throw error;
      }
      if (isConnected) this.#reporter.note('lost the connection to the admin console; trying again');
      isConnected = false;
    }
  }

  async #get<T>(path: string, read: (answer: Record<string, unknown>) => T | undefined): Promise<T> {
    return readAnswer(this.#target, await requestAdmin(this.#target, path), read);
  }

  async #identify(): Promise<void> {
    const now = await this.#get('configuration', ({ host, pid, startTime }) =>
      startTime === undefined ? undefined : JSON.stringify([host, pid, startTime]),
    );
    if (now !== this.#process) this.#lastId = 0;
    this.#process = now;
  }

  async *#stream(body: AsyncIterable<Uint8Array>): Batches {
    const decoder = new LineDecoder('utf-8');
    let isNotice = false;
    try {
      for await (const chunk of body) {
        yield decoder.push(Buffer.from(chunk)).flatMap((line) => {
          if (line === '' || line.startsWith('event:')) isNotice = line !== '';
          const data = line.startsWith('data:') ? parseObject(line.slice('data:'.length)) : undefined;
          if (data && !isNotice) return this.#entryOf(data);
          if (data?.count)
            this.#reporter.note(
              `${Number(data.count)} events were missed; the console keeps only the latest`,
            );
          return [];
        });
      }
    } catch (error) {
      throw new Unreachable('the connection broke', { cause: error });
    }
  }

  #entryOf({ id, time, level, logger, message, markers, mdc, fields, error }: Fields): Entry {
    const entry = new Entry('json', '');
    this.#lastId = Number(id);
    entry.origin = this.#target.base.href;
    entry.time = entry.order = Number(time);
    entry.isDated = true;
    entry.level = levelOf(level);
    entry.logger = String(logger);
    entry.message = String(message);
    entry.markers = isTexts(markers) && markers.length > 0 ? markers : undefined;
    entry.fields = { ...(isObject(mdc) && mdc), ...(isObject(fields) && fields) };
    entry.error = typeof error === 'string' ? errorFromText(error) : undefined;
    return entry;
  }
}
