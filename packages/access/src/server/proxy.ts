import { builtin, Option, option, suggest } from '@logback-ts/core/internal';
import { headerText } from '../event/headers.ts';
import type { ExchangeRecord, HeaderMap } from '../event/record.ts';
import { attempt } from '../event/snapshot.ts';
import { plainAddress } from './address.ts';

const MAX_REMEMBERED = 1024;

const NAMED: Readonly<Record<string, readonly string[]>> = {
  loopback: ['127.0.0.0/8', '::1'],
  private: ['10.0.0.0/8', '172.16.0.0/12', '192.168.0.0/16', 'fc00::/7'],
  all: ['0.0.0.0/0', '::/0', 'unix'],
  unix: ['unix'],
  framework: ['framework'],
};

const familyOf = (address: string): 'ipv4' | 'ipv6' | undefined =>
  ([undefined, 'ipv4', 'ipv6'] as const)[Math.max(builtin('net').isIP(address) / 2 - 1, 0)];

function parseRange(range: string): { address: string; bits: number; family: 'ipv4' | 'ipv6' } | undefined {
  const [, address = '', prefix] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(range) ?? [];
  const family = familyOf(address);
  const all = family === 'ipv4' ? 32 : 128;
  const bits = prefix === undefined ? all : Number(prefix);
  return family && bits <= all ? { address, bits, family } : undefined;
}

const ranges = option.list(
  new Option<string | boolean, string[]>(
    'The proxies whose X-Forwarded-For or Forwarded is believed: addresses, ranges such as 10.0.0.0/8, or loopback, private, unix and all. With framework, the setting of Express, Fastify or Koa decides.',
    { type: ['string', 'boolean'] },
    (site) =>
      String(site.expanded())
        .split(',')
        .map((entry) => entry.trim().toLowerCase())
        .flatMap((entry) => {
          if (entry === 'false' || entry === '') return [];
          if (entry === 'true') return NAMED.all!;
          if (Object.hasOwn(NAMED, entry)) return NAMED[entry]!;
          if (parseRange(entry)) return [entry];
          const what = `an address, a range such as 10.0.0.0/8, or one of ${Object.keys(NAMED).join(', ')}`;
          return site.expected(what, entry, suggest(entry, Object.keys(NAMED))) ?? [];
        }),
  ),
);

/** The `trustProxy` option. */
export const trustProxyOption = new Option<string | boolean | readonly string[], string[]>(
  ranges.doc,
  ranges.schema,
  (site) => {
    const trusted = ranges.read(site)?.flat();
    if (trusted && trusted.length > 1 && trusted.includes('framework'))
      site.error(
        '"framework" leaves the proxies to the framework, and cannot be combined with other entries',
      );
    return trusted;
  },
);

/** The `proxyHeader` option. */
export const proxyHeaderOption = option.choice(
  'The header in which trusted proxies name the client. Without this key it is X-Forwarded-For, or Forwarded if that is absent.',
  ['X-Forwarded-For', 'Forwarded'],
);

type ProxyHeader = NonNullable<typeof proxyHeaderOption.input>;

/** The `for` parameter of one element of RFC 7239's header, without its quotes. */
const forOf = (element: string): string => /(?:^|;)\s*for="?([^";]*)/i.exec(element)?.[1] ?? '';

/**
 * The hops that a request's proxy header lists, nearest last. The text is cut at every comma, also inside quotes, so
 * that a quote from the client cannot swallow what a proxy has appended.
 */
function hopsOf(headers: HeaderMap, name: ProxyHeader | undefined): string[] | undefined {
  const listed = name === 'Forwarded' ? undefined : headerText(headers, 'x-forwarded-for');
  if (listed !== undefined || name === 'X-Forwarded-For') return listed?.split(',');
  return headerText(headers, 'forwarded')?.split(',').map(forOf);
}

/** The address in a hop, which may have a port; nothing if it is no address. */
function forwardedAddress(entry: string): string | undefined {
  const [, bracketed, withPort] = /^\[(.*)\](?::[\w.-]+)?$|^([\d.]+):[\w.-]+$/.exec(entry) ?? [];
  const address = bracketed ?? withPort ?? entry;
  return familyOf(address) && plainAddress(address);
}

/** The address that the framework gives, which with a lax setting is any text that the client sent. */
function clientByFramework({ application, endpoints }: ExchangeRecord): string | undefined {
  const given = attempt(() => application.clientAddress());
  return (typeof given === 'string' ? forwardedAddress(given) : undefined) ?? endpoints.remoteAddress;
}

/** Finds the client behind trusted proxies: the right-most address that is not itself trusted. */
export function clientFinder(
  trusted: readonly string[],
  header?: ProxyHeader,
): (record: ExchangeRecord) => string | undefined {
  if (trusted.length === 0) return (record) => record.endpoints.remoteAddress;
  if (trusted.includes('framework')) return clientByFramework;
  const list = new (builtin('net').BlockList)();
  for (const range of trusted.map(parseRange))
    if (range) list.addSubnet(range.address, range.bits, range.family);
  const trustsUnix = trusted.includes('unix');

  // A check crosses into native code and allocates, and the same few proxies come by all the time.
  const remembered = new Map<string, boolean>();
  const isTrusted = (address: string): boolean => {
    let answer = remembered.get(address);
    if (answer !== undefined) return answer;
    if (remembered.size >= MAX_REMEMBERED) remembered.clear();
    remembered.set(address, (answer = list.check(address, address.includes(':') ? 'ipv6' : 'ipv4')));
    return answer;
  };

  return ({ endpoints, requestHeaders }) => {
    let client = endpoints.remoteAddress;
    const hops = hopsOf(requestHeaders, header);
    if (hops === undefined || !(client === undefined ? trustsUnix : isTrusted(client))) return client;
    for (const entry of hops.reverse()) {
      const address = forwardedAddress(entry.trim());
      if (address === undefined) break;
      client = address;
      if (!isTrusted(address)) break;
    }
    return client;
  };
}
