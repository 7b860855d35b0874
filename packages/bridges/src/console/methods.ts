import type { InspectOptions } from 'node:util';
import type { CallerBoundary, Level } from '@logback-ts/slf4ts-api';
import { isError } from '../input/errors.ts';
import { runtime } from '../host/builtin.ts';
import type { Entry } from '../inbound/emit.ts';
import { format, formatEntry, render } from '../inbound/format.ts';
import { masked } from '../inbound/masked.ts';

/** One call of a console method. */
export interface ConsoleCall {
  readonly args: readonly unknown[];
  /** The function that the program called. */
  readonly boundary: CallerBoundary;
  /** Logs an event, which is made only if its level is on. */
  log(level: Level, make: () => Entry): void;
}

/** Handles a call, or returns false to leave it to the original method. */
export type ConsoleMethod = (call: ConsoleCall) => void | false;

/** The text that the runtime's own `console.table` prints. */
function table(args: readonly unknown[]): string {
  if (!runtime) return format(args.slice(0, 1));
  const { Console } = runtime.getBuiltinModule('console');
  const { Writable } = runtime.getBuiltinModule('stream');
  let text = '';
  const stdout = new Writable({ write: (chunk, _encoding, done) => ((text += chunk), done()) });
  new Console({ stdout, colorMode: false }).table(masked(args[0]), args[1] as string[] | undefined);
  return text.replace(/\n$/, '');
}

function inspect([value, options]: readonly unknown[]): Entry {
  if (isError(value)) return formatEntry([value]);
  return { text: format(['%O', value], { customInspect: false, ...(options as InspectOptions) }) };
}

/** The stack that `console.trace` prints, as an error. */
function traceOf(boundary: CallerBoundary): Error {
  const trace = Object.defineProperty(new Error(), 'name', { value: 'Trace' });
  Error.captureStackTrace?.(trace, boundary);
  return trace;
}

const labelOf = ([label = 'default']: readonly unknown[]): string => render(label);

const duration = (ms: number): string => (ms < 1000 ? `${+ms.toFixed(3)}ms` : `${(ms / 1000).toFixed(3)}s`);

/** What each console method does while it is bridged. The table holds its own groups, counters and timers. */
export function consoleMethods(): Record<string, ConsoleMethod> {
  const counts = new Map<string, number>();
  const timers = new Map<string, number>();
  let indent = '';

  const write = (call: ConsoleCall, level: Level, make: () => Entry): void =>
    call.log(level, () => {
      const entry = make();
      return indent ? { ...entry, text: indent + entry.text.replaceAll('\n', `\n${indent}`) } : entry;
    });
  const at =
    (level: Level): ConsoleMethod =>
    (call) =>
      write(call, level, () => formatEntry(call.args));
  const group: ConsoleMethod = (call) => {
    if (call.args.length > 0) at('INFO')(call);
    indent += '  ';
  };
  // A timer that is not here may have been started before the bridge.
  const timeLog = (call: ConsoleCall, extra: readonly unknown[]): void | false => {
    const label = labelOf(call.args);
    const start = timers.get(label);
    if (start === undefined) return false;
    write(call, 'INFO', () => formatEntry(['%s: %s', label, duration(performance.now() - start), ...extra]));
  };

  return {
    log: at('INFO'),
    info: at('INFO'),
    dirxml: at('INFO'),
    debug: at('DEBUG'),
    warn: at('WARN'),
    error: at('ERROR'),
    trace: (call) =>
      write(call, 'TRACE', () => ({ error: traceOf(call.boundary), ...formatEntry(call.args) })),
    assert(call) {
      const [holds, ...rest] = call.args;
      if (holds) return;
      write(call, 'ERROR', () => {
        const { text, error } = formatEntry(rest);
        return { text: text ? `Assertion failed: ${text}` : 'Assertion failed', error };
      });
    },
    dir: (call) => write(call, 'INFO', () => inspect(call.args)),
    table: (call) => write(call, 'INFO', () => ({ text: table(call.args) })),
    group,
    groupCollapsed: group,
    groupEnd() {
      if (!indent) return false;
      indent = indent.slice(2);
      return undefined;
    },
    count(call) {
      const label = labelOf(call.args);
      const count = (counts.get(label) ?? 0) + 1;
      counts.set(label, count);
      write(call, 'INFO', () => ({ text: `${label}: ${count}` }));
    },
    countReset: ({ args }) => (counts.delete(labelOf(args)) ? undefined : false),
    time(call) {
      const label = labelOf(call.args);
      if (timers.has(label)) write(call, 'WARN', () => ({ text: `the timer "${label}" is running already` }));
      else timers.set(label, performance.now());
    },
    timeLog: (call) => timeLog(call, call.args.slice(1)),
    timeEnd(call) {
      const outcome = timeLog(call, []);
      timers.delete(labelOf(call.args));
      return outcome;
    },
  };
}
