import type { Socket } from 'node:net';
import { DeliveryError } from '../../delivery/delivery-error.ts';
import { library } from '../../host/libraries.ts';
import { cancellable } from '../../host/cancellable.ts';
import { later } from '../../host/timer.ts';
import { openSocket } from '../transport/tcp.ts';
import type { TlsSettings } from '../transport/tls.ts';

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

interface Session {
  readonly producer: OwnProducer;
  readonly sockets: Set<Socket>;
  ready?: Promise<void>;
}

interface KafkaJs {
  Kafka: new (options: object) => { producer(options: object): OwnProducer };
  Partitioners: { DefaultPartitioner: unknown };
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

/** The broker's answers that a retry of the same batch cannot change, by their numbers in Kafka's protocol. */
const REFUSALS = [
  { code: 10, name: 'MESSAGE_TOO_LARGE', tooLarge: true },
  { code: 17, name: 'INVALID_TOPIC_EXCEPTION' },
  { code: 18, name: 'RECORD_LIST_TOO_LARGE', tooLarge: true },
  { code: 21, name: 'INVALID_REQUIRED_ACKS' },
  { code: 29, name: 'TOPIC_AUTHORIZATION_FAILED' },
  { code: 32, name: 'INVALID_TIMESTAMP' },
  { code: 43, name: 'UNSUPPORTED_FOR_MESSAGE_FORMAT' },
  { code: 87, name: 'INVALID_RECORD' },
];

/** A client's error as what it means for the batch. kafkajs wraps the broker's answer in errors of its own. */
export function kafkaFailure(error: unknown): unknown {
  type Link = { type?: string; code?: unknown; message?: string; cause?: Link } | undefined;
  for (let link = error as Link, depth = 0; link && depth < 8; link = link.cause, depth++) {
    // Clients on librdkafka have names of their own, but the protocol's numbers.
    const { type, code, message } = link;
    const refusal = REFUSALS.find((one) => one.code === code || one.name === type);
    if (refusal)
      return new DeliveryError(`${refusal.name} ${message}`, { permanent: true, tooLarge: refusal.tooLarge });
  }
  return error;
}

/** A kafkajs producer that neither retries nor logs, and is made anew after a failure or a rest. */
export class KafkaClient {
  readonly #settings: ClusterSettings;
  readonly #connectLimit: number;
  readonly #kafka = library('kafkajs') as KafkaJs;
  #session: Session | undefined;
  #cancelIdle: (() => void) | undefined;

  constructor(settings: ClusterSettings, connectLimit: number) {
    this.#settings = settings;
    this.#connectLimit = connectLimit;
  }

  send(record: KafkaRecord, signal: AbortSignal): Promise<void> {
    this.#cancelIdle?.();
    const session = (this.#session ??= this.#open());
    const drop = (): void => void (session === this.#session && this.close());
    const { GZIP, None } = this.#kafka.CompressionTypes;
    const compressed = { ...record, compression: this.#settings.compression === 'gzip' ? GZIP : None };
    return cancellable(signal, drop, async () => {
      try {
        await (session.ready ??= session.producer.connect());
        await session.producer.send(compressed);
        this.#cancelIdle = later(IDLE_MS, drop);
      } catch (error) {
        drop();
        throw error;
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
    const createPartitioner = this.#kafka.Partitioners.DefaultPartitioner;
    return { producer: kafka.producer({ createPartitioner, retry: { retries: 0 } }), sockets };
  }
}
