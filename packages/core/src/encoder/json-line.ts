// What the JSON encoders of all event types share: the time's format, and changes to a line that is already written.
import type { ByteBuffer } from '../bytes/byte-buffer.ts';
import { compileDate } from '../date/date-format.ts';
import { findZone, localZone, unknownZone, utcZone, type Zone } from '../date/zone.ts';
import type { SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import type { Site } from '../option/site.ts';
import { describeFailure } from '../text/describe-failure.ts';
import type { Data, DataObject } from '../value/data.ts';

/** The options of every JSON encoder. */
export const jsonLineOptions = {
  timeFormat: option.string(
    "How the time is written: iso, epoch-millis, epoch-seconds, or a date pattern such as yyyy-MM-dd HH:mm:ss. By default the format's own way.",
  ),
  timeZone: option.string(
    'The zone of the time: a name such as Europe/Paris, an offset, or local. By default UTC.',
  ),
  omit: option.list(
    option.string('Keys to leave out, built-in or logged. A dot leads into an object, as in error.stack.'),
  ),
};

type Settings = SettingsOf<typeof jsonLineOptions>;
type TimeFormat = (time: number) => string | number;

const ISO_WITH_OFFSET = "yyyy-MM-dd'T'HH:mm:ss.SSSXXX";
const EPOCH_FORMATS: ReadonlyMap<string, TimeFormat> = new Map([
  ['epoch-millis', (time: number) => time],
  ['epoch-seconds', (time: number) => time / 1000],
]);

const zoneOf = (id: string | undefined): Zone | undefined =>
  id === undefined ? utcZone : id.toLowerCase() === 'local' ? localZone : findZone(id);

function compileTime({ timeFormat, timeZone }: Settings): TimeFormat | undefined {
  if (timeFormat === undefined && timeZone === undefined) return undefined;
  const name = timeFormat?.toLowerCase() ?? 'iso';
  const pattern = name === 'iso' ? ISO_WITH_OFFSET : timeFormat!;
  return EPOCH_FORMATS.get(name) ?? compileDate(pattern, { zone: zoneOf(timeZone) }).format;
}

/** The format that the options ask for. Nothing if they leave it to the encoder, or if `checkJsonLine` refuses them. */
export function timeFormatOf(settings: Settings): TimeFormat | undefined {
  try {
    return compileTime(settings);
  } catch {
    return undefined;
  }
}

/** Checks the options of the time, and tells whether they are usable. */
export function checkJsonLine(settings: Settings & { readonly format: string }, site: Site): boolean {
  const { format, timeFormat, timeZone } = settings;
  if (format === 'gelf' && (timeFormat ?? timeZone) !== undefined) {
    const key = timeFormat === undefined ? 'timeZone' : 'timeFormat';
    return site.at(key).error(`the time of GELF is always a number, so it takes no "${key}"`) ?? false;
  }
  if (!zoneOf(timeZone)) return site.at('timeZone').error(unknownZone(timeZone!)) ?? false;
  if (timeZone !== undefined && EPOCH_FORMATS.has(timeFormat?.toLowerCase() ?? ''))
    site.at('timeZone').warn(`"timeZone" has no effect on ${timeFormat}`);
  try {
    compileTime(settings);
    return true;
  } catch (error) {
    const hint = '; use iso, epoch-millis, epoch-seconds or a date pattern';
    return site.at('timeFormat').error(describeFailure(error) + hint) ?? false;
  }
}

export const isDataObject = (data: Data | undefined): data is DataObject =>
  typeof data === 'object' && data !== null && !Array.isArray(data);

/** A copy without some keys. A dot in a path matches a dot in a key, or leads into an object or a list of objects. */
export function withoutKeys(values: DataObject, paths: readonly string[]): DataObject {
  const inside = (value: Data, rest: readonly string[]): Data =>
    Array.isArray(value)
      ? value.map((item: Data) => inside(item, rest))
      : isDataObject(value)
        ? withoutKeys(value, rest)
        : value;
  const entries = Object.entries(values).flatMap(([key, value]) => {
    if (paths.some((path) => key === path || key.startsWith(`${path}.`))) return [];
    const rest = paths.filter((path) => path.startsWith(`${key}.`)).map((path) => path.slice(key.length + 1));
    return [[key, rest.length > 0 ? inside(value, rest) : value]];
  });
  return Object.fromEntries(entries) as DataObject;
}

/** Takes keys out of the JSON line that starts at `start` and ends the buffer. */
export function omitFromLine(out: ByteBuffer, start: number, paths: readonly string[]): void {
  const line = JSON.parse(out.toString(start)) as DataObject;
  out.length = start;
  out.writeText(`${JSON.stringify(withoutKeys(line, paths))}\n`);
}

/** An object's members as `,"key":value` each. */
export function membersText(values: object): string {
  const json = JSON.stringify(values);
  return json === '{}' ? '' : `,${json.slice(1, -1)}`;
}
