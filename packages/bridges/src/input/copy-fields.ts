import { lazy } from '@logback-ts/slf4ts-api';

/** The properties of some objects in a new one, later keys winning. A getter that throws leaves a note. */
export function copyFields(...sources: (object | undefined)[]): Record<string, unknown> {
  const entries = sources.flatMap((source = {}) =>
    Object.keys(source).map((key) => [key, lazy(() => (source as Record<string, unknown>)[key]).toJSON()]),
  );
  return Object.fromEntries(entries) as Record<string, unknown>;
}
