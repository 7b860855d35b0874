import type { ComponentKind } from '../option/registry.ts';
import type { LogEvent } from './log-event.ts';

/** What became of the events that passed an appender's filters. The three add up to all of them. */
export interface AppenderStats {
  readonly written: number;
  readonly dropped: number;
  readonly queued: number;
}

/** A destination for events. Extend `AppenderBase` to write one. */
export interface Appender<E = LogEvent> {
  name: string;
  readonly stats: AppenderStats;
  readonly isStarted: boolean;
  /** Takes an event. Never throws. */
  doAppend(event: E): void;
  start(): void;
  stop(): void | Promise<void>;
  /** Delivers what was accepted so far, as far as it can before it returns. */
  flush(): void | Promise<void>;
}

export const appenderKind: ComponentKind<Appender, 'appender', never> = {
  name: 'appender',
  methods: ['doAppend'],
};
