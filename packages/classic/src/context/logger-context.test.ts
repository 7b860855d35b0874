import { AppenderBase, ListAppender, option, registerComponent } from '@logback-ts/core';
import { getMarker, MDC } from '@logback-ts/slf4ts-api';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { ConfigurationError, JsonEncoder, LoggerContext, PatternLayout } from '../index.ts';

function setUp(appender = new ListAppender({ pattern: '%logger %msg' })) {
  const context = new LoggerContext();
  const problems = [];
  context.status.subscribe(({ level, message }) => level !== 'INFO' && problems.push(message));
  context.getLogger('ROOT').addAppender(appender);
  return { context, appender, problems, log: context.getLogger('app') };
}

describe('the logger tree', () => {
  test('ancestry goes by whole dotted segments', () => {
    const { context } = setUp();
    context.getLogger('X.Y').setLevel('error');
    expect(['X.Y.Z', 'X.YZ', 'X'].map((name) => context.getLogger(name).getEffectiveLevel())).toEqual([
      'ERROR',
      'DEBUG',
      'DEBUG',
    ]);
  });

  test('whatever the order of creation and change, a logger obeys its nearest ancestor with a level', () => {
    const name = fc
      .array(fc.constantFrom('a', 'b', 'ab'), { minLength: 1, maxLength: 4 })
      .map((parts) => parts.join('.'));
    const step = fc.tuple(name, fc.constantFrom('TRACE', 'INFO', 'OFF', null, undefined));
    fc.assert(
      fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
        const { context, appender } = setUp();
        const levels = new Map();
        const expected = (name) =>
          name ? (levels.get(name) ?? expected(name.replace(/\.?\w+$/, ''))) : 'DEBUG';
        for (const [name, level] of steps) {
          context.getLogger(name).info('connects');
          if (level === undefined) continue;
          context.getLogger(name).setLevel(level);
          levels.set(name, level);
        }
        appender.clear();
        for (const [name] of steps) context.getLogger(name).with({}).debug('probe');
        const enabled = steps.filter(([name]) => ['TRACE', 'DEBUG'].includes(expected(name)));
        expect(appender.lines).toEqual(enabled.map(([name]) => `${name} probe`));
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  test('appenders add up along the tree, until additivity is off', () => {
    const { context, appender } = setUp();
    const own = new ListAppender();
    const log = context.getLogger('a.b.c');
    context.getLogger('a.b').addAppender(own);
    log.info('both');
    context.getLogger('a').setAdditivity(false);
    log.info('own');
    expect(context.getLogger('a.b').detachAppender(own)).toBe(true);
    log.info('none');
    expect([appender.list.length, own.list.length, own.isStarted]).toEqual([1, 2, false]);
  });

  test('contexts are independent, and a name gives one logger in each', () => {
    const [one, two] = [setUp(), setUp()];
    one.log.setLevel('off');
    for (const { log } of [one, two]) log.info('hello');
    expect([one.appender.lines, two.appender.lines]).toEqual([[], ['app hello']]);
    expect(one.context.getLogger('app')).toBe(one.log);
  });

  test('a level that is none is refused with a suggestion', () => {
    expect(() => setUp().log.setLevel('wran')).toThrow('unknown level "wran"; did you mean "WARN"?');
  });

  test('a turbo filter overrides the level, and sees the markers of a query', () => {
    const { context, log, appender } = setUp();
    log.setLevel('off');
    const remove = context.addTurboFilter(({ markers }) => (markers.length > 0 ? 'ACCEPT' : 'NEUTRAL'));
    log.trace(getMarker('M'), 'through');
    log.error('held');
    expect([log.isTraceEnabled(getMarker('M')), log.isErrorEnabled()]).toEqual([true, false]);
    remove();
    log.trace(getMarker('M'), 'held');
    expect(appender.lines).toEqual(['app through']);
  });

  test('an event with nowhere to go is reported once', async () => {
    const { context, log, problems } = setUp();
    await context.stop();
    log.info('one');
    log.info('two');
    expect(problems).toEqual([expect.stringContaining('there is no appender')]);
  });
});

describe('an appender of your own', () => {
  const appenderOf = (append, options = {}) =>
    new (class extends AppenderBase {
      append = append;
    })({ name: 'mine', ...options });

  test('is behind its level and filters, of which the first to decide wins', () => {
    const seen = [];
    const filters = [({ message }) => (message === 'yes' ? 'ACCEPT' : undefined), () => false];
    const { log } = setUp(appenderOf((event) => void seen.push(event.level), { level: 'warn', filters }));
    log.info('yes');
    log.warn('yes');
    log.error('no');
    expect(seen).toEqual(['WARN']);
  });

  test('that throws or rejects gives a status error, and the others go on', async () => {
    const { context, log, appender, problems } = setUp();
    const failing = [
      appenderOf(() => JSON.parse('thrown')),
      appenderOf(() => Promise.reject(new Error('rejected'))),
    ];
    for (const other of failing) log.addAppender(other);
    log.info('hello');
    await context.flush();
    expect(appender.lines).toEqual(['app hello']);
    expect(problems).toEqual([expect.stringContaining('thrown'), expect.stringContaining('rejected')]);
    expect(failing.map(({ stats }) => stats)).toEqual(Array(2).fill({ written: 0, dropped: 1, queued: 0 }));
  });

  test('that logs does not recurse', () => {
    const { log, appender, problems } = setUp(appenderOf(() => log.info('from the appender')));
    log.info('hello');
    expect(appender.stats).toEqual({ written: 1, dropped: 1, queued: 0 });
    expect(problems).toHaveLength(1);
  });

  test('that is async gets a snapshot, and flush waits for it', async () => {
    class Slow extends AppenderBase {
      lines = [];
      async append(event) {
        await new Promise(setImmediate);
        this.lines.push(this.layout.doLayout(event));
      }
    }
    const { context, log, appender } = setUp(new Slow({ layout: new JsonEncoder() }));
    const cart = { items: 1 };
    const error = new Error('before');
    MDC.run({ cart }, () => log.with({ bound: cart }).info('Cart {}', cart, { field: cart }, error));
    cart.items = 2;
    error.message = 'after';
    await context.flush();
    const before = { items: 1 };
    expect(JSON.parse(appender.lines[0])).toMatchObject({
      message: 'Cart {"items":1}',
      cart: before,
      bound: before,
      field: before,
      error: { message: 'before' },
    });
  });

  test('may stringify the event, which gives its safe data', () => {
    let text;
    const { log } = setUp(appenderOf((event) => void (text = JSON.stringify(event))));
    log.info({ password: 'p' }, 'Hi {}', 1);
    expect(JSON.parse(text)).toMatchObject({
      level: 'INFO',
      message: 'Hi 1',
      fields: { password: '[REDACTED]' },
    });
  });

  test('with a bad option reports it at start, and does not throw', () => {
    const { problems } = setUp(
      new ListAppender({ maxSise: 1, layout: new PatternLayout({ pattern: '%levle' }) }),
    );
    expect(problems).toEqual([
      expect.stringContaining('did you mean "maxSize"?'),
      expect.stringContaining('did you mean "level"?'),
    ]);
  });

  test('can be registered, with its declared options coerced from text', () => {
    const append = vi.fn();
    class Pager extends AppenderBase {
      static options = {
        ...AppenderBase.options,
        pause: option.duration('How long to wait.').default('1s'),
        limit: option.size('How much.').required(),
      };
      append() {
        append(this.name, this.settings.pause, this.settings.limit);
      }
    }
    registerComponent('pager', Pager);
    const { context, log } = setUp();
    context.configure({ appenders: { ops: { type: 'pager', limit: '2 kb' } }, root: { appenders: ['ops'] } });
    log.info('hello');
    expect(append.mock.calls).toEqual([['ops', 1000, 2048]]);
  });
});

describe('configure', () => {
  test('with errors lists them all and changes nothing', () => {
    const { context, log } = setUp();
    const unopened = new ListAppender();
    const configuration = {
      appenders: { unopened, unused: { type: 'consol' } },
      root: { level: 'off', appenders: ['unopened', 'missing'] },
      loggers: { app: 'loud' },
    };
    expect(() => context.configure(configuration)).toThrow(ConfigurationError);
    expect(() => context.configure(configuration)).toThrow(
      /"consol"; did you mean "console"[^]*"missing"[^]*"loud"/,
    );
    expect([log.getEffectiveLevel(), unopened.isStarted]).toEqual(['DEBUG', false]);
  });

  test('stops what the last one started, and keeps what is shared or was added in code', () => {
    const { context, log, appender } = setUp();
    const [old, shared] = [new ListAppender(), new ListAppender()];
    const stop = vi.spyOn(shared, 'stop');
    context.configure({
      appenders: { old, shared },
      root: { appenders: ['old', 'shared'] },
      loggers: { app: 'off' },
    });
    context.configure({ appenders: { shared }, root: { appenders: [{ ref: 'shared', level: 'warn' }] } });
    log.info('one');
    log.warn('two');
    expect([old.isStarted, stop.mock.calls.length, shared.list.length, appender.list.length]).toEqual([
      false,
      0,
      1,
      2,
    ]);
  });
});
