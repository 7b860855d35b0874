import { LoggerContext } from '@logback-ts/classic';
import { Application, Folder } from '@logback-ts/testing';
import { shipper, StreamPeer, until } from '@logback-ts/testing/shipping';
import { describe, expect, test } from 'vitest';
import {
  AppenderBase,
  AsyncAppender,
  BatchAppender,
  Component,
  FileAppender,
  registerComponent,
  RollingFileAppender,
  SocketAppender,
} from '../index.ts';

const turn = () => new Promise((resolve) => setImmediate(resolve));

/** An appender of the given base that notes its hooks and events. `connect` is the work of its `onStart`. */
function noting(Base, connect = turn, options = {}) {
  const steps = [];
  class Client extends Base {
    async onStart() {
      await connect();
      steps.push('open');
    }
    onStop() {
      steps.push('close');
    }
    async send(batch) {
      steps.push(...batch.map(({ message }) => message));
    }
  }
  if (Base === AppenderBase) Client.prototype.append = (event) => void steps.push(event.message);
  return { steps, ...shipper(new Client(options)) };
}

describe('an async onStart', () => {
  test.each([AppenderBase, BatchAppender])('of a %o ends before the events and onStop', async (Base) => {
    const { steps, log, context, appender, problems } = noting(Base);
    const order = { id: 1 };
    log.info('a {}', order);
    order.id = 2;
    log.info('b');
    expect(appender.stats.queued).toBe(2);
    await context.stop();
    expect([steps, problems()]).toEqual([['open', 'a {"id":1}', 'b', 'close'], '']);
    expect(appender.stats).toMatchObject({ written: 2, dropped: 0, queued: 0 });
  });

  test.each([AppenderBase, BatchAppender])('of a %o ends before onStop with no event', async (Base) => {
    const { steps, context } = noting(Base);
    await context.stop();
    expect(steps).toEqual(['open', 'close']);
  });

  test('that rejects stops the appender, and the events that waited are counted', async () => {
    const { steps, log, context, appender, problems } = noting(AppenderBase, () =>
      Promise.reject(new Error('down')),
    );
    log.info('a');
    await context.flush();
    expect([appender.isStarted, appender.stats.dropped]).toEqual([false, 1]);
    expect(problems()).toMatch(/could not start: .*down\n.*waiting for it to start: 1 dropped/);
    await context.stop();
    expect(steps).toEqual([]);
  });

  test('that rejects in a BatchAppender is called again, and no event is lost', async () => {
    let calls = 0;
    const connect = async () => {
      if (++calls < 4) throw new Error('down');
    };
    const { steps, log, context, problems } = noting(BatchAppender, connect, { retryDelay: 1 });
    log.info('a');
    await context.stop();
    expect(steps).toEqual(['open', 'a', 'close']);
    expect(problems()).toContain('down');
  });

  test('holds 16 MB of events, and counts the rest', async () => {
    const { steps, log, context, appender, problems } = noting(AppenderBase);
    for (let i = 0; i < 100; i++) log.info('x'.repeat(200_000));
    await context.flush();
    const { written, dropped } = appender.stats;
    expect([written + dropped, steps.length - 1, dropped > 0]).toEqual([100, written, true]);
    expect(problems()).toContain('16 MB of events');
  });

  test('of a buffered file loses no line at a stop', async () => {
    const folder = new Folder();
    const options = { file: folder.path('log'), pattern: '%msg%n', immediateFlush: false };
    const { log, context, problems } = noting(FileAppender, turn, options);
    log.info('a');
    await context.stop();
    expect([folder.read('log'), problems()]).toEqual(['a\n', '']);
  });

  test('at process.exit, a file still gets its lines and another appender reports its loss', async () => {
    const app = new Application({
      'main.mjs': `import { LoggerContext } from '@logback-ts/classic';
        import { AppenderBase, FileAppender } from '@logback-ts/core';
        class File extends FileAppender { async onStart() {} }
        class Own extends AppenderBase { async onStart() {} append() {} }
        const context = new LoggerContext();
        context.configure({ root: { appenders: [new File({ file: 'log', pattern: '%msg' }), new Own()] } });
        context.getLogger('a').info('last');
        process.exit();`,
    });
    const { stderr } = await app.run(['main.mjs']);
    expect([app.read('log'), stderr]).toEqual(['last', expect.stringMatching(/Own.*1 dropped/)]);
  });

  test('of a layout, and an async start of a filter, are awaited by their appender', async () => {
    class Signing extends Component {
      async onStart() {
        await turn();
        this.key = 'k';
      }
      doLayout = (event) => `${this.key}:${event.message}\n`;
    }
    const filter = {
      async start() {
        await turn().then(turn);
        this.denied = ['b'];
      },
      decide: (event) => (filter.denied.includes(event.message) ? 'DENY' : 'NEUTRAL'),
    };
    const folder = new Folder();
    const { log, context } = shipper({
      type: 'file',
      file: folder.path('log'),
      layout: new Signing(),
      filters: [filter],
    });
    log.info('a');
    log.info('b');
    await context.flush();
    expect(folder.read('log')).toBe('k:a\n');
  });
});

