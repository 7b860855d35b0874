import type { Zone } from '@logback-ts/classic/internal';
import { Entry, type EntryKind, type Fields, isObject, setField } from './entry.ts';
import { readInstant } from './instants.ts';
import { parseObject } from './json-text.ts';
import { applyPreset, isTexts } from './json-presets.ts';
import { levelOf } from './levels.ts';
import { asRequest } from './requests.ts';

/** What a configuration tells about the lines of a JSON encoder, and the lines themselves do not. */
export interface JsonTraits {
  /** The format's own name for each key that `rename` has changed. */
  readonly renames: ReadonlyMap<string, string>;
  /** Reads a time by the encoder's `timeFormat`. */
  readonly readTime?: ((text: string) => number | undefined) | undefined;
}

/** The traits of several encoders, for lines that any of them may have written. */
export function joinTraits(all: readonly JsonTraits[]): JsonTraits | undefined {
  if (all.length <= 1) return all[0];
  return {
    renames: new Map(all.flatMap(({ renames }) => [...renames])),
    readTime: (text) =>
      all.reduce<number | undefined>((time, each) => time ?? each.readTime?.(text), undefined),
  };
}

const TIME_KEYS = ['time', '@timestamp', 'timestamp', 'ts'];

/** A time in a form that is not known is shown as it was written. */
function keepTimeText(entry: Entry): void {
  const key = TIME_KEYS.find((each) => typeof entry.fields[each] === 'string');
  if (key === undefined || !/\d:\d\d/.test(entry.fields[key] as string)) return;
  entry.time = entry.fields[key] as string;
  delete entry.fields[key];
}

/**
 * The event that an object stands for, if it has a level's name, or two of a time, a level and a message. Encoders
 * write their own keys first, so the first key that fits takes each role, and later ones stay fields.
 */
export function entryOfObject(line: Fields, kind: EntryKind, text: string, zone: Zone): Entry | undefined {
  const entry = new Entry(kind, text);
  const { fields } = entry;
  const isPino = typeof line.level === 'number';
  for (const key in line) {
    const value = line[key]!;
    switch (key) {
      case 'time':
      case '@timestamp':
      case 'timestamp':
      case 'ts':
        if (entry.time === undefined && (entry.time = readInstant(value, zone)) !== undefined) continue;
        break;
      case 'level':
      case 'log.level':
      case 'severity':
        if (entry.level === undefined && (entry.level = levelOf(value)) !== undefined) continue;
        break;
      case 'name':
      case 'logger':
      case 'log.logger':
      case 'logger_name':
      case 'loggerName':
        if (entry.logger !== undefined || typeof value !== 'string' || (key === 'name' && !isPino)) break;
        entry.logger = value;
        continue;
      case 'message':
      case 'msg':
      case 'formattedMessage':
      case 'short_message':
        if (entry.message !== undefined || typeof value !== 'string') break;
        // pino itself writes its message last.
        if (isPino && key === 'message' && typeof line.msg === 'string') break;
        entry.message = value;
        continue;
      case 'markers':
      case 'ndc':
        if (!isTexts(value)) break;
        entry[key] = value;
        continue;
      case 'error':
      case 'err':
        if (!isObject(value) || key !== (isPino ? 'err' : 'error')) break;
        entry.error = value;
        continue;
    }
    setField(fields, key, value);
  }
  if (entry.time === undefined) keepTimeText(entry);
  const { time, level, message } = entry;
  if (
    level === undefined &&
    message === undefined &&
    line.method &&
    (line.status ?? line.durationMs) !== undefined
  )
    return asRequest(entry);
  const roles = Number(time !== undefined) + Number(level !== undefined) + Number(message !== undefined);
  if (roles < 2 && (level === undefined || isPino)) return undefined;
  if (roles === 3 && line.level === level && line.message === message && isNative(text))
    entry.kind = 'native';
  else applyPreset(entry, line);
  return entry;
}

const isNative = (text: string): boolean =>
  text.startsWith('{"time":"') && text.startsWith('Z","level":', 32);

/** Reads a line of JSON in any format that we write, and in those of most other loggers. */
export function readJsonLine(text: string, zone: Zone, traits?: JsonTraits): Entry | undefined {
  const line = parseObject(text);
  if (!line) return undefined;
  if (!traits) return entryOfObject(line, 'json', text, zone);
  const { renames, readTime } = traits;
  const restored = Object.entries(line).map(([key, value]) => {
    const isTaken = [...renames].some(([now, was]) => was === key && now in line);
    const name = renames.get(key) ?? (isTaken ? `_${key}` : key);
    const isTime = typeof value === 'string' && TIME_KEYS.includes(name);
    return [name, (isTime ? readTime?.(value) : undefined) ?? value];
  });
  const entry = entryOfObject(Object.fromEntries(restored) as Fields, 'json', text, zone);
  if (entry) entry.kind = 'json';
  return entry;
}
