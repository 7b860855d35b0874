import { createLink, Logger } from './logger.ts';
import { host, shared } from './state.ts';

/** What names a logger: a dotted name, a class, or a module's `import.meta`. */
export type LoggerSource = string | { readonly name: string } | { readonly url: string };

/** `@acme/shop/src/cart.js` becomes `acme.shop.src.cart`. */
const dotted = (path: string): string => path.replace(/^[@/]|\.\w+$/g, '').replace(/[/\\]/g, '.');

function nameOf(source: LoggerSource | undefined): string {
  if (typeof source === 'string') return source;
  const { url, name } = (source ?? {}) as { url?: string; name?: string };
  if (typeof source === 'function' || !url) return name ?? '';
  return dotted(host.nameModule?.(url) ?? url.replace(/^.*\/|[?#].*/g, ''));
}

/**
 * Returns the logger for a name, and the same logger each time. Dots make a tree: `shop.cart` takes its level and
 * appenders from `shop`. It is safe to call at the top of a module, before logging is configured. A logger is never
 * freed, so keep ids out of its name.
 *
 * @example
 * ```ts
 * import { getLogger } from '@logback-ts/slf4ts-api';
 *
 * const log = getLogger('shop.cart'); // or getLogger(import.meta), or getLogger(SomeClass)
 * log.info('Added {} to the cart', 'rope');
 * ```
 */
export function getLogger(source: LoggerSource): Logger {
  const name = nameOf(source) || 'ROOT';
  const { loggers } = shared();
  let entry = loggers.get(name);
  if (!entry) {
    const link = createLink(name);
    loggers.set(name, (entry = [new Logger(link), link]));
  }
  return entry[0];
}

/** `getLogger` under its SLF4J name. */
export const LoggerFactory: { readonly getLogger: typeof getLogger } = { getLogger };
