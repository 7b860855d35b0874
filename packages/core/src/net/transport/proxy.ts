// Tunnels https requests through the proxy that HTTPS_PROXY names. TLS runs from end to end, so the proxy sees only
// the host and the port. Node's own support for these variables begins with 22.21, and this works on every version.
import type { Agent } from 'node:http';
import type { Duplex } from 'node:stream';
import type { ConnectionOptions } from 'node:tls';
import { builtin, environment } from '../../host/builtin.ts';
import { deadline } from '../../host/timer.ts';
import { parseUrl } from '../../option/connection-options.ts';
import { takeCredentials } from './credentials.ts';

/** How long a proxy may take to open a tunnel. */
const TUNNEL_LIMIT_MS = 10_000;

const variable = (name: string): string =>
  (environment(name.toLowerCase()) || environment(name) || '').trim();

const withoutBrackets = (host: string): string => host.replace(/^\[|\]$/g, '');

/** Whether an entry of NO_PROXY covers a URL: `*`, a host with its subdomains, an address or a CIDR range, perhaps with a port. */
function covers(entry: string, url: URL): boolean {
  const { BlockList, isIP } = builtin('net');
  const host = withoutBrackets(url.hostname);
  const [, network = '', bits] = /^(.+)\/(\d{1,3})$/.exec(entry) ?? [];
  const version = isIP(network);
  if (version !== 0) {
    if (isIP(host) !== version || Number(bits) > (version === 4 ? 32 : 128)) return false;
    const family = version === 4 ? 'ipv4' : 'ipv6';
    const range = new BlockList();
    range.addSubnet(network, Number(bits), family);
    return range.check(host, family);
  }
  const [, name = entry, port] = (!isIP(entry) && /^(.+):(\d+)$/.exec(entry)) || [];
  if (port !== undefined && port !== (url.port || '443')) return false;
  const domain = withoutBrackets(name.replace(/^\*?\./, ''));
  return domain === '*' || host === domain || host.endsWith(`.${domain}`);
}

/** The proxy for an https URL, if the environment names one. Throws if the variable holds no proxy's URL. */
export function proxyFor(url: URL): URL | undefined {
  const text = variable('HTTPS_PROXY');
  // The HTTP clients of Bun and Deno read the variables themselves.
  if (url.protocol !== 'https:' || !text || 'Bun' in globalThis || 'Deno' in globalThis) return undefined;
  const exempt = variable('NO_PROXY')
    .toLowerCase()
    .split(/[\s,]+/);
  if (exempt.some((entry) => entry !== '' && covers(entry, url))) return undefined;
  const proxy = parseUrl(text.includes('://') ? text : `http://${text}`);
  if (!proxy) throw new Error('HTTPS_PROXY must be a URL that starts with http:// or https://');
  return proxy;
}

/** Makes an https agent open each of its connections as a tunnel to `target`. */
export function tunnelThrough(agent: Agent, proxyUrl: URL, target: URL): void {
  const proxy = new URL(proxyUrl);
  const { authorization } = takeCredentials(proxy);
  const authority = `${target.hostname}:${target.port || 443}`;
  const headers = { host: authority, ...(authorization && { 'proxy-authorization': authorization }) };
  const http = proxy.protocol === 'https:' ? builtin('https') : builtin('http');

  function createConnection(
    options: ConnectionOptions,
    done: (error: Error | null, socket?: Duplex) => void,
  ): void {
    const servername = builtin('net').isIP(withoutBrackets(proxy.hostname)) ? '' : proxy.hostname;
    const connect = { method: 'CONNECT', path: authority, headers, agent: false, servername };
    const request = http.request(proxy, connect);
    const cancel = deadline(TUNNEL_LIMIT_MS, () => request.destroy(new Error('it opened no tunnel in time')));
    const fail = (text: string): void => done(new Error(`the proxy ${proxy.origin} ${text}`));
    request.on('socket', (socket) => socket.unref()).on('close', cancel);
    request.on('error', (error) => fail(`failed: ${error.message}`));
    request.on('connect', ({ statusCode = 0 }, socket) => {
      cancel();
      if (statusCode < 300) return done(null, builtin('tls').connect({ ...options, socket }));
      socket.destroy();
      fail(`answered ${statusCode}`);
    });
    request.end();
  }
  Object.assign(agent, { createConnection });
}
