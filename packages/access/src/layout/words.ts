import {
  type Converter,
  coreWords,
  dataToText,
  dateConverter,
  literal,
  mdcWord,
  threadName,
  type Word,
  type Words,
  type WordSite,
  wrap,
} from '@logback-ts/core/internal';
import type { AccessEvent } from '../event/access-event.ts';
import { namedBy } from '../event/named.ts';
import { CLF_DATE } from './clf-writer.ts';
import { fullRequest, fullResponse } from './dump.ts';
import { escapeRaw, escapeRawToken, escapeText, escapeToken, writeWith } from './escape.ts';

type Read<T> = (event: AccessEvent) => T | undefined;
type Escape = (text: string) => string;
type Create = Word<AccessEvent>['create'];

const MISSING = '-';

/** Prints a text of the request through an escape. */
export const escaped = (read: Read<string>, escape: Escape): Converter<AccessEvent> => ({
  trusted: true,
  format(event) {
    const value = read(event);
    return value === undefined ? MISSING : escape(value);
  },
  write: (event, out) => writeWith(out, read(event) ?? MISSING, escape),
});

const text =
  (read: Read<string>, escape: Escape): Create =>
  () =>
    escaped(read, escape);

const number =
  (read: Read<number>): Create =>
  () => ({
    trusted: true,
    format: (event) => String(read(event) ?? MISSING),
    write(event, out) {
      const value = read(event);
      if (value === undefined) out.writeText(MISSING);
      else out.writeNumber(value);
    },
  });

/** A word whose option is a number of decimals. With none, and no default, it prints the whole part. */
export const decimal =
  (read: Read<number>, byDefault?: number): Create =>
  ([given], site) => {
    const isValid = given !== undefined && /^\d$/.test(given);
    if (given !== undefined && !isValid) site.warn(`takes a number of decimals from 0 to 9, not "${given}"`);
    const decimals = isValid ? Number(given) : byDefault;
    if (decimals === undefined) return number((event) => Math.floor(read(event) ?? 0))([], site);
    return { trusted: true, format: (event) => read(event)?.toFixed(decimals) ?? MISSING };
  };

/** A word that takes the name of what it prints. */
const named =
  (reader: (name: string, site: WordSite<AccessEvent>) => Read<string>, escape: Escape): Create =>
  ([name], site) => {
    if (name) return escaped(reader(name, site), escape);
    site.problem(`needs a name, as in %${site.node.name}{name}`);
    return literal(MISSING);
  };

/** A word that prints one header, or all of them when it names none. */
const header =
  (one: (event: AccessEvent, name: string) => string | undefined, all: Read<object>): Create =>
  ([given]) => {
    const name = given?.toLowerCase();
    if (name) return escaped((event) => one(event, name), escapeRaw);
    const pairs = (event: AccessEvent): string[] => Object.entries(all(event)!).map((pair) => pair.join('='));
    return escaped((event) => `{${pairs(event).join(', ')}}`, escapeRaw);
  };

const content =
  (read: Read<string>): Create =>
  (_options, { context, node }) =>
    escaped((event) => {
      const body = read(event);
      if (body === undefined && context.isFirst('access: tee'))
        context.status.add(
          'WARN',
          `word %${node.name}`,
          'prints nothing unless the configuration has "tee: true"',
        );
      return body;
    }, escapeText);

function cookie(name: string, { context }: WordSite<AccessEvent>): Read<string> {
  namedBy(context).cookies.add(name);
  return (event) => event.cookie(name);
}

function parameter(name: string, { context }: WordSite<AccessEvent>): Read<string> {
  namedBy(context).parameters.add(name);
  return (event) => {
    const values = event.parameter(name);
    return values.length > 1 ? `[${values.join(', ')}]` : values[0];
  };
}

const sessionId: Create = (_options, { context }) => {
  namedBy(context).sessionId = true;
  return escaped((event) => event.sessionId, escapeToken);
};

function attribute(name: string, { context }: WordSite<AccessEvent>): Read<string> {
  namedBy(context).attributes.add(name);
  return (event) => {
    const value = event.attribute(name);
    return value === undefined ? undefined : dataToText(value);
  };
}

/** The MDC may hold what a client sent, so core's word is escaped here. */
const mdc: Create = (options, site) => {
  const made = (mdcWord as Word<AccessEvent>).create(options, site);
  return wrap(typeof made === 'function' ? { format: made } : made, escapeText);
};

/** logback-access's words, then core's. A missing value prints as `-`. */
export const accessWords: Words<AccessEvent> = [
  {
    names: ['clientHost', 'h', 'remoteIP', 'a'],
    create: text((event) => event.remoteAddress, escapeRawToken),
  },
  { names: ['localIP', 'A'], create: text((event) => event.localAddress, escapeRawToken) },
  { names: ['localPort'], create: number((event) => event.localPort) },
  { names: ['server', 'v'], create: text((event) => event.serverName || undefined, escapeRawToken) },
  { names: ['l'], create: () => literal(MISSING) },
  { names: ['user', 'u'], create: text((event) => event.user, escapeToken) },
  { names: ['date', 't'], create: (options, site) => dateConverter(options, site, CLF_DATE) },
  { names: ['requestURL', 'r'], create: text((event) => event.requestLine, escapeRaw) },
  { names: ['requestMethod', 'm'], create: text((event) => event.method, escapeRawToken) },
  { names: ['requestURI', 'U'], create: text((event) => event.path, escapeRawToken) },
  { names: ['queryString', 'q'], create: text((event) => event.query, escapeRawToken) },
  { names: ['protocol', 'H'], create: text((event) => event.protocol, escapeRawToken) },
  { names: ['statusCode', 's'], create: number((event) => event.status) },
  { names: ['bytesSent', 'b', 'B'], create: number((event) => event.bytes) },
  { names: ['elapsedTime', 'D'], create: decimal((event) => event.duration) },
  { names: ['elapsedSeconds', 'T'], create: decimal((event) => event.duration / 1000) },
  { names: ['threadName', 'I'], create: () => literal(threadName()) },
  {
    names: ['header', 'i', 'requestHeader'],
    create: header(
      (event, name) => event.requestHeader(name),
      (event) => event.requestHeaders,
    ),
  },
  {
    names: ['responseHeader', 'o'],
    create: header(
      (event, name) => event.responseHeader(name),
      (event) => event.responseHeaders,
    ),
  },
  { names: ['reqCookie', 'requestCookie'], create: named(cookie, escapeRaw) },
  { names: ['reqParameter', 'requestParameter'], create: named(parameter, escapeText) },
  { names: ['reqAttribute', 'requestAttribute'], create: named(attribute, escapeText) },
  { names: ['sessionID', 'S'], create: sessionId },
  { names: ['requestContent'], create: content((event) => event.requestContent) },
  { names: ['responseContent'], create: content((event) => event.responseContent) },
  { names: ['fullRequest'], printsControls: true, create: () => ({ format: fullRequest }) },
  { names: ['fullResponse'], printsControls: true, create: () => ({ format: fullResponse }) },
  { names: ['route'], create: text((event) => event.route, escapeText) },
  { names: ['outcome'], create: text((event) => event.outcome, String) },
  { ...mdcWord, create: mdc },
  ...(coreWords as Words<AccessEvent>),
];
