import { findConfiguration, type Manifest, type SearchReport } from '@logback-ts/core/internal';
import type { ClassicSetup } from '../config/configurator.ts';
import { defaultConfiguration } from '../config/environment.ts';
import type { LoggerContext } from './logger-context.ts';

const MODULES = ['js', 'mjs', 'cjs', 'ts', 'mts'];
const DATA = ['yaml', 'yml', 'json', 'xml'];

const named = (stem: string, extensions: readonly string[]): string[] =>
  extensions.map((extension) => `${stem}.${extension}`);

const TEST_NAMES = [
  ...named('logback-test.config', MODULES),
  ...named('logback-test', [...MODULES, ...DATA]),
];
const NAMES = [
  ...named('logback.config', MODULES),
  ...named('logback', DATA),
  ...named('log4j2', ['xml', 'properties']),
  ...named('log4j', ['xml', 'properties']),
  'logback-spring.xml',
  ...named('log4j2', ['yaml', 'yml', 'json']),
  'log4j2-spring.xml',
  ...named('log4cxx', ['properties', 'xml']),
];

/** The file, or the object, that configures an application that does not call `configure`, if there is one. */
export const findDefaultConfiguration = (
  manifest?: Manifest,
  report?: SearchReport,
): string | object | undefined =>
  findConfiguration({ variable: 'LOGBACK_CONFIG', names: NAMES, testNames: TEST_NAMES, manifest, report });

const hasOutput = ({ settings: { root, loggers = {} } }: ClassicSetup): boolean =>
  [root, ...Object.values(loggers)].some((logger) => logger?.appenders?.length);

/** Configures a context from the environment and the files at hand. Never throws. */
export function configureItself(context: LoggerContext): void {
  context.configurator.loader.configureItself(
    findDefaultConfiguration(undefined, (level, text) => context.status.add(level, 'configuration', text)),
    () => defaultConfiguration(context),
    hasOutput,
  );
}
