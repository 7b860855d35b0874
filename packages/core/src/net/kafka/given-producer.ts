import { DeliveryError } from '../../delivery/delivery-error.ts';
import type { DeliveryReceipt } from '../../delivery/receipt.ts';
import type { KafkaProducer, KafkaRecord } from './kafka-client.ts';
import { groupPositions, kafkaFailure, sendGroups } from './kafka-results.ts';

/** librdkafka's code for an invalid argument, with which Confluent's producer refuses `acks` in `send`. */
const INVALID_ARGUMENT = -186;
/** How many calls of `send` run side by side after a failure. */
const CALLS_AT_ONCE = 32;

/**
 * Sends through a producer of the application's own. Its error does not say which partitions have acknowledged. So after a
 * failure each key gets a call of its own, and the events of a healthy partition are repeated once at most.
 */
export class GivenProducer {
  readonly #producer: KafkaProducer;
  readonly #warn: (text: string) => void;
  #takesAcks = true;
  #sendsByKey = false;

  constructor(producer: KafkaProducer, warn: (text: string) => void) {
    this.#producer = producer;
    this.#warn = warn;
  }

  async send(record: KafkaRecord, receipt: DeliveryReceipt | undefined): Promise<void> {
    if (this.#sendsByKey && receipt) return this.#sendByKey(record, receipt);
    try {
      await this.#produce(record);
    } catch (error) {
      const failure = kafkaFailure(error);
      this.#sendsByKey = !(failure instanceof DeliveryError);
      throw failure;
    }
  }

  async #sendByKey(record: KafkaRecord, receipt: DeliveryReceipt): Promise<void> {
    const { messages } = record;
    const groups = groupPositions(messages, ({ key }, position) => key ?? position);
    const produce = (group: readonly number[]): Promise<unknown> =>
      this.#produce({ ...record, messages: group.map((position) => messages[position]!) });
    let hasFailed = false;
    while (groups.length > 0) {
      const some = groups.splice(0, CALLS_AT_ONCE);
      const failures = await sendGroups(some, produce, receipt);
      // The whole cluster seems to be down, so the other calls would only add to the producer's load.
      if (failures.length === some.length) throw failures[0];
      hasFailed ||= failures.length > 0;
    }
    this.#sendsByKey = hasFailed;
  }

  async #produce({ acks, ...record }: KafkaRecord): Promise<unknown> {
    // All replicas is every client's default.
    if (acks === undefined || acks === -1 || !this.#takesAcks) return this.#producer.send(record);
    try {
      return await this.#producer.send({ ...record, acks });
    } catch (error) {
      const { code, message } = Object(error) as { code?: unknown; message?: unknown };
      if (code !== INVALID_ARGUMENT || !/acks/.test(String(message))) throw error;
      this.#takesAcks = false;
      this.#warn('ignores "acks", since its producer takes that only when it is made');
      return this.#producer.send(record);
    }
  }
}
