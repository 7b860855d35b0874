import { inspect } from 'node:util';
import { AppenderBase } from '@logback-ts/core';
import { MDC } from '@logback-ts/slf4ts-api';
import { expect, test } from 'vitest';
import { LoggerContext } from '../index.ts';
import { LoggingEvent } from './logging-event.ts';

function keeper(configuration = {}) {
  const kept = [];
  const appender = new (class extends AppenderBase {
    append(event) {
      kept.push(event);
    }
  })();
  const context = new LoggerContext();
  context.configure({ ...configuration, root: { appenders: [appender] } });
  return { context, kept, log: context.getLogger('shop') };
}

test('an event that an appender keeps has the values of its call, whenever it is read', () => {
  const { kept, log } = keeper();
  const [flat, nested] = [{ count: 1 }, { cart: { count: 1 } }];
  MDC.run({ user: 'ann' }, () => (log.info('Added {}', 'rope', flat), log.info('Added', nested)));
  flat.count = nested.cart.count = 2;
  expect(kept[0]).toBeInstanceOf(LoggingEvent);
  expect(kept.map(({ message, fields, mdc }) => [message, fields, mdc])).toEqual([
    ['Added rope', { count: 1 }, { user: 'ann' }],
    ['Added', { cart: { count: 1 } }, { user: 'ann' }],
  ]);
  expect([kept[0].contextValue('user'), kept[0].snapshot().message]).toEqual(['ann', 'Added rope']);
});

test('a kept event shows no secret, by the rules that were in force at its call', () => {
  const { context, kept, log } = keeper({ redact: ['pin'] });
  log.info('token={}', 'hush1', { pin: 'hush2' });
  context.configure({ redact: false, root: { appenders: [] } });
  const [event] = kept;
  expect(inspect(event, { depth: 1 }) + JSON.stringify([event, event.record])).not.toContain('hush');
  expect(event.fields).toEqual({ pin: '[REDACTED]' });
});
