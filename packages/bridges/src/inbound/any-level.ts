import { Logger, type Provider } from '@logback-ts/slf4ts-api';
import { defineProvider, getProvider } from '@logback-ts/slf4ts-api/provider';
import { warnOnce } from '../host/report.ts';

const loggers = new WeakMap<Provider, Map<string, Logger>>();

/** The named logger without the provider's check of its level. If the provider cannot give one, it warns once. */
export function loggerAtAnyLevel(name: string): Logger | undefined {
  const provider = getProvider();
  if (!provider) return undefined;
  const getLogger = provider.getLoggerAtAnyLevel?.bind(provider);
  if (!getLogger) {
    warnOnce(
      `the level set on the logger "${name}" is below that of the provider ${provider.name}, which still holds those events back; lower the provider's level`,
    );
    return undefined;
  }
  const named = loggers.get(provider) ?? new Map<string, Logger>();
  loggers.set(provider, named);
  if (!named.has(name)) named.set(name, new Logger(name, defineProvider({ name: provider.name, getLogger })));
  return named.get(name);
}
