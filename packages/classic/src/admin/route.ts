import type { IncomingMessage, ServerResponse } from 'node:http';
import type { LoggerContext } from '../context/logger-context.ts';

/** One request to the API, after it has passed the guards. */
export interface Call {
  readonly context: LoggerContext;
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  /** What stands for `:name` in the route, decoded. */
  readonly name: string;
  readonly query: URLSearchParams;
  /** Logs a change, with the address that asked for it. */
  record(change: string): void;
}

/** Returns the JSON to answer with, or nothing if it has answered by itself. */
export type Action = (call: Call) => object | void | Promise<object | void>;

/** Actions by their path below `/api/`, and then by method. */
export type Routes = Readonly<Record<string, Readonly<Record<string, Action>>>>;
