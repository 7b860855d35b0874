import { getLogger } from '@logback-ts/slf4ts-api';
import { isError } from '../input/errors.ts';
import { environment, runtime } from '../host/builtin.ts';
import { printError } from '../host/report.ts';
import { emit } from '../inbound/emit.ts';
import { render } from '../inbound/format.ts';
import { throughFacade } from '../inbound/reentry.ts';

const LOGGER = 'process';

type Warning = Error & { readonly code?: string; readonly detail?: string };

/** Node's options, from the command line and the environment, as one text. */
const nodeOptions = (): string => [...(runtime?.execArgv ?? []), environment('NODE_OPTIONS') ?? ''].join(' ');

/**
 * Logs process warnings at WARN in place of the runtime's own printing, and returns the function that undoes it.
 * Node applies its warning options inside the listener that this replaces, so they are applied here too.
 */
export function bridgeWarnings(): () => void {
  const process = runtime;
  const options = nodeOptions();
  const elsewhere = /--(no|redirect)[-_]warnings\b/.test(options) || environment('NODE_NO_WARNINGS') === '1';
  if (!process || elsewhere) return () => {};
  const disabled = [...options.matchAll(/--disable[-_]warning[= ]"?([^\s"]+)/g)].map(([, name]) => name);
  const printers = process.listeners('warning').filter(({ name }) => name === 'onWarning');

  const listener = (warning: Warning): void => {
    const { name, code, message, detail } = warning;
    if (disabled.includes(name) || (code && disabled.includes(code))) return;
    const deprecation = name === 'DeprecationWarning';
    if (deprecation && process.noDeprecation) return;
    const traced = /--trace[-_]warnings/.test(options) || (deprecation && process.traceDeprecation);
    const text = `${code ? `[${code}] ` : ''}${name}: ${message}`;
    const entry = { text, fields: detail ? { detail } : undefined, error: traced ? warning : undefined };
    if (throughFacade(() => (emit(getLogger(LOGGER), 'WARN', entry), true))) return;
    if (printers.length === 0) printError(text);
    for (const print of printers) print.call(process, warning);
  };

  for (const print of printers) process.off('warning', print);
  process.on('warning', listener);
  return () => {
    process.off('warning', listener);
    for (const print of printers) process.prependListener('warning', print);
  };
}

function logUncaught(error: unknown, rejection: boolean): void {
  const what = rejection ? 'Unhandled rejection' : 'Uncaught exception';
  const text = `${what}: ${render(isError(error) ? error.message : error)}`;
  emit(getLogger(LOGGER), 'FATAL', { text, error });
}

/**
 * By default Bun tells of a rejection only listeners, and any listener keeps the process alive. So this one stands
 * aside and rejects again, which ends the process as Bun would have. Returns the function that undoes it.
 */
function watchBunRejections(process: NodeJS.Process): () => void {
  let timer: NodeJS.Timeout | undefined;
  const listen = (): void => void process.prependListener('unhandledRejection', listener);
  const listener = (reason: unknown): void => {
    if (process.listenerCount('unhandledRejection') > 1) return;
    logUncaught(reason, true);
    process.off('unhandledRejection', listener);
    void Promise.reject(reason);
    // The process may go on, as it does with --hot.
    timer = setTimeout(listen).unref();
  };
  listen();
  return () => {
    clearTimeout(timer);
    process.off('unhandledRejection', listener);
  };
}

/** The part of a window or a web worker that tells of uncaught errors. */
type Scope = Partial<Pick<EventTarget, 'addEventListener' | 'removeEventListener'>>;

/**
 * Logs what nothing has caught at FATAL, and returns the function that undoes it. It only watches: a listener for
 * `uncaughtException` or `unhandledRejection` would keep the process from ending as it does without one.
 */
export function bridgeUncaught(): () => void {
  const process = runtime;
  if (process) {
    const monitor = (error: unknown, origin: string): void =>
      logUncaught(error, origin === 'unhandledRejection');
    process.on('uncaughtExceptionMonitor', monitor);
    const isPlainBun = 'bun' in process.versions && !nodeOptions().includes('--unhandled-rejections');
    const unwatch = isPlainBun ? watchBunRejections(process) : undefined;
    return () => {
      unwatch?.();
      process.off('uncaughtExceptionMonitor', monitor);
    };
  }
  const scope = globalThis as Scope;
  const listener = (event: Event & { error?: unknown; message?: string; reason?: unknown }): void =>
    logUncaught(event.error ?? event.reason ?? event.message, event.type !== 'error');
  const types = ['error', 'unhandledrejection'];
  for (const type of types) scope.addEventListener?.(type, listener);
  return () => types.forEach((type) => scope.removeEventListener?.(type, listener));
}
