import type { Application } from '../event/record.ts';

/** An object of a framework, whose properties are read without depending on its types. */
type Loose = Readonly<Record<string, unknown>>;

const loose = (value: unknown): Loose => (value ?? {}) as Loose;

const own = (holder: unknown, name: string): unknown =>
  Object.hasOwn(loose(holder), name) ? loose(holder)[name] : undefined;

/** For a request that no framework has seen. */
export const NO_APPLICATION: Application = {
  route: () => undefined,
  user: () => undefined,
  sessionId: () => undefined,
  clientAddress: () => undefined,
  body: () => undefined,
  attribute: () => undefined,
  attributeNames: () => [],
};

/** The conventions that frameworks share: a request that middleware adds to, and an object for per-request values. */
abstract class Conventions implements Application {
  protected readonly request: Loose;

  constructor(request: object) {
    this.request = request as Loose;
  }

  /** The framework's place for the values of one request. */
  protected abstract get locals(): unknown;

  abstract route(): unknown;

  user(): unknown {
    return this.request.user ?? own(this.locals, 'user');
  }

  sessionId(): unknown {
    const { sessionID, session } = this.request;
    return sessionID ?? loose(session).sessionId ?? loose(session).externalKey ?? loose(session).id;
  }

  clientAddress(): unknown {
    return this.request.ip;
  }

  body(): unknown {
    return this.request.body;
  }

  attribute(name: string): unknown {
    // The raw request holds headers and URLs under names that say nothing of their secrets.
    return own(this.locals, name) ?? (UNSAFE.test(name) ? undefined : own(this.request, name));
  }

  attributeNames(): string[] {
    return [...Object.keys(loose(this.locals)), ...Object.keys(this.request)];
  }
}

const UNSAFE = /^(?:_.*|raw.*|url|originalUrl|req|res|socket|client)$/;

const segments = (path: string): string[] => path.split('/').filter(Boolean);

/** Node's own request and response, as Express and Connect extend them. */
export class NodeApplication extends Conventions {
  readonly #response: Loose;

  constructor(request: object, response: object) {
    super(request);
    this.#response = response as Loose;
  }

  protected get locals(): unknown {
    return this.#response.locals;
  }

  route(): unknown {
    const { route, baseUrl = '', url } = this.request;
    const { path } = loose(route);
    if (path === undefined) return undefined;
    // An error that leaves a router moves the router's prefix from `baseUrl` back into `url`.
    const isFixed = typeof path === 'string' && !/[*{?(]/.test(path);
    const rest = segments(String(url).split('?')[0]!);
    const left = isFixed ? rest.slice(0, Math.max(rest.length - segments(path).length, 0)) : [];
    const prefix = [baseUrl, ...left].join('/');
    return prefix !== '' && path === '/' ? prefix : prefix + String(path);
  }
}

/** Fastify's request. */
export class FastifyApplication extends Conventions {
  protected get locals(): unknown {
    return this.request.locals;
  }

  route(): unknown {
    return loose(this.request.routeOptions).url;
  }
}

/** Koa's context. */
export class KoaApplication extends Conventions {
  protected get locals(): unknown {
    return this.request.state;
  }

  route(): unknown {
    return this.request._matchedRoute;
  }

  override body(): unknown {
    return loose(this.request.request).body;
  }
}

/** Hono's context. */
export class HonoApplication extends Conventions {
  /** The body that the application has read: parsed, or as JSON text. */
  parsed: unknown;

  protected get locals(): unknown {
    return this.request.var;
  }

  route(): unknown {
    // With no route, the path is that of the last middleware.
    const { routePath } = loose(this.request.req);
    return routePath === '/*' ? undefined : routePath;
  }

  override body(): unknown {
    return typeof this.parsed === 'string' ? (this.parsed = JSON.parse(this.parsed)) : this.parsed;
  }

  override attribute(name: string): unknown {
    return own(this.locals, name);
  }
}
