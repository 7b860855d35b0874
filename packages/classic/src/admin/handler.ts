import type { IncomingMessage, ServerResponse } from 'node:http';
import { suggest } from '@logback-ts/core/internal';
import { getContext } from '../context/default-context.ts';
import type { LoggerContext } from '../context/logger-context.ts';
import { audit } from './audit.ts';
import { contextRoutes } from './context-routes.ts';
import { addFacadeLoggers } from './facade-loggers.ts';
import { newToken, siteCheck, tokenCheck } from './guard.ts';
import { checkLength, HttpError, sendJson } from './http.ts';
import { LiveLogs } from './live-logs.ts';
import { loggerRoutes } from './logger-routes.ts';
import { outputRoutes } from './output-routes.ts';
import { sendPage } from './page.ts';
import type { Routes } from './route.ts';
import { apiPath, findAction, findRoute } from './router.ts';

/** The options of the admin console. */
export interface AdminOptions {
  /** What API requests send as `Authorization: Bearer`. By default a random one is made. */
  readonly token?: string | undefined;
  /** Lets in a request that lacks the token, such as one with an operator's session, by returning `true`. */
  authorize?(request: IncomingMessage): boolean | Promise<boolean>;
  /** The names under which the console is reached, besides loopback and the address that it listens on. */
  readonly allowedHosts?: readonly string[];
  /** The context to manage. By default the one behind the facade. */
  readonly context?: LoggerContext;
}

/** Answers the requests for the console's page and API. It serves as a request listener and as middleware. */
export interface AdminHandler {
  (request: IncomingMessage, response: ServerResponse): void;
  /** The token that was given or made. */
  readonly token: string;
  /** Ends the live streams and stops collecting events. Later requests get 503. */
  close(): void;
}

const OPTIONS = ['token', 'authorize', 'allowedHosts', 'context'];

function checkOptions(options: AdminOptions, known: readonly string[]): void {
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown)
    throw new TypeError(`unknown option "${unknown}" of the admin console${suggest(unknown, known)}`);
  if (options.authorize !== undefined && typeof options.authorize !== 'function')
    throw new TypeError('"authorize" must be a function');
}

/** The console's handler. One that owns its server takes that server's options too, and has its page at `/` alone. */
export function createHandler(options: AdminOptions, ownsServer: boolean): AdminHandler {
  checkOptions(options, ownsServer ? [...OPTIONS, 'port', 'host'] : OPTIONS);
  const { token = newToken(), allowedHosts = [], context = getContext() } = options;
  const hasToken = tokenCheck(token);
  const checkSite = siteCheck(allowedHosts);
  const live = new LiveLogs(context);
  const routes: Routes = { ...loggerRoutes, ...live.routes, ...outputRoutes, ...contextRoutes };
  let closed = false;

  async function isAuthorized(request: IncomingMessage): Promise<boolean> {
    try {
      return hasToken(request) || (await options.authorize?.(request)) === true;
    } catch (error) {
      context.status.add('ERROR', 'admin console', '"authorize" threw, so the request was refused', error);
      return false;
    }
  }

  function isForPage({ method, headers }: IncomingMessage, path: string): boolean {
    if (method !== 'GET' && method !== 'HEAD') return false;
    if (ownsServer) return /^\/+$/.test(path);
    const below = apiPath(path);
    // The mount itself may be below an /api/ of the application.
    return below === undefined || (!findRoute(routes, below) && !!headers.accept?.includes('text/html'));
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    checkSite(request);
    const [, path = '', search] = /^([^?]*)(.*)$/s.exec(request.url ?? '')!;
    if (!closed && isForPage(request, path)) return sendPage(response);
    const below = apiPath(path);
    const admitted = below !== undefined && (await isAuthorized(request));
    if (closed) throw new HttpError(503, 'the admin console is closed');
    if (below === undefined) throw new HttpError(404, 'the API is below /api/');
    if (!admitted)
      throw new HttpError(401, 'this needs the console\'s token, as "Authorization: Bearer TOKEN"', {
        'www-authenticate': 'Bearer',
      });
    checkLength(request);
    const { action, name } = findAction(routes, request.method ?? '', below);
    if (!options.context && below.startsWith('loggers')) addFacadeLoggers(context);
    const client = request.socket.remoteAddress;
    const record = (change: string): void => audit(context, change, client);
    const result = await action({
      context,
      request,
      response,
      name,
      query: new URLSearchParams(search),
      record,
    });
    if (result) sendJson(response, 200, result);
  }

  function refuse(response: ServerResponse, error: unknown): void {
    const isRefusal = error instanceof HttpError;
    if (!isRefusal) context.status.add('ERROR', 'admin console', 'could not answer a request', error);
    if (response.headersSent) return void response.destroy();
    const { status, message, headers } = isRefusal
      ? error
      : new HttpError(500, 'the request failed; the status messages say why');
    sendJson(response, status, { error: message }, headers);
  }

  const handler = (request: IncomingMessage, response: ServerResponse): void =>
    void answer(request, response).catch((error: unknown) => refuse(response, error));
  const close = (): void => {
    closed = true;
    live.close();
  };
  // Not enumerable, so that logging the handler does not print the token.
  return Object.defineProperty(Object.assign(handler, { close }), 'token', { value: token }) as AdminHandler;
}

/** The admin console, to mount under any path of a server of your own. It collects recent events from now on. */
export const adminHandler = (options: AdminOptions = {}): AdminHandler => createHandler(options, false);
