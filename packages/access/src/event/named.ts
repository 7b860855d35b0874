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

export function namedBy(context: WordContext): Named {
  let found = named.get(context);
  if (found) return found;
  found = { attributes: new Set(), cookies: new Set(), parameters: new Set(), sessionId: false };
  named.set(context, found);
  return found;
}
