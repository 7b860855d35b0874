import { dataToText, type EventView, threadName } from '@logback-ts/core/internal';
import {
  BOOLEAN,
  LIST,
  MAP,
  type Member,
  member,
  NUMBER,
  objectType,
  TEXT,
  type Type,
} from '@logback-ts/core/internal/expression';
import type { AccessEvent } from '../event/access-event.ts';

type Read = (event: AccessEvent, name: string) => unknown;

const of = (type: Type, read: Read): Member<AccessEvent> =>
  member(type, (event: AccessEvent) => read(event.unredacted, ''));

const byName = (type: Type, read: Read): Member<AccessEvent> =>
  member(type, (event: AccessEvent, name: string) => read(event.unredacted, name), [TEXT]);

/** logback-access answers `-` for a text that it lacks, and expressions written for it compare with that. */
const orDash =
  (read: Read): Read =>
  (event, name) =>
    read(event, name) ?? '-';

const text = (read: Read): Member<AccessEvent> => of(TEXT, orDash(read));

function attributeText(event: AccessEvent, name: string): string | undefined {
  const value = event.attribute(name);
  return value === undefined ? undefined : dataToText(value);
}

const REQUEST = objectType<AccessEvent>('a request', () => ({
  getMethod: text((event) => event.method),
  getRequestURL: text((event) => event.requestLine),
  getRequestURI: text((event) => event.path),
  getQueryString: text((event) => event.query),
  getProtocol: text((event) => event.protocol),
  getServerName: text((event) => event.serverName),
  getRemoteAddr: text((event) => event.remoteAddress),
  getRemoteHost: text((event) => event.remoteAddress),
  getRemoteUser: text((event) => event.user),
  getSessionID: text((event) => event.sessionId),
  getRoute: text((event) => event.route),
  getThreadName: text(threadName),
  getRequestContent: of(TEXT, (event) => event.requestContent ?? ''),
  getResponseContent: of(TEXT, (event) => event.responseContent ?? ''),
  getStatusCode: of(NUMBER, (event) => event.status ?? -1),
  getContentLength: of(NUMBER, (event) => event.bytes),
  getElapsedTime: of(NUMBER, (event) => Math.floor(event.duration)),
  getElapsedSeconds: of(NUMBER, (event) => Math.floor(event.duration / 1000)),
  getLocalPort: of(NUMBER, (event) => event.localPort ?? -1),
  getTimeStamp: of(NUMBER, (event) => event.timestamp),
  getStartTime: of(NUMBER, (event) => event.context.startTime),
  isAborted: of(BOOLEAN, (event) => event.aborted),
  getMdc: of(MAP, (event) => event.rawMdc),
  getRequestHeaderMap: of(MAP, (event) => event.requestHeaders),
  getResponseHeaderMap: of(MAP, (event) => event.responseHeaders),
  getRequestHeader: byName(
    TEXT,
    orDash((event, name) => event.requestHeader(name)),
  ),
  getResponseHeader: byName(TEXT, (event, name) => event.responseHeader(name)),
  getCookie: byName(
    TEXT,
    orDash((event, name) => event.cookie(name)),
  ),
  getAttribute: byName(TEXT, orDash(attributeText)),
  getRequestParameter: byName(LIST, (event, name) => {
    const values = event.parameter(name);
    return values.length > 0 ? values : ['-'];
  }),
}));

/** Requests as filters and expressions see them, under the names of logback-access's `IAccessEvent`. */
export const accessView: EventView<AccessEvent> = {
  event: REQUEST,
  message: (event) => event.unredacted.message,
  template: (event) => `${event.method} ${event.route ?? event.path} ${event.status ?? '-'}`,
  field(event, key) {
    const { fields } = event.unredacted;
    return Object.hasOwn(fields, key) ? fields[key] : undefined;
  },
};
