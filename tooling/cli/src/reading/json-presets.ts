// What the presets of the JSON encoders keep in places of their own, moved to where an entry has it.
import type { Data } from '@logback-ts/classic/internal';
import { type Entry, type Fields, isObject, setField } from './entry.ts';
import { errorFromText } from './errors.ts';
import { valueAt, without } from './key-paths.ts';
import { valueOf } from './json-text.ts';
import { levelOf } from './levels.ts';
import { asRequest } from './requests.ts';

export const isTexts = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

/** Removes a field and returns it. */
function take(fields: Fields, key: string): Data | undefined {
  const value = fields[key];
  if (value !== undefined) delete fields[key];
  return value;
}

function moveTags(entry: Entry): void {
  if (isTexts(entry.fields.tags)) entry.markers = take(entry.fields, 'tags') as string[];
}

function moveThread({ fields }: Entry, key: string): void {
  if (key in fields && !('thread' in fields)) fields.thread = take(fields, key)!;
}

function moveStack(entry: Entry, key: string): void {
  const stack = entry.fields[key];
  if (typeof stack !== 'string' || stack === '' || entry.error !== undefined) return;
  entry.error = errorFromText(take(entry.fields, key) as string);
}

function ecsError(type: Data | undefined, message: Data | undefined, stack: Data | undefined): Fields {
  const read = typeof stack === 'string' && stack !== '' ? errorFromText(stack) : undefined;
  return { stack: '', ...read, type: type ?? read?.type ?? 'Error', message: message ?? read?.message ?? '' };
}

const ECS_REQUEST: Readonly<Record<string, string>> = {
  method: 'http.request.method',
  url: 'url.original',
  route: 'http.route',
  status: 'http.response.status_code',
  bytes: 'http.response.body.bytes',
  remoteAddress: 'client.ip',
  user: 'user.name',
  host: 'url.domain',
  referer: 'http.request.referrer',
  userAgent: 'user_agent.original',
  requestId: 'http.request.id',
};

function ecsRequest(entry: Entry): void {
  const given = entry.fields;
  const facts: Fields = {};
  for (const [key, path] of Object.entries(ECS_REQUEST)) {
    const value = valueAt(given, path);
    if (value !== undefined) facts[key] = value;
  }
  const [duration, reason] = [valueAt(given, 'event.duration'), valueAt(given, 'event.reason')];
  if (typeof duration === 'number') facts.durationMs = duration / 1e6;
  if (reason === 'aborted' || reason === 'upgraded') facts[reason] = true;
  const { event: _event, url: _url, ...rest } = given;
  entry.fields = { ...facts, ...[...Object.values(ECS_REQUEST), 'http.version'].reduce(without, rest) };
  asRequest(entry);
}

function ecs(entry: Entry): void {
  const { fields, error } = entry;
  take(fields, 'ecs.version');
  moveTags(entry);
  moveThread(entry, 'process.thread.name');
  if (isObject(error) && 'stack_trace' in error) {
    const { type, message, stack_trace: stack, ...rest } = error;
    entry.error = { ...ecsError(type, message, stack), ...rest };
  } else if ('error.type' in fields || 'error.message' in fields || 'error.stack_trace' in fields) {
    const [type, message, stack, code] = ['type', 'message', 'stack_trace', 'code'].map((key) =>
      take(fields, `error.${key}`),
    );
    entry.error = { ...(code !== undefined && { code }), ...ecsError(type, message, stack) };
  }
  if (isObject(fields.event) && isTexts(fields.event.type) && fields.event.type.includes('access'))
    ecsRequest(entry);
}

function logstash(entry: Entry): void {
  take(entry.fields, '@version');
  take(entry.fields, 'level_value');
  moveTags(entry);
  moveThread(entry, 'thread_name');
  moveStack(entry, 'stack_trace');
}

