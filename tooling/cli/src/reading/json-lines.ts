import type { Zone } from '@logback-ts/classic/internal';
import { Entry, type EntryKind, type Fields, isObject, setField } from './entry.ts';
import { readInstant } from './instants.ts';
import { parseObject } from './json-text.ts';
import { applyPreset, isTexts } from './json-presets.ts';
import { levelOf } from './levels.ts';
import { asRequest } from './requests.ts';

/** The format's own name for each key that an encoder's `rename` has changed. */
export type Renames = ReadonlyMap<string, string>;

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
  const { time, level, message } = entry;
  if (time !== undefined && level === undefined && line.method && line.durationMs !== undefined)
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
export function readJsonLine(text: string, zone: Zone, renames?: Renames): Entry | undefined {
  const line = parseObject(text);
  if (!line) return undefined;
  if (!renames) return entryOfObject(line, 'json', text, zone);
  const restored = Object.entries(line).map(([key, value]) => {
    const isTaken = [...renames].some(([now, was]) => was === key && now in line);
    return [renames.get(key) ?? (isTaken ? `_${key}` : key), value];
  });
  const entry = entryOfObject(Object.fromEntries(restored) as Fields, 'json', text, zone);
  if (entry) entry.kind = 'json';
  return entry;
}
