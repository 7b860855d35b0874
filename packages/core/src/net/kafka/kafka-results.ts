// Turns what a Kafka client answers into results for single events.
import { DeliveryError, type DeliveryFailure } from '../../delivery/delivery-error.ts';
import type { DeliveryReceipt } from '../../delivery/receipt.ts';

/** The broker's answers that waiting does not change, with their numbers in Kafka's protocol. */
const REFUSALS: readonly (readonly [code: number, name: string, failure: DeliveryFailure])[] = [
  [-1, 'UNKNOWN_SERVER_ERROR', {}],
  [2, 'CORRUPT_MESSAGE', {}],
  [10, 'MESSAGE_TOO_LARGE', { tooLarge: true }],
  [17, 'INVALID_TOPIC_EXCEPTION', { fault: 'sender' }],
  [18, 'RECORD_LIST_TOO_LARGE', { tooLarge: true }],
  [21, 'INVALID_REQUIRED_ACKS', { fault: 'sender' }],
  [29, 'TOPIC_AUTHORIZATION_FAILED', { fault: 'sender' }],
  [31, 'CLUSTER_AUTHORIZATION_FAILED', { fault: 'sender' }],
  [32, 'INVALID_TIMESTAMP', { fault: 'event' }],
  [33, 'UNSUPPORTED_SASL_MECHANISM', { fault: 'sender' }],
  [43, 'UNSUPPORTED_FOR_MESSAGE_FORMAT', { fault: 'sender' }],
  [58, 'SASL_AUTHENTICATION_FAILED', { fault: 'sender' }],
  [87, 'INVALID_RECORD', { fault: 'event' }],
];

/** A client's error as a `DeliveryError` if it is a refusal, and else as it is. kafkajs wraps the broker's answer. */
export function kafkaFailure(error: unknown): unknown {
  type Link = { name?: string; type?: string; code?: unknown; message?: string; cause?: Link } | undefined;
  for (let link = error as Link, depth = 0; link && depth < 8; link = link.cause, depth++) {
    const { name, type, code, message = '' } = link;
    if (name === 'KafkaJSSASLAuthenticationError') return new DeliveryError(message, { fault: 'sender' });
    // Clients on librdkafka have names of their own, but the protocol's numbers.
    const refusal = REFUSALS.find((one) => one[0] === code || one[1] === type);
    if (refusal) return new DeliveryError(`${refusal[1]} ${message}`, refusal[2]);
  }
  return error;
}

/** The positions of a batch's messages, grouped by a key, in their order. */
export function groupPositions<M>(
  messages: readonly M[],
  keyOf: (message: M, position: number) => unknown,
): number[][] {
  const groups = new Map<unknown, number[]>();
  messages.forEach((message, position) => {
    const key = keyOf(message, position);
    if (!groups.get(key)?.push(position)) groups.set(key, [position]);
  });
  return [...groups.values()];
}

/**
 * Sends groups of messages side by side, and tells the receipt the result of each. Resolves with the errors of the groups
 * that are to be sent again. If a group is refused, it rejects once all have ended, and the engine looks for the cause.
 */
export async function sendGroups(
  groups: readonly (readonly number[])[],
  send: (group: readonly number[]) => Promise<unknown>,
  receipt: DeliveryReceipt | undefined,
): Promise<unknown[]> {
  const failures: unknown[] = [];
  await Promise.all(
    groups.map(async (group) => {
      try {
        await send(group);
        for (const position of group) receipt?.accept(position);
      } catch (error) {
        const failure = kafkaFailure(error);
        failures.push(failure);
        if (!(failure instanceof DeliveryError))
          for (const position of group) receipt?.retry(position, failure);
      }
    }),
  );
  // A subclass may call `send` without the receipt. Any failure is then one of the whole batch.
  const thrown = failures.findIndex((failure) => failure instanceof DeliveryError || !receipt);
  if (thrown >= 0) throw failures[thrown];
  return failures;
}
