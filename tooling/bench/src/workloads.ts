import type { Subject } from './loggers/subject.ts';

/** One kind of logging. */
export interface Workload {
  readonly title: string;
  /** Prepares what an application would have at hand, and returns the loop that logs events `from` to `to`. */
  prepare(subject: Subject): (from: number, to: number) => void;
  /** Texts that line `i` must hold. */
  expected(i: number): string[];
  readonly disabled?: boolean;
  readonly text?: boolean;
  readonly scoped?: boolean;
  /** It is measured only beside pino, in the section `deployed`. */
  readonly deployed?: boolean;
}

const NAME = 'shop.checkout';
const SKUS = Array.from({ length: 64 }, (_, i) => `sku-${1000 + i * 37}`);
const sku = (i: number): string => SKUS[i & 63]!;

const LONG = 'The parcel left the depot in good order and is expected at the harbour before noon. '.repeat(
  12,
);
const WIDE = 'Größe prüfen: 在庫が不足しています, товар не найден 🚢';
const URLS = Array.from(
  { length: 1024 },
  (_, i) => new URL(`https://api.shop.example/v2/orders/${10_000 + i}?expand=items&page=${i % 9}`).href,
);
const LOGGERS = 200;
const TEMPLATES = 500;
const EVENTS_PER_REQUEST = 10;

const fiveFields: Workload = {
  title: 'Five fields',
  prepare(subject) {
    const log = subject.logger(NAME);
    return (from, to) => {
      for (let i = from; i < to; i++) {
        log.fields('Order placed', {
          orderId: i,
          sku: sku(i),
          total: (i % 5000) / 4,
          paid: true,
          currency: 'EUR',
        });
      }
    };
  },
  expected: (i) => [NAME, 'Order placed', `"orderId":${i},`, sku(i), `"total":${(i % 5000) / 4},`, 'EUR'],
};

const disabledCall = (title: string, name: string): Workload => ({
  title,
  disabled: true,
  prepare(subject) {
    const log = subject.logger(name);
    const template = subject.template('Added', 'to cart');
    return (from, to) => {
      for (let i = from; i < to; i++) log.disabled(template, 'sku-1000', i);
    };
  },
  expected: () => [],
});

function failure(depth: number): Error {
  return depth > 0
    ? failure(depth - 1)
    : Object.assign(new Error('the card was declined'), { code: 'E_DECLINED' });
}

class Customer {
  readonly tier = 'gold';
  readonly id: number;
  readonly since: Date;

  constructor(id: number, since: Date) {
    this.id = id;
    this.since = since;
  }
}

