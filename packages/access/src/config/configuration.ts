import type { Appender, OptionsOf } from '@logback-ts/core';
import {
  filterKind,
  isPlainObject,
  option,
  Option,
  type OptionsByType,
  type Setup,
  setupOptions,
  type Site,
  targetsOption,
  type TypedOptions,
} from '@logback-ts/core/internal';
import type { AccessEvent } from '../event/access-event.ts';
import { proxyHeaderOption, trustProxyOption } from '../server/proxy.ts';
import type { accessComponents } from './components.ts';

const DEFAULT_TEE = 16 * 1024;
const MAX_TEE = 16 * 1024 * 1024;

function readTee(site: Site): number | undefined {
  const value = site.expanded();
  const word = String(value).trim().toLowerCase();
  if (word === 'true' || word === 'false') return word === 'true' ? DEFAULT_TEE : 0;
  const size = option.size('').read(site.with(value, { problems: [], expand: undefined }));
  return size !== undefined && size <= MAX_TEE
    ? Math.floor(size)
    : site.expected('true, false or a size up to 16MB', value);
}

function readHeaderName(site: Site): string | undefined {
  const value = site.expanded();
  const name = typeof value === 'string' ? value.trim().toLowerCase() : '';
  return /^[\w-]+$/.test(name) ? name : site.expected('the name of a header', value);
}

const ownOptions = {
  name: option.string('The name of the log, which %contextName prints.').default('access'),
  appenderRefs: targetsOption('The appenders that get the requests.'),
  filters: option.list(
    option.component('Filters that see each request before any appender does.', filterKind),
  ),
  trustProxy: trustProxyOption,
  proxyHeader: proxyHeaderOption,
  immediate: option
    .boolean(
      'Logs each request when it arrives, and not when it ends. It then has no status, size or duration.',
    )
    .default(false),
  correlation: option
    .boolean('Runs each request in an MDC scope of its own, with requestId and traceId.')
    .default(true),
  requestIdHeader: new Option<string, string>(
    'The request header whose value, if it is valid, becomes requestId.',
    { type: 'string' },
    readHeaderName,
  ).default('X-Request-Id'),
  tee: new Option<boolean | number | string, number>(
    'Copies the start of each body for the layouts: true for 16KB, or a size.',
    { type: ['boolean', 'integer', 'string'] },
    readTee,
  ).default(false),
};

/** The top-level keys of an access configuration. */
export const accessOptions: typeof setupOptions & typeof ownOptions = { ...setupOptions, ...ownOptions };

function refuseLogger(site: Site): undefined {
  const names = site.key === 'loggers' && isPlainObject(site.value) ? Object.keys(site.value) : [];
  for (const at of names.length > 0 ? names.map((name) => site.at(name)) : [site]) {
    at.error(
      `an access log has no loggers and no levels, so it takes no "${site.key}"; ` +
        'name its appenders in "appenderRefs" (in XML, <appender-ref> directly under <configuration>), and choose requests with "filters"',
    );
  }
}

const refused = new Option<never, undefined>('', { not: {} }, refuseLogger);

/** The keys that a configuration is read by: its own, and those of an application's log, to say why they do not fit. */
export const readingOptions: typeof accessOptions = {
  ...accessOptions,
  ...{ root: refused, loggers: refused, threshold: refused, turboFilters: refused },
};

export type AccessSetup = Setup<typeof readingOptions>;

/** The appenders that get a set-up's requests. */
export const targetsOf = ({ settings }: AccessSetup): Appender<AccessEvent>[] =>
  [...new Set(settings.appenderRefs)] as Appender<AccessEvent>[];

/**
 * The options of the types that you register, by kind and type, so that configurations in code may name them:
 * `declare module '@logback-ts/access' { interface CustomComponents { appender: { pager: PagerOptions } } }`
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface CustomComponents {}

/** A whole access configuration, the same in code, YAML and JSON. */
export type AccessConfiguration = {
  // An alias of `TypedOptions` itself would lose its name, and users' declarations would have to spell it out.
  [Key in keyof OptionsOf<typeof accessOptions>]: TypedOptions<
    OptionsOf<typeof accessOptions>,
    OptionsByType<typeof accessComponents> & CustomComponents,
    AccessEvent
  >[Key];
};
