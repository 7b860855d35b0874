import { attempt } from './brand.ts';
import { computeFields, type Fields, isError, isFields, merge } from './fields.ts';
import { isLazy, lazy } from './lazy.ts';
import { isMarker, type Marker } from './marker.ts';
import type { Draft } from './provider-types.ts';
import { shownFields } from './shown-fields.ts';
import { split } from './split.ts';

function addFields(record: Draft, given: Fields): void {
  const fields = shownFields(given);
  record.fields = record.fields ? merge(record.fields, fields) : fields;
}

const isMarkerList = (value: unknown): value is Marker[] =>
  Array.isArray(value) && value.length > 0 && value.every(isMarker);

/** Takes the markers, fields and error that stand before the message off the arguments, and returns the template. */
function takeTemplate(record: Draft, args: unknown[]): string {
  while (args.length > 0) {
    const first = args[0];
    if (typeof first === 'string') return args.shift() as string;
    if (isFields(first)) addFields(record, first);
    else if (isError(first) && record.error === undefined) record.error = first;
    else if (isMarker(first) || attempt(() => isMarkerList(first))) {
      record.markers = record.markers.concat(first as Marker);
    } else if (typeof args[1] === 'string' && typeof first !== 'function' && !isLazy(first)) {
      // Something unforeseen before the message. Nothing is lost, but an absent value or marker list is no news.
      if (first != null && attempt(() => (first as unknown[]).length) !== 0) keepSurplus(record, [first]);
    } else {
      if (typeof first === 'function') args[0] = lazy(first as () => unknown);
      return '{}';
    }
    args.shift();
  }
  record.lacksMessage = true;
  return attempt(() => String((record.error as Error | undefined)?.message ?? '')) ?? '';
}

function keepSurplus(record: Draft, values: unknown[]): void {
  const computed = lazy(() => values.map((value) => (isLazy(value) ? value.toJSON() : value)));
  let key = 'args';
  while (attempt(() => key in (record.fields as Fields))) key = `_${key}`;
  addFields(record, { [key]: values.some(isLazy) ? computed : values });
}

/** Takes the fields and the error that no placeholder wants off the end of the arguments. */
function takeTrailing(record: Draft, args: unknown[], slots: number): void {
  let fields: Fields | undefined;
  while (args.length > slots) {
    const last = args[args.length - 1];
    if (!fields && isFields(last)) addFields(record, (fields = last));
    else if (record.error === undefined && isError(last)) record.error = last;
    else return keepSurplus(record, args.slice(slots));
    args.pop();
  }
}

/** Moves an error from the field `err` or `error` to the record. */
function takeErrorField(record: Draft, fields: Fields): void {
  try {
    const key = isError(fields.err) ? 'err' : isError(fields.error) && 'error';
    if (!key) return;
    const { [key]: error, ...others } = merge(fields);
    record.error = error;
    record.fields = others;
  } catch {
    // A throwing getter stays a field.
  }
}

/** Sorts the arguments of a call into a record, which keeps the array. */
export function fillRecord(record: Draft, first: unknown, args: unknown[]): void {
  // The two common shapes come first, since they need no shifting of the arguments.
  if (typeof first === 'string') record.template = first;
  else if (args.length === 1 && typeof args[0] === 'string' && isFields(first)) {
    addFields(record, first);
    record.template = args.pop() as string;
  } else {
    args.unshift(first);
    record.template = takeTemplate(record, args);
  }
  const count = args.length;
  if (count > 0) {
    record.split = split(record.template, count);
    const { slots } = record.split;
    if (count > slots) {
      takeTrailing(record, args, slots);
      record.split = split(record.template, args.length);
    }
    const last = args.at(-1);
    if (record.error === undefined && isError(last)) record.error = last;
  }
  record.args = args;
  if (record.fields && record.error === undefined) takeErrorField(record, record.fields);
}

/** Computes the lazy arguments and fields of a record that will be logged, once for all appenders. */
export function computeRecord(record: Draft): void {
  const args = record.args as unknown[];
  const slots = record.split?.slots ?? 0;
  for (let i = 0; i < slots; i++) {
    const value = args[i];
    if (isLazy(value)) args[i] = value.toJSON();
  }
  record.fields &&= computeFields(record.fields);
  record.boundFields &&= computeFields(record.boundFields);
}
