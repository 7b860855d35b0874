import { attempt } from './brand.ts';
import type { Fields } from './fields.ts';
import type { Logger } from './logger.ts';
import type { Provider, Target } from './provider-types.ts';

/** What a logger and its `with` children know of their provider. */
export interface Link {
  readonly name: string;
  /** Calls ranked below this are off. Zero until the provider says more. */
  threshold: number;
  target: Target | undefined;
  provider: Provider | undefined;
}

/** One `run` of the MDC or NDC. */
export interface Scope {
  values: Fields;
  stack: readonly string[];
  /** `values` over the global values, and the global values that it was made from. While it is set, an event may hold `values`. */
  merged?: Fields;
  base?: Fields;
}

export interface ScopeStorage {
  run<T>(scope: Scope | undefined, action: () => T): T;
  getStore(): Scope | undefined;
}

/** What all copies of the facade in a process share. Other versions read it: only ever add to it. */
interface State {
  set?: Provider;
  offered?: Provider;
  /** Null once a search has found nothing. */
  discovered?: Provider | null;
  storage?: ScopeStorage;
  globals: Fields;
  /** How many log calls are on the stack. */
  depth: number;
  readonly loggers: Map<string, [Logger, Link]>;
  readonly warned: Set<string>;
}

let state: State | undefined;

export const shared = (): State =>
  (state ??= (globalThis as Record<symbol, State>)[Symbol.for('slf4ts.state')] ??=
    { globals: {}, depth: 0, loggers: new Map(), warned: new Set() });

/** What only a runtime with files can do. Empty in the build for browsers and edge runtimes. */
export const host: {
  discover?(): Provider | undefined;
  nameModule?(url: string): string | undefined;
} = {};

function print(level: string, text: string): void {
  const line = `logback-ts ${level} slf4ts-api: ${text}`;
  const stderr = globalThis.process?.stderr;
  if (stderr?.write) stderr.write(`${line}\n`);
  // The console bridge keeps the original console under this key.
  else ((globalThis as Record<symbol, Console>)[Symbol.for('slf4ts.console')] ?? console).warn(line);
}

function isFirst(topic: string): boolean {
  const { warned } = shared();
  return warned.size < warned.add(topic).size;
}

/** Prints a problem to standard error, once for each topic. */
export function warnOnce(text: string, topic = text): void {
  if (isFirst(topic)) print('WARN', text);
}

/** Says once how the provider was chosen, if `SLF4TS_DEBUG` is set in the environment or as a global variable. */
export function explain(text: string): void {
  const wanted =
    (globalThis as { SLF4TS_DEBUG?: unknown }).SLF4TS_DEBUG ??
    attempt(() => globalThis.process.env.SLF4TS_DEBUG);
  if (wanted && wanted !== '0' && isFirst(text)) print('INFO', text);
}
