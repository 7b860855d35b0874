import { textOf } from '../bytes/byte-buffer.ts';
import type { Data, DataObject, ErrorData } from './data.ts';
import { errorType, isError, readProperty, rendererFor, thrownMark } from './errors.ts';
import { FieldWriter, type Values } from './field-writer.ts';
import { shownMessage } from './flatten-error.ts';
import { byInspectMethod, INSPECT, inspected, MASK, type SelfDescribing } from './inspect-method.ts';
import { JsonWriter } from './json-writer.ts';
import type { Key } from './keys.ts';
import { plainErrorData } from './plain-error.ts';
import type { ValueRules } from './rules.ts';
import { classText } from './simplify.ts';

const toJson = (rules: ValueRules, write: (json: JsonWriter) => void): string =>
  textOf((out) => write(new JsonWriter(out, rules)));

/** A safe copy of any value. */
export const toData = (value: unknown, rules: ValueRules): Data =>
  JSON.parse(toJson(rules, (json) => json.write(value))) as Data;

/** A safe copy of any thrown value. */
export function toErrorData(error: unknown, rules: ValueRules): ErrorData {
  try {
    const safe = isError(error) ? plainErrorData(error, rules) : undefined;
    if (safe !== undefined) return safe;
  } catch {
    // The walk marks what threw.
  }
  const data = JSON.parse(toJson(rules, (json) => json.writeError(error))) as Data;
  const defaults = { type: 'Error', message: typeof data === 'string' ? data : '', stack: '' };
  return typeof data === 'object' ? { ...defaults, ...(data as DataObject) } : defaults;
}

const fieldWriter = new FieldWriter();

/** Whether an object of ours holds only simple values that no rule would change, as most do. */
function isSafe(values: Values, rules: ValueRules): values is DataObject {
  const { keys, limits } = rules;
  if (rules.paths !== undefined || rules.plainLength < 0) return false;
  let count = 0;
  let size = 0;
  let key: Key | undefined;
  for (const name in values) {
    const value = values[name];
    if (typeof value === 'string' && rules.isPlain(value)) size += value.length;
    else if (typeof value !== 'boolean' && value !== null && !Number.isFinite(value)) return false;
    key = keys.after(keys.root, key, name);
    size += name.length;
    if (key.guard?.(value, values) || ++count > limits.items) return false;
  }
  return size <= rules.plainLength && size <= limits.eventSize;
}

/** A safe copy of named values. `base` must never change afterwards, and `values` beat it. */
export function toDataObject(rules: ValueRules, base: Values | undefined, values?: Values): DataObject {
  try {
    const copy =
      base === undefined ? { ...values } : values === undefined ? { ...base } : { ...base, ...values };
    // A spread copies symbol keys too, and the walk leaves them out.
    if (isSafe(copy, rules) && Object.getOwnPropertySymbols(copy).length === 0) return copy;
  } catch {
    // The walk marks the getter that threw.
  }
  const members = toJson(rules, (json) => fieldWriter.write(json, undefined, base, values));
  return members === '' ? {} : (JSON.parse(`{${members.slice(1)}}`) as DataObject);
}

/** `toDataObject` for an object of the caller's, which may have a `toJSON` or an inspect method. */
export function toShownObject(rules: ValueRules, values: Values | undefined): DataObject {
  const has = (key: string | symbol): boolean => typeof readProperty(values!, key as string) === 'function';
  if (values == null || !(has('toJSON') || has(INSPECT))) return toDataObject(rules, undefined, values);
  const data = toData(values, rules);
  return typeof data === 'object' && data !== null && !Array.isArray(data)
    ? (data as DataObject)
    : { value: data };
}

/** Safe data as text: a string as it is, a list as SLF4J prints it, and an object as JSON. */
export function dataToText(data: Data): string {
  if (typeof data !== 'object' || data === null) return String(data);
  return Array.isArray(data) ? `[${data.map(dataToText).join(', ')}]` : JSON.stringify(data);
}

/** A shorter value may stand in a text by chance. */
const MIN_SECRET_LENGTH = 4;

/** An instance's own text, less the values of the properties that are hidden by their key or path. */
function lessSecretProperties(text: string, object: object, rules: ValueRules): string {
  let shown = text;
  for (const key of Object.keys(object)) {
    const isOnPath = rules.paths?.below(key)?.hidden === true;
    const value = isOnPath || rules.isSecret(key) ? readProperty(object, key) : undefined;
    if (
      typeof value === 'string' &&
      value.length >= MIN_SECRET_LENGTH &&
      (isOnPath || rules.isSecret(key, value))
    )
      shown = shown.replaceAll(value, () => rules.replacement);
  }
  return shown;
}

/** What an instance says of itself, if its class has a `toString` and nothing that comes before it. */
function ownText(object: object, rules: ValueRules): string | undefined {
  if (isError(object)) {
    const message = shownMessage(object, rules);
    return errorType(object) + (message && `: ${message}`);
  }
  const { toJSON, [INSPECT]: inspect } = object as SelfDescribing;
  const own = toJSON !== undefined || rendererFor(object, rules) ? undefined : classText(object);
  const text = own && lessSecretProperties(own, object, rules);
  if (text === undefined || typeof inspect !== 'function') return text;
  // A `toString` often gives the very value that the inspect method masks.
  const face = inspected(object);
  if (typeof face === 'string' && face.includes(text)) return text;
  const showsAll = Object.keys(object).length > 0 && byInspectMethod(object, rules, undefined) === object;
  return showsAll && !(typeof face === 'string' && MASK.test(face)) ? text : undefined;
}

/** Any value as the text that fills a placeholder. An error has its short form. Never throws. */
export function toText(value: unknown, rules: ValueRules): string {
  if (typeof value === 'string') return rules.isPlain(value) ? value : rules.text(value);
  if (typeof value === 'number' || typeof value === 'boolean' || value === undefined) return String(value);
  try {
    const own = typeof value === 'object' && value !== null ? ownText(value, rules) : undefined;
    if (own !== undefined) return rules.text(own);
  } catch (error) {
    return rules.text(thrownMark(error));
  }
  const json = toJson(rules, (writer) => writer.write(value));
  return json.startsWith('{') ? json : dataToText(JSON.parse(json) as Data);
}

/** About how many bytes safe data holds. */
export function sizeOfData(data: Data | undefined): number {
  if (typeof data === 'string') return 16 + data.length;
  if (typeof data !== 'object' || data === null) return 8;
  let size = 32;
  for (const [key, value] of Object.entries(data)) size += key.length + sizeOfData(value);
  return size;
}
