import { environment, findConfigurationFile, type Manifest, runtime } from '@logback-ts/core/internal';
import type { ClassicSetup } from '../config/configurator.ts';
import { defaultConfiguration } from '../config/environment.ts';
import type { LoggerContext } from './logger-context.ts';

const MODULES = ['js', 'mjs', 'cjs', 'ts', 'mts'];
const DATA = ['yaml', 'yml', 'json', 'xml'];

const named = (stem: string, extensions: readonly string[]): string[] =>
  extensions.map((extension) => `${stem}.${extension}`);

/** The file that configures an application that does not call `configure`, if there is one. */
export function findDefaultFile(manifest?: Manifest): string | undefined {
  if (!runtime) return undefined;
  return (
    environment('LOGBACK_CONFIG')?.trim() ||
    findConfigurationFile(
      [
        ...(environment('NODE_ENV') === 'test'
          ? [...named('logback-test.config', MODULES), ...named('logback-test', [...MODULES, ...DATA])]
          : []),
        ...named('logback.config', MODULES),
        ...named('logback', DATA),
        ...named('log4j2', ['xml', 'properties']),
        ...named('log4j', ['xml', 'properties']),
      ],
      manifest,
    )
  );
}

const hasOutput = ({ settings: { root, loggers = {} } }: ClassicSetup): boolean =>
  [root, ...Object.values(loggers)].some((logger) => logger?.appenders?.length);

/** Configures a context from the environment and the files at hand. Never throws. */
export function configureItself(context: LoggerContext): void {
  context.configurator.loader.configureItself(
    findDefaultFile(),
    () => defaultConfiguration(context),
    hasOutput,
  );
}
