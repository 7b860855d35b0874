import { MdcScope } from '@logback-ts/slf4ts-api/provider';
import type { HeaderMap } from '../event/record.ts';
import { newUuid } from './uuid.ts';

/** An id from outside goes into every line of its request, so it may hold nothing that any format must escape. */
const REQUEST_ID = /^[\w.:@+=/-]{1,128}$/;
/** W3C Trace Context. A later version may add fields, version ff is forbidden, and so is an id of zeros. */
const TRACEPARENT =
  /^(?!ff|00.{53}.)[\da-f]{2}-(?!0{32})([\da-f]{32})-(?!0{16})[\da-f]{16}-[\da-f]{2}(?:-|$)/;

/** Opens the MDC scope of a request, with its `requestId` and, if it has a `traceparent`, its `traceId`. */
export function openScope(headers: HeaderMap, idHeader: string): MdcScope {
  const given = headers[idHeader];
  const requestId = typeof given === 'string' && REQUEST_ID.test(given) ? given : newUuid();
  const { traceparent } = headers;
  const traceId = typeof traceparent === 'string' ? TRACEPARENT.exec(traceparent)?.[1] : undefined;
  return new MdcScope(traceId === undefined ? { requestId } : { requestId, traceId });
}
