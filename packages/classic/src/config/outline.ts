import type { Appender } from '@logback-ts/core';
import { AppenderReference } from '@logback-ts/core/internal';
import { classicComponents } from './components.ts';

/** An appender as the command shows it. */
export interface AppenderOutline {
  readonly name: string;
  /** Its type and destination, such as `file logs/app.log`. */
  readonly what: string;
  /** Its level and filters, and those of the reference to it. */
  readonly gates: readonly string[];
  /** The appenders that it hands events to. */
  readonly wrapped: readonly AppenderOutline[];
}

export type Settings = Readonly<Record<string, unknown>>;

/** The validated options of a component, which are protected. */
export const settingsOf = (component: unknown): Settings =>
  (component as { settings?: Settings } | undefined)?.settings ?? {};

export const isAppender = (value: unknown): value is Appender =>
  typeof (value as Appender | undefined)?.doAppend === 'function';

/** The type by which a configuration names a component, or else its class. */
export function typeOf(component: object): string {
  const types = Object.values(classicComponents).flatMap((kind) => Object.entries(kind as object));
  return types.find(([, Class]) => Class === component.constructor)?.[0] ?? component.constructor.name;
}

/** Where an appender writes. A URL is cut to its origin, since the rest may hold a secret. */
function destination({ file, rollingPolicy, target, host, port, url }: Settings): unknown {
  if (typeof host === 'string') return port ? `${host}:${String(port)}` : host;
  if (url) return URL.canParse(String(url)) ? new URL(String(url)).origin : undefined;
  return file ?? settingsOf(rollingPolicy).fileNamePattern ?? target;
}

/** What an appender that is built, and not started, would do. Each wrapped one is opened up once. */
export function outlineAppender(appender: Appender, seen = new Set<Appender>()): AppenderOutline {
  const settings = settingsOf(appender);
  const {
    level,
    filters = [],
    routes = {},
  } = settings as { level?: string; filters?: object[]; routes?: object };
  const gates = [
    ...(level ? [`from ${String(level).toUpperCase()}`] : []),
    ...filters.map((filter) => `${typeOf(filter)} filter`),
  ];
  if (appender instanceof AppenderReference) {
    const target = outlineAppender(appender.target, seen);
    return { ...target, gates: [...gates, ...target.gates] };
  }
  const where = destination(settings);
  const wrapped = seen.has(appender)
    ? []
    : [...Object.values(settings).flat(), ...Object.values(routes)].filter(isAppender);
  seen.add(appender);
  return {
    name: appender.name || typeOf(appender),
    what: typeof where === 'string' ? `${typeOf(appender)} ${where}` : typeOf(appender),
    gates,
    wrapped: wrapped.map((other) => outlineAppender(other, seen)),
  };
}
