import { BRAND, hasBrand } from './brand.ts';

/** An immutable tag on an event, which filters and layouts can see. Markers are compared by name. */
export interface Marker {
  readonly name: string;
  readonly references: readonly Marker[];
  /** Whether this marker, or one that it refers to at any depth, has the given name. */
  contains(marker: Marker | string): boolean;
}

export const isMarker = (value: unknown): value is Marker => hasBrand(value, 'marker');

/**
 * Makes a marker: a named tag on an event, which filters can route by. A marker also matches the others that it is
 * given.
 *
 * @example
 * ```ts
 * import { getLogger, getMarker } from '@logback-ts/slf4ts-api';
 *
 * const REFUND = getMarker('REFUND', 'AUDIT');
 * getLogger('shop').info(REFUND, 'Refunded order {}', 7);
 * ```
 */
export function getMarker(name: string, ...others: (Marker | string)[]): Marker {
  const references = Object.freeze(others.map((other) => (isMarker(other) ? other : getMarker(other))));
  const contains = (marker: Marker | string): boolean =>
    (isMarker(marker) ? marker.name : marker) === name || references.some((other) => other.contains(marker));
  const prototype = { constructor: getMarker, [BRAND]: 'marker', contains, toString: (): string => name };
  return Object.freeze({ __proto__: prototype, name, references }) as unknown as Marker;
}

/** `getMarker` under its SLF4J name. */
export const MarkerFactory: { readonly getMarker: typeof getMarker } = { getMarker };
