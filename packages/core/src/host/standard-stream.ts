import { Severity } from '../trace/severity.ts';
import { builtin, environment, runtime } from './builtin.ts';
import { writeFully } from './descriptor.ts';
import { isUnopened, type StreamName, watchStream } from './stream-watch.ts';

/** Standard output or standard error. */
export interface StandardStream {
  /** True if this is the console, which wants one event at a time, with its severity. */
  readonly isConsole: boolean;
  isTerminal(): boolean;
  /** Writes whole lines before it returns. */
  write(bytes: Uint8Array, length: number, severity?: number): void;
}

const decode = (bytes: Uint8Array, length: number): string =>
  new TextDecoder().decode(bytes.subarray(0, length));

/** While the console is bridged into the facade, the bridge keeps the original under this key. */
const ORIGINAL_CONSOLE = Symbol.for('slf4ts.console');

function print(method: 'debug' | 'log' | 'info' | 'warn' | 'error', text: string): void {
  const target = (globalThis as Record<symbol, Console | undefined>)[ORIGINAL_CONSOLE] ?? console;
  const line = text.replace(/\r?\n$/, '');
  // A browser reads specifiers even in a lone argument.
  if (line.includes('%') && !runtime) target[method]('%s', line);
  else target[method](line);
}

function consoleStream(name: StreamName): StandardStream {
  const methodFor = (severity: number | undefined): Parameters<typeof print>[0] => {
    if (name === 'stderr') return 'error';
    if (severity === undefined) return 'log';
    if (severity >= Severity.warn) return severity >= Severity.error ? 'error' : 'warn';
    return severity >= Severity.info ? 'info' : 'debug';
  };
  return {
    isConsole: true,
    isTerminal: () => false,
    write: (bytes, length, severity) => print(methodFor(severity), decode(bytes, length)),
  };
}

/** Jest and Vitest capture output by replacing the global console. A process that a test starts has its own. */
const inTestRunner = (): boolean =>
  (environment('JEST_WORKER_ID') ?? environment('VITEST')) !== undefined &&
  runtime !== undefined &&
  console !== builtin('console');

/** Jest's reporter replaces `write` before any test runs. A later replacement is a test's own. */
const runnersWrites = inTestRunner() ? [runtime?.stdout.write, runtime?.stderr.write] : undefined;

function testRunnerStream(stream: NodeJS.WriteStream, name: StreamName): StandardStream {
  return {
    isConsole: false,
    isTerminal: () => false,
    write(bytes, length) {
      const text = decode(bytes, length);
      if (!runnersWrites?.includes(stream.write) || '_isMockFunction' in stream.write) stream.write(text);
      else print(name === 'stdout' ? 'log' : 'error', text);
    },
  };
}

function nodeStream(process: NodeJS.Process, name: StreamName): StandardStream {
  const descriptor = name === 'stdout' ? 1 : 2;
  const watched = watchStream(process, name);
  // A Windows console takes UTF-16, which only the stream writes. It does so synchronously.
  const needsStream = process.platform === 'win32' && process[name].isTTY;
  return {
    isConsole: false,
    isTerminal() {
      if (!watched.stream && !builtin('fs').fstatSync(descriptor).isCharacterDevice()) return false;
      return process[name].isTTY ?? builtin('tty').isatty(descriptor);
    },
    write(bytes, length) {
      const { stream } = watched;
      // Tests and process managers capture output by replacing `write`.
      if (stream && (stream.write !== watched.write || needsStream)) stream.write(decode(bytes, length));
      else writeFully(descriptor, bytes, length);
    },
  };
}

/** Opens a standard stream, or the console where the runtime has none or a test runner listens there. */
export function standardStream(name: StreamName): StandardStream {
  if (!runtime || (!isUnopened(runtime) && !runtime[name])) return consoleStream(name);
  return runnersWrites ? testRunnerStream(runtime[name], name) : nodeStream(runtime, name);
}
