import { AppenderBase, ListAppender } from '@logback-ts/core';
import { NDC } from '@logback-ts/slf4ts-api';
import { Application } from '@logback-ts/testing';
import { expect, test } from 'vitest';
import { LoggerContext } from '../index.ts';

function logWith(...appends) {
  const context = new LoggerContext();
  const appenders = appends.map((append) => {
    const appender = new (class extends AppenderBase {})({ pattern: '%msg %kvp %ex{short.message}' });
    return Object.assign(appender, { append });
  });
  context.configure({ root: { appenders } });
  return { log: context.getLogger('shop'), appenders };
}

test.each([
  ['keeps the event', (kept) => (event) => void kept.push(event)],
  ['returns a promise', (kept) => (event) => Promise.resolve().then(() => kept.push(event))],
  ['is async', (kept) => async (event) => kept.push((await 0, event))],
])('an append that %s does not see later changes to what was logged', async (_, appendTo) => {
  const kept = [];
  const { log, appenders } = logWith(appendTo(kept));
  const cart = { items: 1 };
  const error = new Error('first');
  log.info({ cart }, 'Cart {}', cart, error);
  cart.items = 2;
  error.message = 'second';
  await appenders[0].flush();
  expect(kept.map((event) => appenders[0].layout.doLayout(event))).toEqual([
    'Cart {"items":1} cart="{"items":1}" first',
  ]);
});

test("during the call, each appender has the caller's own error and place", () => {
  const seen = [];
  const append = (event) => void seen.push([event.error, event.caller.file]);
  const error = new Error('boom');
  logWith(append, append).log.error('failed', error);
  expect(seen.map(([own, file]) => [own === error, file.endsWith('logging-event.test.ts')])).toEqual([
    [true, true],
    [true, true],
  ]);
});

test('the NDC is redacted wherever an event is read', () => {
  const context = new LoggerContext();
  const kept = new ListAppender();
  context.configure({ redact: { patterns: ['sk_\\w+'] }, root: { appenders: [kept] } });
  NDC.run('key sk_123', () => context.getLogger('shop').info('text'));
  expect(kept.list[0].toJSON().ndc).toEqual(['key [REDACTED]']);
});

test("no getter of a snapshot's error throws, and a secret behind one stays hidden", () => {
  class Refused extends Error {
    #state = { status: 403, token: 's3cret', response: {} };
    get status() {
      return this.#state.status;
    }
    get token() {
      return this.#state.token;
    }
    get response() {
      return this.#state.response;
    }
  }
  const kept = [];
  const { log } = logWith((event) => void kept.push(event));
  log.error('cut off', AbortSignal.abort().reason);
  log.error('refused', new Refused('no'));
  const [aborted, refused] = kept.map(({ error }) => error);
  expect([aborted instanceof DOMException, aborted.name, aborted.code]).toEqual([true, 'AbortError', 20]);
  expect([refused.status, refused.token]).toEqual([403, '[REDACTED]']);
  expect(() => refused.response).not.toThrow();
});

test('a kept event does not keep alive the long strings that its own were cut from', async () => {
  const app = new Application();
  const program = `import { LoggerContext } from '@logback-ts/classic';
    import { MDC, NDC } from '@logback-ts/slf4ts-api';
    const ways = {
      message: (log, text) => log.info(text),
      argument: (log, text) => log.info('Body {}', text),
      field: (log, text) => log.info({ text }, 'Body'),
      bound: (log, text) => log.with({ text }).info('Body'),
      error: (log, text) => log.error('Failed', Object.assign(new Error(text), { text })),
      mdc: (log, text) => MDC.run({ text }, () => log.info('Body')),
      ndc: (log, text) => NDC.run(text, () => log.info('Body')),
      cut: (log, _, whole) => log.info('Body {}', whole),
    };
    const heap = () => (gc(), gc(), process.memoryUsage().heapUsed / 2 ** 20);
    const heavy = [];
    for (const [name, way] of Object.entries(ways)) {
      const context = new LoggerContext();
      context.configure({ limits: { stringLength: 1000 }, root: { appenders: [{ type: 'cyclic-buffer' }] } });
      const before = heap();
      for (let i = 0; i < 30; i++) {
        const whole = JSON.stringify({ i, data: 'x'.repeat(2 ** 20) });
        way(context.getLogger('a'), whole.slice(0, 100), whole);
      }
      if (heap() - before > 10) heavy.push(name);
      await context.stop();
    }
    console.log(heavy.join());`;
  expect(await app.run(['--expose-gc', app.write('main.js', program)])).toMatchObject({
    code: 0,
    stdout: '\n',
  });
});
