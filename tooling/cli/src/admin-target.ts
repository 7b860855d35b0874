import { UsageError } from './command.ts';
import type { AdminTarget } from './sources/admin-client.ts';

/** The admin console that the flags or the environment name. */
export function readTarget(flags: { url?: string; token?: string }): AdminTarget {
  const address = flags.url ?? process.env.LOGBACK_ADMIN_URL;
  if (!address) throw new UsageError('give the address of the admin console, by --url or LOGBACK_ADMIN_URL');
  const full = /^\d+$/.test(address) ? `http://127.0.0.1:${address}` : address;
  const url = /^https?:\/\//i.test(full) && URL.canParse(full) ? new URL(full) : undefined;
  if (!url) throw new UsageError('the address must be a port, or a URL that starts with http:// or https://');
  const token =
    flags.token ?? new URLSearchParams(url.hash.slice(1)).get('token') ?? process.env.LOGBACK_ADMIN_TOKEN;
  if (!token) throw new UsageError("give the console's token, by LOGBACK_ADMIN_TOKEN or --token");
  if (!/^[!-~]+$/.test(token.trim())) throw new UsageError('a token is printable ASCII with no space');
  return { base: new URL(url.origin + url.pathname.replace(/\/?$/, '/')), token: token.trim() };
}
