import type { WordContext } from '@logback-ts/core/internal';

/** What a context's layouts ask of a request by name. Some of it is large or private, and is kept only for them. */
export interface Named {
  /** A snapshot keeps these even if they are objects, which may be large. */
  readonly attributes: Set<string>;
  readonly cookies: Set<string>;
  readonly parameters: Set<string>;
  sessionId: boolean;
}

const named = new WeakMap<WordContext, Named>();

const noNames = (): Named => ({
  attributes: new Set(),
  cookies: new Set(),
  parameters: new Set(),
  sessionId: false,
});

export function namedBy(context: WordContext): Named {
  let found = named.get(context);
  if (!found) named.set(context, (found = noNames()));
  return found;
}

/** Runs the validation of a configuration. What its layouts name is returned, and counts only after `addNames`. */
export function withNamesApart<T>(context: WordContext, validate: () => T): [result: T, names: Named] {
  const [inForce, names] = [namedBy(context), noNames()];
  named.set(context, names);
  try {
    return [validate(), names];
  } finally {
    named.set(context, inForce);
  }
}

export function addNames(context: WordContext, names: Named): void {
  const inForce = namedBy(context);
  for (const kind of ['attributes', 'cookies', 'parameters'] as const)
    for (const name of names[kind]) inForce[kind].add(name);
  inForce.sessionId ||= names.sessionId;
}
