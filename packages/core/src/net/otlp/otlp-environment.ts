// The variables of OpenTelemetry's exporter and SDK specifications. An empty one counts as unset.
import { environment } from '../../host/builtin.ts';
import { unescapePercent } from '../transport/http-client.ts';
import { isHeader, parseUrl } from '../transport/http-options.ts';
import type { TlsSettings } from '../transport/tls.ts';

const DEFAULT_ENDPOINT = 'http://localhost:4318';

const variable = (name: string): string | undefined => environment(`OTEL_${name}`)?.trim() || undefined;

/** The setting for logs, or else the one for all signals. */
const exporter = (name: string): string | undefined =>
  variable(`EXPORTER_OTLP_LOGS_${name}`) ?? variable(`EXPORTER_OTLP_${name}`);

/** The entries of a list such as `a=1,b=x%20y`. */
function entriesOf(list: string | undefined, what: string, warn: (text: string) => void): [string, string][] {
  return (list?.split(',') ?? []).flatMap((entry): [string, string][] => {
    const [, key, value] = /^\s*([^=\s][^=]*?)\s*=(.*)$/s.exec(entry) ?? [];
    if (key !== undefined) return [[unescapePercent(key), unescapePercent(value!.trim())]];
    if (entry.trim() !== '') warn(`an entry of ${what} is not of the form key=value, and is ignored`);
    return [];
  });
}

/** Where logs go when no `url` is given. Throws if the variable holds no URL. */
export function environmentUrl(): string {
  const own = variable('EXPORTER_OTLP_LOGS_ENDPOINT');
  const url = parseUrl(own ?? variable('EXPORTER_OTLP_ENDPOINT') ?? DEFAULT_ENDPOINT);
  if (!url)
    throw new Error(`OTEL_EXPORTER_OTLP_${own ? 'LOGS_' : ''}ENDPOINT must start with http:// or https://`);
  if (!own) url.pathname = `${url.pathname.replace(/\/$/, '')}/v1/logs`;
  return url.href;
}

/** What the environment says about the exporter. */
export interface OtlpEnvironment {
  readonly headers: [string, string][];
  readonly resource: Record<string, string>;
  readonly compression: string | undefined;
  readonly timeout: number | undefined;
  readonly batchSize: number | undefined;
  readonly batchDelay: number | undefined;
  readonly tls: Partial<TlsSettings>;
}

export function readEnvironment(warn: (text: string) => void): OtlpEnvironment {
  const headers = entriesOf(exporter('HEADERS'), 'OTEL_EXPORTER_OTLP_HEADERS', warn).filter(
    ([name, value]) => {
      if (!isHeader(name, value)) warn('a header in OTEL_EXPORTER_OTLP_HEADERS is not valid, and is ignored');
      return isHeader(name, value);
    },
  );
  const attributes = entriesOf(variable('RESOURCE_ATTRIBUTES'), 'OTEL_RESOURCE_ATTRIBUTES', warn);
  const [service, ca] = [variable('SERVICE_NAME'), exporter('CERTIFICATE')];
  const integer = (name: string, least: number, text = variable(name)): number | undefined => {
    if (text === undefined) return undefined;
    if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
    return void warn(`OTEL_${name} must be a whole number from ${least} on, and is ignored`);
  };
  const compression = exporter('COMPRESSION')?.toLowerCase();
  const isKnown = compression === undefined || ['gzip', 'none'].includes(compression);
  if (!isKnown) warn('OTEL_EXPORTER_OTLP_COMPRESSION must be gzip or none, and is ignored');
  if (exporter('PROTOCOL')?.toLowerCase() === 'grpc') {
    warn(
      'OTEL_EXPORTER_OTLP_PROTOCOL is grpc, but logs are sent as http/json, which collectors take on port 4318',
    );
  }
  return {
    headers,
    resource: { ...Object.fromEntries(attributes), ...(service && { 'service.name': service }) },
    compression: isKnown ? compression : undefined,
    timeout: integer('EXPORTER_OTLP_TIMEOUT', 0, exporter('TIMEOUT')),
    batchSize: integer('BLRP_MAX_EXPORT_BATCH_SIZE', 1),
    batchDelay: integer('BLRP_SCHEDULE_DELAY', 0),
    tls: { ca: ca ? [ca] : undefined, cert: exporter('CLIENT_CERTIFICATE'), key: exporter('CLIENT_KEY') },
  };
}
