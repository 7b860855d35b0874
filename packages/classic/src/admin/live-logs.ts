import type { ServerResponse } from 'node:http';
import { repeat } from '@logback-ts/core/internal';
import type { LoggerContext } from '../context/logger-context.ts';
import { type EventQuery, readEventQuery } from './event-query.ts';
import { HttpError, SAFE_HEADERS } from './http.ts';
import { describeEvent, type Numbered, RecentEvents } from './recent-events.ts';
import type { Call, Routes } from './route.ts';

const MAX_VIEWERS = 32;
const TICK_MS = 100;
/** Proxies close a connection that stays silent. */
const KEEP_ALIVE_TICKS = 150;

interface Viewer {
  readonly response: ServerResponse;
  readonly query: EventQuery;
  /** The id of the last event that was sent or passed over. */
  cursor: number;
  /** Whether its connection is full. */
  blocked: boolean;
  quietTicks: number;
}

/**
 * Serves recent and streaming events. A log call only fills the buffer. A viewer has a place in it and no
 * queue of its own, so one that reads slowly misses events, is told how many, and costs no memory.
 */
export class LiveLogs {
  readonly routes: Routes = {
    events: {
      GET: ({ query }) => ({
        events: this.#kept(readEventQuery(query)).map(describeEvent),
        lastId: this.#recent.lastId,
      }),
    },
    'events/stream': { GET: (call) => this.#open(call) },
  };
  readonly #recent = new RecentEvents();
  readonly #viewers = new Set<Viewer>();
  readonly #stopObserving: () => void;
  #stopTicking: (() => void) | undefined;

  constructor(context: LoggerContext) {
    this.#recent.start();
    this.#stopObserving = context.tree.observe(this.#recent);
  }

  close(): void {
    this.#stopObserving();
    this.#recent.clear();
    for (const viewer of this.#viewers) {
      this.#remove(viewer);
      if (viewer.blocked) viewer.response.destroy();
      else viewer.response.end();
    }
  }

  /** The event after which a query resumes. An id from the future is that of an earlier process. */
  #resumePoint({ after }: EventQuery): number | undefined {
    return after !== undefined && after <= this.#recent.lastId ? after : undefined;
  }

  #kept(query: EventQuery): Numbered[] {
    const matching = this.#recent
      .after(this.#resumePoint(query) ?? 0)
      .filter(({ event }) => query.matches(event));
    return matching.slice(Math.max(0, matching.length - query.limit));
  }

  #open({ query: parameters, response }: Call): void {
    const query = readEventQuery(parameters);
    // It may have left while `authorize` was thinking, and then no close event is to come.
    if (response.destroyed || response.socket?.destroyed) return;
    if (this.#viewers.size >= MAX_VIEWERS)
      throw new HttpError(429, `${MAX_VIEWERS} viewers are connected, which is the most`);
    const first = this.#kept(query)[0];
    const cursor = this.#resumePoint(query) ?? (first ? first.id - 1 : this.#recent.lastId);
    const viewer: Viewer = { response, query, cursor, blocked: false, quietTicks: 0 };
    response.writeHead(200, {
      ...SAFE_HEADERS,
      'content-type': 'text/event-stream; charset=utf-8',
      'x-accel-buffering': 'no',
    });
    response.on('close', () => this.#remove(viewer));
    response.on('drain', () => {
      viewer.blocked = false;
      if (this.#viewers.has(viewer)) this.#feed(viewer);
    });
    this.#viewers.add(viewer);
    this.#stopTicking ??= repeat(TICK_MS, () => this.#viewers.forEach((one) => this.#tick(one)));
    this.#write(viewer, ': connected');
    this.#feed(viewer);
  }

  #remove(viewer: Viewer): void {
    this.#viewers.delete(viewer);
    if (this.#viewers.size > 0) return;
    this.#stopTicking?.();
    this.#stopTicking = undefined;
  }

  #tick(viewer: Viewer): void {
    if (viewer.response.writableEnded) return this.#remove(viewer);
    this.#feed(viewer);
    if (!viewer.blocked && ++viewer.quietTicks >= KEEP_ALIVE_TICKS) this.#write(viewer, ': idle');
  }

  #feed(viewer: Viewer): void {
    if (viewer.blocked || viewer.cursor === this.#recent.lastId) return;
    for (const next of this.#recent.after(viewer.cursor)) {
      const count = next.id - viewer.cursor - 1;
      if (count > 0) this.#write(viewer, `event: skipped\ndata: ${JSON.stringify({ count })}`);
      viewer.cursor = next.id;
      if (viewer.query.matches(next.event))
        this.#write(viewer, `id: ${next.id}\ndata: ${JSON.stringify(describeEvent(next))}`);
      if (viewer.blocked) return;
    }
  }

  #write(viewer: Viewer, message: string): void {
    viewer.quietTicks = 0;
    viewer.blocked = !viewer.response.write(`${message}\n\n`);
  }
}
