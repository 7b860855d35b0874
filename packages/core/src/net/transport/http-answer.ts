import { textIn } from '../../bytes/byte-arrays.ts';
import { hideSecrets } from '../../delivery/conceal.ts';
import { DeliveryError, type DeliveryFailure } from '../../delivery/delivery-error.ts';

/** What a server has answered to a batch. */
export interface HttpAnswer {
  readonly status: number;
  /** Whether the status is 2xx. */
  readonly ok: boolean;
  readonly bytes: Uint8Array;
  readonly text: string;
  /** False if the connection ended early, or if the body was cut for being several megabytes larger than the request. */
  readonly isComplete: boolean;
  header(name: string): string | undefined;
  /** The parsed body, or nothing if it is not JSON. */
  json(): unknown;
  /**
   * The error for this answer, to throw or to give to a receipt. It names the server and the status, obeys Retry-After,
   * and shows no credential. `detail` replaces the body in its text, and the other members what the status implies.
   */
  refusal(failure?: DeliveryFailure & { readonly detail?: string | undefined }): DeliveryError;
}

/** A response as a transport has read it. */
export type RawAnswer = Pick<HttpAnswer, 'status' | 'bytes' | 'isComplete' | 'header'>;

/** What an answer needs to know of its request. */
interface Request {
  readonly origin: string;
  readonly secrets: readonly string[];
  readonly retryStatuses: readonly number[] | undefined;
}

/** How many characters of the server's text an error shows. */
const MAX_DETAIL = 300;

/** The milliseconds of a Retry-After header, which holds seconds or a date. */
const waitOf = (header = ''): number | undefined =>
  (/^\s*\d+\s*$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now()) || undefined;

/** What a status says has to change. A 500 says nothing: some servers answer it to one bad event, others to everything. */
function faultOf(status: number): DeliveryFailure['fault'] {
  if ([400, 413, 422].includes(status)) return 'event';
  if ([408, 425, 429, 502, 503, 504].includes(status)) return 'peer';
  return status < 500 || status === 501 || status === 505 ? 'sender' : undefined;
}

export function answerOf(raw: RawAnswer, { origin, secrets, retryStatuses }: Request): HttpAnswer {
  const { status } = raw;
  const ok = status < 300;
  const text = textIn(raw.bytes);
  return {
    ...raw,
    ok,
    text,
    json() {
      try {
        return JSON.parse(text) as unknown;
      } catch {
        return undefined;
      }
    },
    refusal({ detail = !ok && status < 400 ? 'redirects are not followed' : text, ...failure } = {}) {
      // Before the cut, which could leave half of a secret.
      const shown = hideSecrets(detail, secrets).replace(/\s+/g, ' ').trim().slice(0, MAX_DETAIL);
      const noRetry = retryStatuses?.includes(status) === false;
      return new DeliveryError(`${origin} answered ${status}${shown && ` (${shown})`}`, {
        ...(!ok && { fault: faultOf(status), noRetry, tooLarge: status === 413 }),
        retryAfter: waitOf(raw.header('retry-after')),
        ...failure,
      });
    },
  };
}
