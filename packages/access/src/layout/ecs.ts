import type { AccessEvent } from '../event/access-event.ts';

/** The top-level names that the ECS form uses itself. */
export const ECS_NAMES =
  '@timestamp log.level log message ecs.version ecs event http url client server user user_agent trace span error attributes'.split(
    ' ',
  );

const filled = (object: object): object | undefined =>
  Object.values(object).some((value) => value !== undefined) ? object : undefined;

/** What a layout's options add to an event. */
export interface Extras {
  readonly requestHeaders: object | undefined;
  readonly responseHeaders: object | undefined;
  readonly attributes: object | undefined;
  readonly requestContent: string | undefined;
  readonly responseContent: string | undefined;
}

/** An event in the Elastic Common Schema, without its MDC. Its values have their secrets hidden already. */
export function toEcs(event: AccessEvent, extras: Extras): object {
  const { status = 0, outcome, errorData: error, mdc } = event;
  return {
    '@timestamp': new Date(event.timestamp).toISOString(),
    'log.level': status >= 500 ? 'error' : status >= 400 || event.aborted ? 'warn' : 'info',
    message: event.message,
    'ecs.version': '8.11.0',
    event: {
      kind: 'event',
      category: ['web'],
      type: ['access'],
      outcome:
        outcome === 'arrived' || outcome === 'open'
          ? 'unknown'
          : status >= 400 || event.aborted
            ? 'failure'
            : 'success',
      reason: outcome === 'completed' ? undefined : outcome,
      duration: Math.round(event.duration * 1e6),
    },
    http: {
      version: event.protocol.slice('HTTP/'.length),
      route: event.route,
      request: {
        id: mdc.requestId,
        method: event.method,
        referrer: event.requestHeader('referer'),
        headers: extras.requestHeaders,
        body: filled({ content: extras.requestContent }),
      },
      response: {
        status_code: event.status,
        headers: extras.responseHeaders,
        body: { bytes: event.bytes, content: extras.responseContent },
      },
    },
    url: {
      original: event.url,
      path: event.path,
      query: event.query.slice(1) || undefined,
      domain: event.serverName,
    },
    client: filled({ ip: event.remoteAddress }),
    server: filled({ ip: event.localAddress, port: event.localPort }),
    user: filled({ name: event.user }),
    user_agent: filled({ original: event.requestHeader('user-agent') }),
    trace: filled({ id: event.span?.traceId ?? mdc.traceId }),
    span: filled({ id: event.span?.spanId }),
    error: error && { type: error.type, message: error.message, stack_trace: error.stack },
    attributes: extras.attributes,
  };
}
