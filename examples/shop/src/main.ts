// An application. It installs classic and decides where every line goes, the library's included.
import { readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { configure, type LoggingEvent, shutdown } from '@logback-ts/classic';
import { AppenderBase } from '@logback-ts/core';
import { getLogger, MDC } from '@logback-ts/slf4ts-api';
import { quote } from 'example-pricing';

/** A custom appender. A real one would call a paging service. */
class Pager extends AppenderBase<LoggingEvent> {
  readonly pages: string[] = [];

  protected append(event: LoggingEvent): void {
    this.pages.push(this.layout.doLayout(event));
  }
}

const FILE = 'logs/shop.jsonl';
const pager = new Pager({ level: 'error', pattern: '%level in %X{requestId}: %msg%nopex' });

configure({
  appenders: {
    console: { type: 'console', encoder: { type: 'pretty', terminalOnly: true } },
    file: { type: 'file', file: FILE, append: false, encoder: { type: 'json' } },
    pager,
  },
  root: { level: 'info', appenders: ['console', 'file', 'pager'] },
  loggers: { pricing: 'debug', 'pricing.rates': 'warn' },
});

const log = getLogger('shop.checkout');

async function checkout(user: string, skus: string[]): Promise<void> {
  MDC.put('user', user);
  log.info('Checking out {}', skus);
  await delay(skus.length * 5);
  try {
    log.info({ total: quote(skus), cardToken: 'tok_4242' }, 'Order placed');
  } catch (cause) {
    log.error('Checkout of {} items failed', skus.length, new Error('the cart cannot be priced', { cause }));
  }
}

await Promise.all([
  MDC.run({ requestId: 'r-1' }, () => checkout('u17', ['rope', 'kayak'])),
  MDC.run({ requestId: 'r-2' }, () => checkout('u42', ['lamp'])),
  MDC.run({ requestId: 'r-3' }, () => checkout('u99', ['rope', 'lamp', 'moon'])),
]);
await shutdown();

console.log(`\nThe custom appender got: ${pager.pages.join('; ')}`);
console.log(
  `${FILE} has the same events as JSON, starting with:\n${readFileSync(FILE, 'utf8').split('\n')[0]}`,
);
