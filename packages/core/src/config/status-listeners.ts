import type { Context } from '../context/context.ts';
import { Option } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { readComponent } from '../option/read-component.ts';
import type { ComponentKind } from '../option/registry.ts';
import type { StatusListener } from '../status/status.ts';

/** A status listener as an object, which a registered class makes. */
export interface Listener {
  addStatusEvent: StatusListener;
}

const listenerKind: ComponentKind<Listener, 'status listener', StatusListener | 'silent'> = {
  name: 'status listener',
  methods: ['addStatusEvent'],
  adapt(value) {
    if (value === 'silent') return { addStatusEvent() {} };
    return typeof value === 'function' ? { addStatusEvent: value } : undefined;
  },
};

/** The `statusListeners` key. */
export const statusListenersOption = option.list(
  new Option<StatusListener | Listener | string, Listener>(
    'What hears the status messages in place of standard error: "silent", a function, or a registered type.',
    { type: ['string', 'object'] },
    (site) => readComponent(listenerKind, site),
  ),
);

/** Subscribes a configuration's listeners and turns on its `debug`, until the returned function is called. */
export function listenToStatus(context: Context, listeners: readonly Listener[], debug: boolean): () => void {
  const { status } = context;
  const raised = debug && !status.verbose;
  if (raised) status.verbose = true;
  const cancels = listeners.map((listener) => {
    context.acquire(listener);
    return status.subscribe((message) => listener.addStatusEvent(message));
  });
  const running = [...listeners];
  // They stay subscribed after the context has stopped, so that `silent` still holds.
  const stop = (context.stopListeners = () => {
    for (const listener of running.splice(0)) void context.release(listener);
  });
  return () => {
    if (raised) status.verbose = false;
    for (const cancel of cancels) cancel();
    stop();
  };
}