test.each([
  [FileAppender, (folder) => ({ file: folder.path('log'), immediateFlush: false })],
  [
    RollingFileAppender,
    (folder) => ({
      file: folder.path('log'),
      rollingPolicy: { type: 'time', fileNamePattern: folder.path('%d') },
    }),
  ],
  [AsyncAppender, (folder) => ({ appenders: [{ type: 'file', file: folder.path('log') }] })],
])('an async append of a %o is awaited, and its rejection is a status', async (Base, options) => {
  class Late extends Base {
    async append(event) {
      await turn();
      super.append(event);
      throw new Error('the pager is down');
    }
  }
  const folder = new Folder();
  const { log, context, problems } = shipper(new Late(options(folder)));
  const fields = { n: 1 };
  log.info('a', fields);
  fields.n = 2;
  await context.stop();
  expect([folder.read('log'), problems()]).toEqual([
    expect.stringContaining('a n=1'),
    expect.stringMatching(/^append failed: .*the pager is down$/),
  ]);
});

test("a BatchAppender's stop waits for an async append", async () => {
  class Late extends BatchAppender {
    async append(event) {
      await turn();
      super.append(event);
    }
    async send() {}
  }
  const { log, context, appender } = shipper(new Late());
  log.info('a');
  await context.stop();
  expect(appender.stats).toMatchObject({ written: 1, dropped: 0 });
});

describe('setting layout', () => {
  const layout = { doLayout: (event) => `new ${event.message}\n` };

  test('takes effect before the start, while running, in onStart and as a field', () => {
    class InHook extends FileAppender {
      onStart() {
        this.layout = layout;
      }
    }
    class AsField extends FileAppender {
      layout = layout;
    }
    const folder = new Folder();
    const appenders = [FileAppender, FileAppender, InHook, AsField].map(
      (Class, i) => new Class({ file: folder.path(`${i}`), pattern: 'old %msg%n' }),
    );
    appenders[0].layout = layout;
    const context = new LoggerContext();
    context.configure({ root: { appenders } });
    appenders[1].layout = layout;
    context.getLogger('a').info('a');
    expect(appenders.map((_, i) => folder.read(`${i}`))).toEqual(Array(4).fill('new a\n'));
    return context.stop();
  });

  test('takes effect in a network appender', async () => {
    const peer = await new StreamPeer().up();
    const { log, appender } = shipper(new SocketAppender(peer.address));
    appender.layout = layout;
    log.info('a');
    await until(() => peer.lines.length === 1);
    expect(peer.lines).toEqual(['new a']);
  });
});

describe('an appender that is started before it is attached', () => {
  test.each([
    ['options that need a context', (file) => new FileAppender({ file, level: 'info', pattern: '%msg%n' })],
    [
      'a wrapper',
      (file) => new AsyncAppender({ appenders: [new FileAppender({ file, pattern: '%msg%n' })] }),
    ],
  ])('with %s works, and reports nothing', async (_, make) => {
    const folder = new Folder();
    const appender = make(folder.path('log'));
    const own = appender.context;
    appender.start();
    expect([appender.isStarted, own.status.list().filter(({ level }) => level !== 'INFO')]).toEqual([
      true,
      [],
    ]);
    const { log, context, problems } = shipper(appender);
    log.info('a');
    await context.stop();
    expect([folder.read('log'), problems(), appender.isStarted]).toEqual(['a\n', '', false]);
  });

  test('takes the context of its first event, if it is only called', async () => {
    const folder = new Folder();
    const inner = new FileAppender({ file: folder.path('log'), pattern: '%msg%n' });
    inner.start();
    shipper({ doAppend: (event) => inner.doAppend(event) }).log.info('a');
    expect([folder.read('log'), inner.stats.written]).toEqual(['a\n', 1]);
    await inner.stop();
  });
});

test('a registered word and renderer are started before their first use, and stopped', async () => {
  const steps = [];
  const noted = (name) =>
    class extends Component {
      onStart = () => void steps.push(`start ${name}`);
      onStop = () => void steps.push(`stop ${name}`);
    };
  registerComponent(
    'noted-word',
    class extends noted('word') {
      convert() {
        steps.push('convert');
      }
    },
  );
  registerComponent(
    'noted-renderer',
    class extends noted('renderer') {
      render() {
        return 'r';
      }
    },
  );
  const { log, context } = shipper(
    { type: 'file', file: new Folder().path('log'), pattern: '%own' },
    { conversionRules: { own: 'noted-word' }, renderers: { Map: 'noted-renderer' } },
  );
  log.info('a');
  await context.stop();
  expect(steps).toEqual(['start renderer', 'start word', 'convert', 'stop renderer', 'stop word']);
});

test('every other kind of component is started and stopped once, the status listener last', async () => {
  const [started, stopped] = [[], []];
  const part = (name, members) => ({
    start: () => void started.push(name),
    stop: async () => void stopped.push(await name),
    ...members,
  });
  const rolling = {
    type: 'rolling-file',
    file: new Folder().path('log'),
    encoder: part('encoder', { encode() {} }),
    rollingPolicy: part('rolling policy', { rollover() {} }),
    triggeringPolicy: part('triggering policy', { isTriggeringEvent: () => false }),
    filters: [{ type: 'evaluator', evaluator: part('evaluator', { evaluate: () => true }) }],
  };
  const discriminator = part('discriminator', { key: 'k', getDiscriminatingValue: () => 'a' });
  const { context } = shipper(
    { type: 'async', appenders: [rolling, { type: 'sifting', discriminator, sift: { type: 'list' } }] },
    {
      turboFilters: [part('turbo filter', { decide: () => 'NEUTRAL' })],
      statusListeners: [part('listener', { addStatusEvent() {} })],
    },
  );
  await context.stop();
  await context.stop();
  expect([started.length, stopped.at(-1)]).toEqual([7, 'listener']);
  expect(stopped.toSorted()).toEqual(started.toSorted());
});
