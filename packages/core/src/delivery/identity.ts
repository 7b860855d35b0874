import { pathOfAppender } from '../appender/read-appender.ts';
import { type SiftedValue, startingSiftedValue } from '../appender/sifted-value.ts';
import type { Context } from '../context/context.ts';
import { generationOf } from '../context/generation.ts';
import { isNamesake, type SpoolKey, spoolKey } from './spool/spool-name.ts';

/** What tells one appender's events from another's, in a spool and at a reload. */
export interface Identity {
  readonly context: Context;
  readonly generation: number;
  readonly key: SpoolKey;
  readonly sifted: SiftedValue | undefined;
}

/**
 * The identity of an appender that is starting, beside the `running` ones. If its class does not name its
 * `destination`, the class and its place in the configuration stand for it.
 */
export function identify(
  appender: { readonly name: string; readonly context: Context },
  format: string,
  destination: string | undefined,
  running: readonly Identity[],
): Identity {
  const { name, context } = appender;
  const sifted = startingSiftedValue();
  const log = JSON.stringify([context.domain.storage?.format, context.name, sifted?.values]);
  const path = name ? '' : pathOfAppender(appender);
  const keyOf = (ordinal: number): SpoolKey => {
    const standIn = JSON.stringify([appender.constructor.name, path, sifted?.values, ordinal]);
    return spoolKey(name, format, log, destination ?? standIn);
  };
  // Unnamed instances that code attaches differ only in their order.
  const isTaken = (key: SpoolKey): boolean =>
    running.some((other) => other.context === context && isNamesake(other.key, key));
  let ordinal = 0;
  if (path === undefined && destination === undefined) while (isTaken(keyOf(ordinal))) ordinal++;
  return { context, generation: generationOf(context), key: keyOf(ordinal), sifted };
}

/** Which candidate replaces an appender that stops: the one of a later set-up with its name, or else with its destination. */
export function successorOf<D extends { readonly identity: Identity }>(
  old: Identity,
  candidates: readonly D[],
): D | undefined {
  const namesakes = candidates.filter(
    ({ identity: { context, generation, key, sifted } }) =>
      context === old.context &&
      generation > old.generation &&
      isNamesake(key, old.key) &&
      JSON.stringify(sifted) === JSON.stringify(old.sifted),
  );
  if (namesakes.length === 1) return namesakes[0];
  return namesakes.find(({ identity }) => identity.key.destination === old.key.destination);
}
