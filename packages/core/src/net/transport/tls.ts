import { builtin } from '../../host/builtin.ts';
import { resolvePath } from '../../host/disk.ts';
import type { TlsSettings } from '../../option/connection-options.ts';

export {
  secretOption,
  tlsOption,
  type TlsOptions,
  type TlsSettings,
} from '../../option/connection-options.ts';

function readPem(source: string | Uint8Array | undefined, name: string): string | undefined {
  if (typeof source !== 'string') return source && new TextDecoder().decode(source);
  if (source.includes('-----BEGIN')) return source;
  try {
    return builtin('fs').readFileSync(resolvePath(source), 'utf8');
  } catch (error) {
    // What is no path may be a key that has lost its first line.
    if (source.length < 200 && !source.includes('\n')) throw error;
  }
  throw new Error(`"${name}" is neither PEM text nor a file that can be read`);
}

/** What Node's TLS functions take. */
export interface TlsMaterial {
  readonly ca?: string[];
  readonly cert?: string;
  readonly key?: string;
  readonly passphrase?: string;
  readonly servername?: string;
  readonly rejectUnauthorized: true;
}

/** Reads the files that the settings name. Call it for each connection, so that renewed certificates are used. */
export function loadTls({ ca, cert, key, passphrase, servername }: Partial<TlsSettings>): TlsMaterial {
  return {
    ...(ca?.length && { ca: ca.map((one) => readPem(one, 'ca')!) }),
    ...(cert && { cert: readPem(cert, 'cert') }),
    ...(key && { key: readPem(key, 'key'), passphrase }),
    ...(servername && { servername }),
    rejectUnauthorized: true,
  };
}

/** Whether a host name or address is this machine's loopback. */
export const isLoopback = (host: string): boolean =>
  /^(localhost|(::ffff:)?127(\.\d{1,3}){3}|\[?::1\]?)$/i.test(host);
