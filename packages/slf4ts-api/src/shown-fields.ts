import { getProvider } from './binding.ts';
import { type Fields, isFields, merge } from './fields.ts';
import { lazy } from './lazy.ts';

const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/**
 * The fields that an object shows. Its `toJSON` decides, and the provider judges by its inspect method. A result that
 * is not a plain object becomes the field `value`. An object with neither method comes back itself. Never throws.
 */
export function shownFields(source: object): Fields {
  const own = source as { toJSON?: () => unknown; [INSPECT]?: unknown };
  let shown: unknown;
  try {
    if (typeof own.toJSON === 'function') shown = lazy(() => own.toJSON?.()).toJSON();
    else if (typeof own[INSPECT] === 'function') shown = getProvider()?.redact?.(own).data ?? own;
    else return source as Fields;
  } catch {
    // It is absent, or a Proxy that refuses unknown keys.
    return source as Fields;
  }
  if (shown !== own && !isFields(shown)) return { value: shown };
  // A `toJSON` that spreads its object returns itself too.
  const { toJSON: _toJSON, [INSPECT]: _inspect, ...fields } = merge(shown as object) as typeof own;
  return fields;
}
