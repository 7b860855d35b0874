import type { Context } from '../context/context.ts';
import { builtin, runtime } from '../host/builtin.ts';
import { announceSignal, endBySignal } from '../host/exit.ts';
import { processWide } from '../host/process-wide.ts';
import { within } from '../host/timer.ts';
import { inWorkerThread } from '../host/thread.ts';
import { Option, type OptionsOf, type SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { isPlainObject } from '../option/read-options.ts';

const hookOptions = {
  signals: option
    .list(
      option.choice('The signals to handle.', [
        'SIGINT',
        'SIGTERM',
        'SIGHUP',
        'SIGQUIT',
        'SIGUSR2',
        'SIGBREAK',
      ]),
    )
    .default(['SIGINT', 'SIGTERM']),
  timeout: option
    .duration('How long the process may take to deliver its events before it ends.')
    .default('5s'),
};

type Hook = SettingsOf<typeof hookOptions>;
type Signal = NodeJS.Signals;

const DOC = 'On SIGINT and SIGTERM, delivers what was accepted before the process ends.';

/** The top-level key `shutdownHook`. */
export const shutdownHookOption = new Option<boolean | OptionsOf<typeof hookOptions>, Hook | false>(
  DOC,
  { anyOf: [{ type: 'boolean' }, { options: hookOptions }] },
  (site) => {
    const { read } = option.object(DOC, hookOptions);
    return isPlainObject(site.value) ? read(site) : option.boolean(DOC).read(site) && read(site.with({}));
  },
);

/** All contexts, of all copies of core, share one listener for each signal, so that none takes another's for the application's. */
const hooks = new Map<Context, Hook>();
const listening = new Set<Signal>();
let ending = false;

function listen(): void {
  const wanted = new Set<Signal>(ending ? [] : [...hooks.values()].flatMap(({ signals }) => signals));
  for (const signal of listening) {
    if (!wanted.has(signal) && listening.delete(signal)) runtime?.off(signal, onSignal);
  }
  for (const signal of wanted) {
    // Coming first, it can still count a listener that the application added with `once`.
    if (!listening.has(signal)) runtime?.prependListener(signal, onSignal);
    listening.add(signal);
  }
}

function onSignal(signal: Signal): void {
  const process = runtime!;
  // Libraries such as signal-exit end the process only if theirs is the last listener, so this one steps aside.
  process.off(signal, onSignal);
  listening.delete(signal);
  if (process.listenerCount(signal) === 0) void end(process, signal);
  else {
    for (const context of hooks.keys()) void context.flush();
    process.nextTick(listen);
  }
  // Another listener, a second signal or SIGKILL may end the process at any moment, so spools save their queues now.
  announceSignal();
}

/**
 * The application goes on logging until the process ends. So the appenders that still have events to send stop first,
 * while the console and the files keep taking lines.
 */
async function wrapUp(context: Context): Promise<void> {
  await context.flush();
  // This empties the queues of wrappers at once, so that only the appenders behind them have events left.
  void context.flush();
  await Promise.allSettled(context.appenders.map(async (each) => each.stats?.queued && each.stop?.()));
  await context.stop();
}

async function end(process: NodeJS.Process, signal: Signal): Promise<void> {
  // With no listener left, a second signal ends the process at once.
  ending = true;
  listen();
  await Promise.all(
    [...hooks].map(async ([context, { timeout }]) => {
      if (await within(timeout, wrapUp(context))) return;
      context.status.add('WARN', 'shutdownHook', `gave up delivering events after ${timeout} ms`);
      void context.stop();
    }),
  );
  // The first process of a container ignores signals that it does not handle.
  if (process.pid === 1) process.exit(128 + builtin('os').constants.signals[signal]);
  endBySignal(() => process.kill(process.pid, signal));
  ending = false;
}

function setHook(context: Context, hook: Hook | false | undefined): void {
  if (hook && runtime && !inWorkerThread()) hooks.set(context, hook);
  else if (!hooks.delete(context)) return;
  listen();
}

/** Gives a context the hook that a `shutdownHook` setting asks for, in place of the one it had. `undefined` removes it. */
export const applyShutdownHook = processWide('shutdown hook', () => setHook);
