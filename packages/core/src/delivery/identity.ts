import { pathOfAppender } from '../appender/read-appender.ts';
import { type SiftedValue, startingSiftedValue } from '../appender/sifted-value.ts';
import type { Context } from '../context/context.ts';
import { generationOf } from '../context/generation.ts';
import { hasSameName, type SpoolKey, spoolKey } from './spool/spool-name.ts';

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
  const generation = generationOf(context);
  const path = name ? '' : pathOfAppender(appender);
  const keyOf = (ordinal: number): SpoolKey => {
    // Sifted appenders often share a URL, and differ in a header that names the tenant.
    const target = JSON.stringify([
      destination ?? [appender.constructor.name, path],
      sifted?.values,
      ordinal,
    ]);
    // The appenders of all unnamed sifting appenders have the same names, so none may take files for another destination.
    const log = [context.domain.storage?.format, context.name, sifted?.values, sifted?.isUnnamed && target];
    return spoolKey(name, format, JSON.stringify(log), target);
  };
  // Unnamed appenders may differ only in their order: those that code attaches, and those with one URL and two tokens.
  const isAttached = path === undefined && destination === undefined;
  const isTaken = (key: SpoolKey): boolean =>
    running.some(
      (other) =>
        other.context === context &&
        (isAttached || other.generation === generation) &&
        hasSameName(other.key, key),
    );
  let ordinal = 0;
  if (!name) while (isTaken(keyOf(ordinal))) ordinal++;
  return { context, generation, key: keyOf(ordinal), sifted };
}

/** Which candidate replaces an appender that stops: the one of a later set-up with its name, or else with its destination. */
export function successorOf<D extends { readonly identity: Identity }>(
  old: Identity,
  candidates: readonly D[],
): D | undefined {
  const sameNamed = candidates.filter(
    ({ identity: { context, generation, key, sifted } }) =>
      context === old.context &&
      generation > old.generation &&
      hasSameName(key, old.key) &&
      JSON.stringify(sifted) === JSON.stringify(old.sifted),
  );
  if (sameNamed.length === 1 && !old.sifted?.isUnnamed) return sameNamed[0];
  return sameNamed.find(({ identity }) => identity.key.destination === old.key.destination);
}
