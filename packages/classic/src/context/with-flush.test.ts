import { setTimeout as delay } from 'node:timers/promises';
import { getLogger } from '@logback-ts/slf4ts-api';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { configure, shutdown, withFlush } from '../index.ts';

const log = getLogger('worker');
let delivered;

beforeEach(() => {
  const held = [];
  const sent = (delivered = []);
  const flush = () => delay(1, held.splice(0)).then((batch) => void sent.push(...batch));
  configure({
    root: { appenders: [{ name: 'slow', doAppend: ({ message }) => held.push(message), flush }] },
  });
});

afterAll(shutdown);

test('with no waitUntil, a handler returns or throws only after its lines are delivered', async () => {
  const handler = withFlush((event) => {
    log.info('got {}', event);
    if (event === 'bad') throw new Error('refused');
    return 'ok';
  });
  expect([await handler('good'), delivered]).toEqual(['ok', ['got good']]);
  await expect(handler('bad')).rejects.toThrow('refused');
  expect(delivered).toEqual(['got good', 'got bad']);
});

test("a worker's response does not wait, and waitUntil covers its lines and those of its background work", async () => {
  const work = [];
  const worker = withFlush({
    body: 'hello',
    fetch(_request, _environment, context) {
      log.info('request');
      context.waitUntil(delay(20).then(() => log.info('background')));
      return this.body;
    },
  });
  expect(await worker.fetch({}, {}, { waitUntil: (promise) => work.push(promise) })).toBe('hello');
  expect(delivered).toEqual([]);
  await Promise.all(work);
  expect(delivered).toEqual(['request', 'background']);
});

test.each([[undefined], [{}], [class {}]])('%s is refused, since it has no handler', (given) => {
  expect(() => withFlush(given)).toThrow(/takes a function, or an object with handlers/);
});