function throwable(data: Data | undefined): Data | undefined {
  if (!isObject(data) || typeof data.className !== 'string') return data;
  const { className: type, stepArray, cause, suppressed } = data;
  const message = data.message ?? '';
  const frames = (Array.isArray(stepArray) ? stepArray : []).filter(isObject).map((step) => {
    const { className, methodName, fileName, lineNumber } = step;
    return `\n    at ${className}.${methodName} (${fileName}:${lineNumber})`;
  });
  return {
    type,
    message,
    stack: `${type}${message === '' ? '' : `: ${message}`}${frames.join('')}`,
    ...(cause != null && { cause: throwable(cause)! }),
    ...(Array.isArray(suppressed) && { errors: suppressed.map((member: Data) => throwable(member)!) }),
  };
}

function logback(entry: Entry): void {
  const { nanoseconds: _nanos, sequenceNumber: _number, context: _context, ...given } = entry.fields;
  const {
    mdc,
    kvpList,
    formattedMessage,
    message: _template,
    arguments: args,
    throwable: thrown,
    ...rest
  } = given;
  const fields: Fields = { ...(isObject(mdc) && mdc) };
  for (const pair of Array.isArray(kvpList) ? kvpList.filter(isObject) : []) {
    for (const [key, value] of Object.entries(pair))
      setField(fields, key, typeof value === 'string' ? valueOf(value) : value);
  }
  entry.fields = { ...fields, ...rest };
  moveThread(entry, 'threadName');
  entry.error = throwable(thrown ?? undefined);
  // By default Java's encoder writes only the template and its arguments.
  const unused = Array.isArray(args) && !('message' in given) ? [...(args as Data[])] : [];
  entry.message =
    typeof formattedMessage === 'string'
      ? formattedMessage
      : entry.message?.replaceAll('{}', (slot) => String(unused.length > 0 ? unused.shift() : slot));
}

/** `full_message` is the whole message, and then the error's stack, whose start the error's own fields tell. */
function gelfError(entry: Entry, full: string): void {
  const { fields } = entry;
  const { error_type: type, error_message: message } = fields;
  entry.message = full;
  if (typeof type !== 'string') return;
  const headline = message ? `${type}: ${String(message)}` : type;
  const found = full.indexOf(`\n${headline}`);
  const start = found >= 0 ? found : full.search(/\n.*\n[ \t]+at \S/);
  const error: Fields = start < 0 ? { stack: '' } : { ...errorFromText(full.slice(start + 1)) };
  for (const key of Object.keys(fields))
    if (key.startsWith('error_')) setField(error, key.slice('error_'.length), take(fields, key)!);
  entry.error = error;
  if (start >= 0) entry.message = full.slice(0, start);
}

function gelf(entry: Entry): void {
  const { version: _version, full_message: full, ...given } = entry.fields;
  // The encoder puts an underscore after a name that Graylog keeps for itself.
  const nameOf = (key: string): string => (key === '_id_' ? 'id' : key.replace(/^_/, ''));
  const fields = Object.fromEntries(Object.entries(given).map(([key, value]) => [nameOf(key), value]));
  entry.fields = fields;
  if (typeof fields.logger === 'string') entry.logger = take(fields, 'logger') as string;
  // Syslog's numbers have none for TRACE.
  if (levelOf(fields.level_name)) entry.level = levelOf(take(fields, 'level_name'));
  if (typeof fields.markers === 'string') entry.markers = (take(fields, 'markers') as string).split(', ');
  if (typeof fields.ndc === 'string') entry.ndc = [take(fields, 'ndc') as string];
  if (typeof full === 'string') gelfError(entry, full);
}

/** Completes an entry by the preset that its line was written in, if any. */
export function applyPreset(entry: Entry, line: Fields): void {
  if (line['log.level'] !== undefined) ecs(entry);
  else if (line['@version'] !== undefined) logstash(entry);
  else if (line.loggerName !== undefined && line.nanoseconds !== undefined) logback(entry);
  else if (line.short_message !== undefined) gelf(entry);
  else if (line.severity !== undefined) moveStack(entry, 'stack_trace');
  else moveStack(entry, 'stack');
}
