import type { Context } from '../context/context.ts';
import { processWide } from '../host/process-wide.ts';

/** The spans of the local calendar by which events are counted. A week starts on Sunday. */
export type CountPeriod = 'minute' | 'hour' | 'day' | 'week' | 'month';

/** The counts of events for one length of period. */
export interface CountSeries {
  /** The count of the period that is running. */
  readonly current: number;
  /** The count of the period before it. */
  readonly last: number;
  /** The mean count of the periods that have ended since counting began, idle ones included; zero if none has. */
  readonly average: number;
  /** The latest periods, oldest first and with no gaps. The last is the running one. */
  readonly points: readonly { readonly start: number; readonly count: number }[];
}

/** What one counter has seen. */
export interface CountStatistics extends Readonly<Record<CountPeriod, CountSeries>> {
  readonly name: string;
  /** When counting began. */
  readonly since: number;
  readonly total: number;
}

/** A log that a console in the same process may show and switch, without importing the package that runs it. */
export interface MonitoredLog {
  /** The name in its configuration, which need not be unique. */
  readonly name: string;
  /** Its appenders and status. */
  readonly context: Context;
  readonly isStarted: boolean;
  /** Delivers what is held and closes the appenders. The log stays listed, so that it can be started again. */
  stop(): Promise<void>;
  start(): void;
  statistics(): CountStatistics[];
}

const listed = processWide('monitored logs', () => ({
  logs: new Map<number, Pick<WeakRef<MonitoredLog>, 'deref'>>(),
  lastId: 0,
}));
const { logs } = listed;

/** The listed logs, oldest first, each under a number that is never used again. */
export function monitoredLogs(): Map<number, MonitoredLog> {
  const live = new Map<number, MonitoredLog>();
  for (const [id, reference] of logs) {
    const log = reference.deref();
    if (log) live.set(id, log);
    else logs.delete(id);
  }
  return live;
}

/** Lists a log until the returned function is called, or until nothing else holds the log. */
export function monitorLog(log: MonitoredLog): () => void {
  const id = ++listed.lastId;
  if (id % 64 === 0) monitoredLogs();
  // A Cloudflare Worker with an older compatibility date has no WeakRef.
  logs.set(id, typeof WeakRef === 'function' ? new WeakRef(log) : { deref: () => log });
  return () => void logs.delete(id);
}