const ALL = {
  disabled: disabledCall('On a named logger', NAME),
  'disabled-root': disabledCall('On the root logger', ''),
  message: {
    title: 'A message with two arguments',
    prepare(subject) {
      const log = subject.logger(NAME);
      const template = subject.template('Added', 'to cart');
      return (from, to) => {
        for (let i = from; i < to; i++) log.message(template, sku(i), i);
      };
    },
    expected: (i) => [NAME, 'Added ', sku(i), ` to cart ${i}"`],
  },
  fields: fiveFields,
  nested: {
    title: 'A nested object',
    prepare(subject) {
      const log = subject.logger(NAME);
      return (from, to) => {
        for (let i = from; i < to; i++) {
          const customer = { tier: 'gold', address: { city: 'Tromso', zip: '9008' } };
          const items = [
            { sku: sku(i), count: 2 },
            { sku: sku(i + 1), count: 1 },
          ];
          log.fields('Order placed', { order: { id: i, customer, items } });
        }
      };
    },
    expected: (i) => [`"order":{"id":${i},"customer":{"tier":"gold"`, `{"sku":"${sku(i + 1)}","count":1}]}`],
  },
  context: {
    title: 'Bound fields in an MDC scope',
    scoped: true,
    prepare(subject) {
      const log = subject.logger(NAME, { service: 'shop', region: 'eu-north-1' });
      return (from, to) => {
        for (let first = from; first < to; first += EVENTS_PER_REQUEST) {
          subject.scope({ requestId: `r-${first / EVENTS_PER_REQUEST}`, user: 'u17' }, () => {
            for (let i = first; i < first + EVENTS_PER_REQUEST; i++) log.fields('Step done', { step: i });
          });
        }
      };
    },
    expected: (i) => [`"requestId":"r-${Math.floor(i / EVENTS_PER_REQUEST)}"`, 'eu-north-1', `"step":${i}`],
  },
  error: {
    title: 'An error',
    prepare(subject) {
      const log = subject.logger(NAME);
      // Capturing a stack is the application's cost, and would hide the loggers'.
      const errors = Array.from({ length: 16 }, (_, i) => failure(i & 3));
      return (from, to) => {
        for (let i = from; i < to; i++) log.error('Payment failed', errors[i & 15]!);
      };
    },
    expected: () => ['Payment failed', 'the card was declined', 'at failure'],
  },
  strings: {
    title: 'Non-ASCII and long strings',
    prepare(subject) {
      const log = subject.logger(NAME);
      return (from, to) => {
        for (let i = from; i < to; i++) log.fields(WIDE, { id: i, note: LONG });
      };
    },
    expected: (i) => [WIDE, LONG, `"id":${i},`],
  },
  many: {
    title: 'Many templates and loggers',
    prepare(subject) {
      const logs = Array.from({ length: LOGGERS }, (_, i) => subject.logger(`shop.module${i}.service`));
      const templates = Array.from({ length: TEMPLATES }, (_, i) =>
        subject.template(`Step ${i} took`, 'from shelf'),
      );
      return (from, to) => {
        for (let i = from; i < to; i++)
          logs[i % LOGGERS]!.message(templates[(i * 7) % TEMPLATES]!, sku(i), i);
      };
    },
    expected: (i) => [
      `shop.module${i % LOGGERS}.service`,
      `Step ${(i * 7) % TEMPLATES} took `,
      ` from shelf ${i}"`,
    ],
  },
  pattern: {
    ...fiveFields,
    title: 'Five fields, as a text pattern',
    text: true,
    expected: (i) => [
      ` INFO  ${NAME} - Order placed orderId="${i}" sku="${sku(i)}" total="${(i % 5000) / 4}"`,
    ],
  },
  cause: {
    title: 'An error with a cause',
    deployed: true,
    prepare(subject) {
      const log = subject.logger(NAME);
      const errors = Array.from(
        { length: 1024 },
        (_, i) => new Error(`order ${i} was not paid`, { cause: failure(i & 3) }),
      );
      return (from, to) => {
        for (let i = from; i < to; i++) log.error('Payment failed', errors[i & 1023]!);
      };
    },
    expected: (i) => [
      'Payment failed',
      `order ${i & 1023} was not paid`,
      'the card was declined',
      'at failure',
    ],
  },
  instances: {
    title: 'Class instances and Dates in fields',
    deployed: true,
    prepare(subject) {
      const log = subject.logger(NAME);
      return (from, to) => {
        for (let i = from; i < to; i++) {
          const customer = new Customer(i, new Date(1.6e12 + (i % 9973) * 1e7));
          log.fields('Order placed', { customer, due: new Date(1.7e12 + i) });
        }
      };
    },
    expected: (i) => [`"customer":{"tier":"gold","id":${i},"since":"20`, new Date(1.7e12 + i).toISOString()],
  },
  urls: {
    title: 'A message that holds a URL',
    deployed: true,
    prepare(subject) {
      const log = subject.logger(NAME);
      const template = subject.template('GET', 'answered with');
      return (from, to) => {
        for (let i = from; i < to; i++) log.message(template, URLS[i & 1023]!, 200);
      };
    },
    expected: (i) => [`GET ${URLS[i & 1023]} answered with 200"`],
  },
  request: {
    title: '`log.with` for each request, and two lines',
    deployed: true,
    prepare(subject) {
      const parent = subject.logger(NAME);
      return (from, to) => {
        for (let i = from; i < to; i += 2) {
          const log = parent.with!({ requestId: `r-${i}`, user: 'u17' });
          log.fields('Request received', { path: '/cart' });
          log.fields('Request completed', { status: 200 });
        }
      };
    },
    expected: (i) => [`"requestId":"r-${i & ~1}"`, i % 2 ? '"status":200' : '"path":"/cart"'],
  },
} satisfies Record<string, Workload>;

export type WorkloadName = keyof typeof ALL;

export const WORKLOADS: Readonly<Record<WorkloadName, Workload>> = ALL;
