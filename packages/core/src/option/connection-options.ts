// The options that say where and how to connect. No problem that they report shows the value.
import { basicOptions } from './basic-options.ts';
import { type Declarations, Option, type OptionsOf, type SettingsOf } from './declaration.ts';
import { isPlainObject } from './read-options.ts';

/** The schema of every secret. `secretsIn` recognises a secret option by this very object. */
const SECRET = { type: 'string' };

/** A password or a token. */
export const secretOption = (doc: string): Option<string, string> =>
  new Option(doc, SECRET, (site) => {
    const value = site.expanded();
    return typeof value === 'string' || typeof value === 'number'
      ? String(value)
      : site.error(`"${site.key}" must be a text`);
  });

/** The parts of an option's schema that lead to other options. */
interface Shape {
  readonly anyOf?: readonly Shape[];
  readonly items?: Shape;
  readonly additionalProperties?: Shape;
  readonly options?: Declarations;
}

/** The values of all secret options in a setting, at any depth. */
export function secretsIn(shape: Shape, setting: unknown): string[] {
  if (shape === (SECRET as Shape)) return typeof setting === 'string' ? [setting] : [];
  if (shape.anyOf) return shape.anyOf.flatMap((choice) => secretsIn(choice, setting));
  if (typeof setting !== 'object' || setting === null) return [];
  return Object.entries(setting).flatMap(([key, value]) => {
    const inner = shape.options?.[key]?.schema ?? shape.items ?? shape.additionalProperties;
    return inner ? secretsIn(inner, value) : [];
  });
}

/** An absolute http or https URL, or in a page a relative one. */
export function parseUrl(text: string): URL | undefined {
  try {
    const url = new URL(text.trim(), (globalThis as { location?: { href: string } }).location?.href);
    return /^https?:$/.test(url.protocol) ? url : undefined;
  } catch {
    return undefined;
  }
}

/** A URL, which no message shows, since it may hold a password or a token. */
export const urlOption = (doc: string): Option<string | URL, string> =>
  new Option(doc, { type: 'string' }, (site) => {
    const value = site.expanded();
    const url = typeof value === 'string' || value instanceof URL ? parseUrl(String(value)) : undefined;
    return url?.href ?? site.error(`"${site.key}" must be a URL that starts with http:// or https://`);
  });

const pemOption = (what: string): Option<string | Uint8Array, string | Uint8Array> => {
  const text = secretOption(`${what}: the path of a PEM file, or the PEM text.`);
  return new Option(text.doc, { type: 'string' }, (site) =>
    ArrayBuffer.isView(site.value) ? (site.value as Uint8Array) : text.read(site),
  );
};

const tlsOptions = {
  ca: basicOptions.list(pemOption("The authorities to trust in place of the system's")),
  cert: pemOption('Our own certificate'),
  key: pemOption('Its private key'),
  passphrase: secretOption('The passphrase of the key.'),
  servername: basicOptions.string("The name that the peer's certificate must have, if that is not the host."),
};

/** The certificates of a TLS connection. The peer is always verified. */
export type TlsOptions = OptionsOf<typeof tlsOptions>;

/** The certificates that a `tls` option has read. */
export type TlsSettings = SettingsOf<typeof tlsOptions>;

/** An option that is `true`, `false` or the certificates to use. */
export function tlsOption(doc: string): Option<boolean | TlsOptions, TlsSettings | false> {
  const [flag, full] = [basicOptions.boolean(doc), basicOptions.object(doc, tlsOptions)];
  return new Option(doc, { anyOf: [flag.schema, full.schema] }, (site) => {
    // A value that cannot be read must never mean a connection in the clear.
    if (!isPlainObject(site.value)) return flag.read(site) !== false && full.read(site.with({}));
    const settings = full.read(site);
    if (!settings?.cert !== !settings?.key) site.error('"cert" and "key" must be given together');
    return settings;
  });
}
