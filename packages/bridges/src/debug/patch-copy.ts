import type { InspectOptions } from 'node:util';
import type { CallerBoundary } from '@logback-ts/slf4ts-api';
import { isError } from '../input/errors.ts';
import { masked } from '../inbound/masked.ts';
import type { DebugCopy, DebugInstance } from './copies.ts';

/** Where the output of a namespace goes. */
export interface Route {
  isOn(namespace: string): boolean;
  write(namespace: string, args: unknown[], boundary: CallerBoundary, options?: InspectOptions): void;
}

/** True while `enable` runs. Debug 3 then assigns `enabled` on every instance, which is no choice of the program's. */
let enabling = false;

/** Before 4.2, `enabled` is a value fixed when the instance is made. This makes it ask each time. */
function makeLive(copy: DebugCopy, instance: DebugInstance): void {
  if (!Object.getOwnPropertyDescriptor(instance, 'enabled')?.writable) return;
  let forced: boolean | undefined;
  Object.defineProperty(instance, 'enabled', {
    get: () => forced ?? copy.enabled(instance.namespace),
    set: (value: boolean) => (forced = enabling ? undefined : value),
  });
}

/**
 * From 4.3.2, an instance asks again only when `namespaces` differs from what it last saw, and its getter cannot be
 * replaced. So `namespaces` reads as a value that equals no earlier one: NaN for none, or else a new String object.
 */
function defeatCache(copy: DebugCopy): () => void {
  if (!Object.hasOwn(copy, 'namespaces')) return () => {};
  let value = copy.namespaces;
  Object.defineProperty(copy, 'namespaces', {
    get: () => (value ? (Object(value) as unknown) : NaN),
    set: (given: unknown) => (value = given),
  });
  return () => Object.defineProperty(copy, 'namespaces', { value, writable: true });
}

/** Takes the place of an instance's `log` for the call in progress, whether or not the program has set its own. */
function interceptOnce(instance: DebugInstance, write: (args: unknown[]) => void): void {
  const { log } = instance;
  instance.log = (...args) => {
    instance.log = log;
    write(args);
  };
}

/** debug formats `%o`, `%O` and `%j` itself, before the bridge gets the arguments. This hides the secrets there. */
function maskFormatters(
  { formatters = {} }: DebugCopy,
  isBridged: (namespace: string) => boolean,
): () => void {
  const originals = Object.entries(formatters).filter(([letter]) => 'oOj'.includes(letter));
  for (const [letter, original] of originals) {
    formatters[letter] = function (value) {
      return original!.call(this, isBridged(this.namespace) ? masked(value) : value);
    };
  }
  return () => Object.assign(formatters, Object.fromEntries(originals));
}

/** Sends the output of one copy down a route, and returns the function that undoes it. It keeps no instance. */
export function patchCopy(copy: DebugCopy, route: Route): () => void {
  const { enable, enabled, coerce, formatArgs, init } = copy;
  const isNamed = (namespace: string): boolean => enabled.call(copy, namespace);
  const isNarrowed = (): boolean => copy.names.length + copy.skips.length > 0;
  const isBridged = (namespace: string): boolean =>
    (!isNarrowed() || isNamed(namespace)) && route.isOn(namespace);
  /** The first argument of the call in progress, if it is an error, which `coerce` turns into text. */
  let error: Error | undefined;

  const replacements: Required<Pick<DebugCopy, 'enable' | 'enabled' | 'coerce' | 'formatArgs' | 'init'>> = {
    enabled: (namespace) => (isNarrowed() ? isNamed(namespace) : route.isOn(namespace)),
    enable(namespaces) {
      enabling = true;
      try {
        enable.call(copy, namespaces instanceof String ? String(namespaces) : namespaces || '');
      } finally {
        enabling = false;
      }
    },
    coerce(value) {
      error = isError(value) ? value : undefined;
      return coerce.call(copy, value);
    },
    formatArgs(...given) {
      const first = error;
      error = undefined;
      if (!isBridged(this.namespace)) return formatArgs.apply(this, given);
      interceptOnce(this, (args) =>
        route.write(this.namespace, first ? args.with(0, first) : args, this, copy.inspectOpts),
      );
      // Early versions of debug 2 pass the arguments one by one, and log what comes back.
      return given;
    },
    init(instance) {
      init?.call(copy, instance);
      makeLive(copy, instance);
    },
  };

  Object.assign(copy, replacements);
  for (const instance of copy.instances ?? []) makeLive(copy, instance);
  const restoreCache = defeatCache(copy);
  const restoreFormatters = maskFormatters(copy, isBridged);
  return () => {
    restoreFormatters();
    Object.assign(copy, { enable, enabled, coerce, formatArgs, init });
    restoreCache();
  };
}
