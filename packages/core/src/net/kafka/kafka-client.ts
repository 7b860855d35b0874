import type { Socket } from 'node:net';
import { DeliveryError } from '../../delivery/delivery-error.ts';
import type { DeliveryReceipt } from '../../delivery/receipt.ts';
import { library } from '../../host/libraries.ts';
import { cancellable } from '../../host/cancellable.ts';
import { later } from '../../host/timer.ts';
import { openSocket } from '../transport/tcp.ts';
import type { TlsSettings } from '../transport/tls.ts';
import { groupPositions, kafkaFailure, sendGroups } from './kafka-results.ts';

/** What the `kafka` appender gives to a producer's `send`. */
export interface KafkaRecord {
  topic: string;
  acks?: number;
  messages: { key: string | null; value: Buffer; timestamp: string; headers: Record<string, string> }[];
}

/** A producer of the application's own, such as kafkajs's or Confluent's. The application connects and disconnects it. */
export interface KafkaProducer {
  send(record: KafkaRecord): Promise<unknown>;
}

interface OwnProducer extends KafkaProducer {
  connect(): Promise<void>;
  disconnect(): Promise<void>;
}

/** What kafkajs gives to a partitioner. */
interface Placement {
  readonly topic: string;
  readonly partitionMetadata: unknown;
  readonly message: KafkaRecord['messages'][number] & { partition?: number };
}

/** Thrown by our partitioner, to end a `send` as soon as kafkajs has shown it the topic's partitions. */
class PartitionsFound extends Error {
  readonly metadata: unknown;

  constructor(metadata: unknown) {
    super('found the partitions');
    this.metadata = metadata;
  }
}

function givenPartition({ message, partitionMetadata }: Placement): number {
  if (message.partition === undefined) throw new PartitionsFound(partitionMetadata);
  return message.partition;
}

/** A producer shows the partitions that it knows only to its partitioner, so this starts a `send` that produces nothing. */
async function partitionsOf(producer: KafkaProducer, { topic, messages }: KafkaRecord): Promise<unknown> {
  const outcome = await producer
    .send({ topic, messages: messages.slice(0, 1) })
    .catch((error: unknown) => error);
  if (outcome instanceof PartitionsFound) return outcome.metadata;
  throw outcome;
}

interface Session {
  readonly producer: OwnProducer;
  readonly sockets: Set<Socket>;
  ready?: Promise<void>;
}

interface KafkaJs {
  Kafka: new (options: object) => { producer(options: object): OwnProducer };
  Partitioners: { DefaultPartitioner(): (placement: Placement) => number };
  CompressionTypes: { None: number; GZIP: number };
}

export interface ClusterSettings {
  readonly brokers?: readonly string[] | undefined;
  readonly clientId: string;
  readonly compression: 'gzip' | 'none';
  readonly tls?: TlsSettings | false | undefined;
  readonly sasl?: object | undefined;
}

/** A kafkajs 2.2 connection runs a timer each millisecond, which holds the process, so an idle one is closed. */
const IDLE_MS = 500;

/** A kafkajs producer that neither retries nor logs, and is made anew after a failure or a rest. */
export class KafkaClient {
  readonly #settings: ClusterSettings;
  readonly #connectLimit: number;
  readonly #kafka = library('kafkajs') as KafkaJs;
  readonly #partitioner = this.#kafka.Partitioners.DefaultPartitioner();
  #session: Session | undefined;
  #cancelIdle: (() => void) | undefined;

  constructor(settings: ClusterSettings, connectLimit: number) {
    this.#settings = settings;
    this.#connectLimit = connectLimit;
  }

  /** Each partition gets a request of its own, since kafkajs reports only the first error of a `send`. */
  send(record: KafkaRecord, signal: AbortSignal, receipt: DeliveryReceipt | undefined): Promise<void> {
    this.#cancelIdle?.();
    const session = (this.#session ??= this.#open());
    const drop = (): void => void (session === this.#session && this.close());
    const { GZIP, None } = this.#kafka.CompressionTypes;
    const compression = this.#settings.compression === 'gzip' ? GZIP : None;
    const { topic } = record;
    return cancellable(signal, drop, async () => {
      try {
        await (session.ready ??= session.producer.connect());
        receipt?.progress();
        const partitionMetadata = await partitionsOf(session.producer, record);
        const placed = record.messages.map((message) => ({
          ...message,
          partition: this.#partitioner({ topic, partitionMetadata, message }),
        }));
        const produce = (group: readonly number[]): Promise<unknown> => {
          const part = { ...record, compression, messages: group.map((position) => placed[position]!) };
          return session.producer.send(part);
        };
        const failures = await sendGroups(
          groupPositions(placed, ({ partition }) => partition),
          produce,
          receipt,
        );
        if (failures.length > 0) drop();
        else this.#cancelIdle = later(IDLE_MS, drop);
      } catch (error) {
        drop();
        throw error instanceof DeliveryError ? error : kafkaFailure(error);
      }
    });
  }

  close(): void {
    const session = this.#session;
    this.#session = undefined;
    // The error ends the requests that wait, which `disconnect` would otherwise poll for.
    for (const socket of session?.sockets ?? [])
      socket.destroy(new Error('the appender closed the connection'));
    session?.producer.disconnect().catch(() => {});
  }

  #open(): Session {
    const { brokers, clientId, tls, sasl } = this.#settings;
    const sockets = new Set<Socket>();
    const socketFactory = ({
      host,
      port,
      onConnect,
    }: {
      host: string;
      port: number;
      onConnect(): void;
    }): Socket => {
      if (this.#session?.sockets !== sockets) throw new Error('the appender closed the connection');
      const socket = openSocket({ host, port, tls }, onConnect);
      sockets.add(socket.once('close', () => sockets.delete(socket)));
      return socket;
    };
    const kafka = new this.#kafka.Kafka({
      brokers,
      clientId,
      sasl,
      socketFactory,
      connectionTimeout: this.#connectLimit,
      // Its interval would hold the process. The appender has a timeout of its own.
      enforceRequestTimeout: false,
      retry: { retries: 0 },
      // What it would log comes back as the error of `send`.
      logCreator: () => () => {},
    });
    const createPartitioner = (): typeof givenPartition => givenPartition;
    return { producer: kafka.producer({ createPartitioner, retry: { retries: 0 } }), sockets };
  }
}
