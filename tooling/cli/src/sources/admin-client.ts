import { sanitize } from '@logback-ts/classic/internal';

const TIMEOUT_MS = 10_000;

/** The address and the token of an admin console. */
export interface AdminTarget {
  readonly base: URL;
  readonly token: string;
}

/** The console could not be reached. It may be back later. */
export class Unreachable extends Error {}

/** Sends a request, and returns the response as soon as its headers have come. Its body has no time limit if it `streams`. */
export async function requestAdmin(
  { base, token }: AdminTarget,
  path: string,
  { body, streams }: { body?: object | undefined; streams?: boolean } = {},
): Promise<Response> {
  const limit = new AbortController();
  const timer = setTimeout(() => limit.abort(new Error('it did not answer in time')), TIMEOUT_MS).unref();
  let response: Response;
  try {
    response = await fetch(new URL(`api/${path}`, base), {
      method: body ? 'PUT' : 'GET',
      headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
      body: body && JSON.stringify(body),
      redirect: 'manual',
      signal: limit.signal,
    });
  } catch (error) {
    const { message } = ((error as Error).cause ?? error) as Error;
    throw new Unreachable(`could not reach the admin console at ${base.href}: ${message}`, { cause: error });
  }
  if (streams && response.ok) clearTimeout(timer);
  if (response.status === 401) throw new Error('the admin console refused the token');
  return response;
}

/** The JSON of a response, if it is what `read` expects. Otherwise it throws what the console said. */
export async function readAnswer<T>(
  { base }: AdminTarget,
  response: Response,
  read: (answer: Record<string, unknown>) => T | undefined,
): Promise<T> {
  const answer = Object(await response.json().catch(() => ({}))) as Record<string, unknown>;
  const value = response.ok ? read(answer) : undefined;
  if (value !== undefined) return value;
  // A proxy in front of an application that is restarting answers with one of these.
  const Failure = response.status >= 502 && response.status <= 504 ? Unreachable : Error;
  if (typeof answer.error === 'string') throw new Failure(sanitize(answer.error));
  throw new Failure(`${base.href} answered ${response.status}, and not as an admin console does`);
}
