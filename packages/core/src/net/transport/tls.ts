import { builtin } from '../../host/builtin.ts';
import { resolvePath } from '../../host/disk.ts';
import { Option, type OptionsOf, type SettingsOf } from '../../option/declaration.ts';
import { option } from '../../option/option.ts';
import { isPlainObject } from '../../option/read-options.ts';

type Pem = string | Uint8Array;

/** An option whose value no message shows. */
export const secretOption = (doc: string): Option<string, string> =>
  new Option(doc, { type: 'string' }, (site) => {
    const value = site.expanded();
    return typeof value === 'string' || typeof value === 'number'
      ? String(value)
      : site.error(`"${site.key}" must be a text`);
  });

const pemOption = (what: string): Option<Pem, Pem> => {
  const text = secretOption(`${what}: the path of a PEM file, or the PEM text.`);
  return new Option(text.doc, text.schema, (site) =>
    ArrayBuffer.isView(site.value) ? (site.value as Uint8Array) : text.read(site),
  );
};

const tlsOptions = {
  ca: option.list(pemOption("The authorities to trust in place of the system's")),
  cert: pemOption('Our own certificate'),
  key: pemOption('Its private key'),
  passphrase: secretOption('The passphrase of the key.'),
  servername: option.string("The name that the peer's certificate must have, if that is not the host."),
};

/** The certificates of a TLS connection. The peer is always verified. */
export type TlsOptions = OptionsOf<typeof tlsOptions>;
export type TlsSettings = SettingsOf<typeof tlsOptions>;

/** An option that is `true`, `false` or the certificates to use. */
export function tlsOption(doc: string): Option<boolean | TlsOptions, TlsSettings | false> {
  const [flag, full] = [option.boolean(doc), option.object(doc, tlsOptions)];
  return new Option(doc, { anyOf: [flag.schema, full.schema] }, (site) => {
    // A value that cannot be read must never mean a connection in the clear.
    if (!isPlainObject(site.value)) return flag.read(site) !== false && full.read(site.with({}));
    const settings = full.read(site);
    if (!settings?.cert !== !settings?.key) site.error('"cert" and "key" must be given together');
    return settings;
  });
}

function readPem(source: Pem | undefined, name: string): string | undefined {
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
