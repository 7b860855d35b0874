// The bulk API answers 200 even if it has stored nothing, and gives each document a status of its own.
import type { DeliveryReceipt } from '../../delivery/receipt.ts';
import type { HttpAnswer } from '../../net/transport/http-answer.ts';

interface ItemResult {
  readonly status?: number;
  readonly error?: { readonly type?: string; readonly reason?: string };
}

interface BulkAnswer {
  readonly errors?: boolean;
  readonly items?: readonly Readonly<Record<string, ItemResult>>[];
}

/** Errors with status 400 that an operator can mend, since they are about the index and not about the document. */
const INDEX_ERROR =
  /^(index_closed|invalid_index_name|validation)_exception|no write index|pipeline with id .* does not exist/;

const describe = ({ status, error }: ItemResult): string =>
  error ? `${error.type}: ${error.reason}` : `status ${status}`;

/** Accepts the stored documents, retries those that met a busy server, and refuses the invalid ones. Throws for the rest. */
export function readBulkAnswer(answer: HttpAnswer, receipt: DeliveryReceipt, count: number): void {
  // `errors` comes before the items, so a healthy answer needs no parsing, and may even be cut off.
  if (/^\s*\{[^[]*"errors"\s*:\s*false/.test(answer.text)) return;
  const { errors, items } = (answer.json() ?? {}) as BulkAnswer;
  if (errors === false) return;
  if (!Array.isArray(items) || items.length !== count) {
    throw answer.refusal(
      answer.isComplete
        ? { fault: 'sender', detail: 'this is not an answer of the bulk API; check the path of the URL' }
        : { fault: 'peer', detail: 'the answer was cut off' },
    );
  }
  let undecided: Error | undefined;
  items.forEach((item: Readonly<Record<string, ItemResult>>, index) => {
    const result = Object.values(item)[0] ?? {};
    const { status = 500 } = result;
    if (status < 300) return receipt.accept(index);
    const detail = describe(result);
    if ([429, 502, 503, 504].includes(status)) return receipt.retry(index, answer.refusal({ detail }));
    const isAboutIndex = [401, 403, 404].includes(status) || INDEX_ERROR.test(detail);
    if (status < 500 && !isAboutIndex) return receipt.refuse(index, answer.refusal({ detail }));
    undecided ??= answer.refusal({ detail, fault: isAboutIndex ? 'sender' : undefined });
  });
  if (undecided) throw undecided;
}
