// The variables of OpenTelemetry's exporter and SDK specifications.
import type { HttpEndpoint } from '../../net/http/http-appender-base.ts';
import { variable } from '../runtime.ts';

const DEFAULT_ENDPOINT = 'http://localhost:4318';
const HEADER = /^[\w!#$%&'*+.^`|~-]+:[\t -~\x80-\xff]*$/;

type Warn = (text: string) => void;

/** The name of the exporter's variable for logs if that is set, or else of the one for all signals. */
const exporter = (name: string): string =>
  variable(`OTEL_EXPORTER_OTLP_LOGS_${name}`)
    ? `OTEL_EXPORTER_OTLP_LOGS_${name}`
    : `OTEL_EXPORTER_OTLP_${name}`;

/** Decodes each run of %-escapes, and leaves a stray `%` as it is. */
const unescaped = (text: string): string =>
  text.replace(/(%[\da-f]{2})+/gi, (run) =>
    new TextDecoder().decode(Uint8Array.from(run.slice(1).split('%'), (byte) => parseInt(byte, 16))),
  );

/** The entries of a variable that holds a list such as `a=1,b=x%20y`. */
function entriesOf(name: string, warn: Warn): [string, string][] {
  return (variable(name)?.split(',') ?? []).flatMap((entry): [string, string][] => {
    const [, key, value] = /^\s*([^=\s][^=]*?)\s*=(.*)$/s.exec(entry) ?? [];
    if (key !== undefined) return [[unescaped(key), unescaped(value!.trim())]];
    if (entry.trim() !== '') warn(`an entry of ${name} is not of the form key=value, and is ignored`);
    return [];
  });
}

function integerOf(name: string, least: number, warn: Warn): number | undefined {
  const text = variable(name);
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  return void warn(`${name} must be a whole number from ${least} on, and is ignored`);
}

function choiceOf<T extends string>(name: string, words: readonly T[], warn: Warn): T | undefined {
  const text = variable(name)?.toLowerCase();
  if (text === undefined || words.includes(text as T)) return text as T | undefined;
  return void warn(`${name} must be ${words.join(' or ')}, and is ignored`);
}

/** Where logs go when no `url` is given. Throws if the variable holds no URL. */
export function environmentUrl(): string {
  const name = exporter('ENDPOINT');
  const text = variable(name) ?? DEFAULT_ENDPOINT;
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text))
    throw new Error(`${name} must start with http:// or https://`);
  const url = new URL(text);
  if (!name.includes('LOGS')) url.pathname = `${url.pathname.replace(/\/$/, '')}/v1/logs`;
  return url.href;
}

/** The protocol when no `protocol` is given. */
export function environmentProtocol(warn: Warn): 'http/json' | 'http/protobuf' {
  const name = exporter('PROTOCOL');
  if (variable(name)?.toLowerCase() !== 'grpc')
    return choiceOf(name, ['http/json', 'http/protobuf'], warn) ?? 'http/json';
  warn(`${name} is grpc, but logs are sent as http/json, which collectors take on port 4318`);
  return 'http/json';
}

/** An attribute limit: the one for log records, or else the general one. */
export const environmentLimit = (limit: 'COUNT' | 'VALUE_LENGTH', warn: Warn): number | undefined =>
  integerOf(`OTEL_LOGRECORD_ATTRIBUTE_${limit}_LIMIT`, 0, warn) ??
  integerOf(`OTEL_ATTRIBUTE_${limit}_LIMIT`, 0, warn);

export function environmentResource(warn: Warn): Record<string, string> {
  const service = variable('OTEL_SERVICE_NAME');
  const attributes = Object.fromEntries(entriesOf('OTEL_RESOURCE_ATTRIBUTES', warn));
  return { ...attributes, ...(service && { 'service.name': service }) };
}

export function environmentHeaders(warn: Warn): Record<string, string> {
  const name = exporter('HEADERS');
  const valid = entriesOf(name, warn).filter(([key, value]) => {
    const isValid = !key.includes(':') && HEADER.test(`${key}:${value}`);
    if (!isValid) warn(`a header in ${name} is not valid, and is ignored`);
    return isValid;
  });
  return Object.fromEntries(valid);
}

/** What the variables say about the options that every HTTP appender has. */
export function environmentDefaults(warn: Warn): HttpEndpoint['defaults'] {
  const [ca, cert, key] = ['CERTIFICATE', 'CLIENT_CERTIFICATE', 'CLIENT_KEY'].map((name) =>
    variable(exporter(name)),
  );
  return {
    compression: choiceOf(exporter('COMPRESSION'), ['gzip', 'none'], warn) ?? 'gzip',
    timeout: integerOf(exporter('TIMEOUT'), 0, warn),
    batchSize: integerOf('OTEL_BLRP_MAX_EXPORT_BATCH_SIZE', 1, warn),
    batchDelay: integerOf('OTEL_BLRP_SCHEDULE_DELAY', 0, warn),
    tls: { ca: ca ? [ca] : undefined, cert, key },
  };
}
