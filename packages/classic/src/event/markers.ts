import { toText, type ValueRules } from '@logback-ts/core/internal';
import type { Marker } from '@logback-ts/slf4ts-api';

const arePlain = (markers: readonly Marker[], rules: ValueRules): boolean =>
  markers.every(({ name, references }) => rules.isPlain(name) && arePlain(references, rules));

function safeMarker(marker: Marker, rules: ValueRules): Marker {
  const name = toText(marker.name, rules);
  const references = safeMarkers(marker.references, rules);
  if (name === marker.name && references === marker.references) return marker;
  return { __proto__: marker, name, references, toString: () => name } as unknown as Marker;
}

/** Markers with the secrets in their names hidden. `contains` still answers by the true names. */
export function safeMarkers(markers: readonly Marker[], rules: ValueRules): readonly Marker[] {
  return markers.length === 0 || arePlain(markers, rules)
    ? markers
    : markers.map((one) => safeMarker(one, rules));
}
