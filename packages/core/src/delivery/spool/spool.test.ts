import fs from 'node:fs';
import path from 'node:path';
import { BatchAppender } from '@logback-ts/core';
import { getMarker, MDC, NDC } from '@logback-ts/slf4ts-api';
import { Folder } from '@logback-ts/testing';
import { HttpPeer, numbersIn, range, shipper, StreamPeer, until } from '@logback-ts/testing/shipping';
import { expect, onTestFinished, test, vi } from 'vitest';

class Collector extends BatchAppender {
  lines = [];
  /** How many more batches it takes. */
  capacity = Infinity;

  async send(batch) {
    if (this.capacity-- <= 0) throw new Error('down');
    this.lines.push(...batch.map((event) => this.layout.doLayout(event)));
  }
}

function collect(folder, options = {}, capacity = Infinity) {
  const flushTimeout = capacity === Infinity ? '30s' : 30;
  const defaults = {
    name: 'mine',
    encoder: { type: 'json' },
    retryDelay: 2,
    maxRetryDelay: 10,
    flushTimeout,
  };
  const collector = Object.assign(new Collector({ ...defaults, spoolDir: folder.root, ...options }), {
    capacity,
  });
  return { ...shipper(collector), collector, sent: () => numbersIn(collector.lines.join()) };
}

const filesIn = (folder) => fs.readdirSync(folder.root).sort();
const sizeOf = (folder) =>
  filesIn(folder).reduce((sum, name) => sum + fs.statSync(folder.path(name)).size, 0);

async function leave(folder, count, options) {
  const { log, context } = collect(folder, options, 0);
  for (const i of range(count)) log.info('event {}', i);
  await context.stop();
}

async function restart(folder, options) {
  const run = collect(folder, options);
  await run.context.stop();
  return run;
}

test('the queue overflows to disk in an outage, and all arrives in order afterwards', async () => {
  const folder = new Folder();
  const { log, collector, sent } = collect(folder, { maxQueueBytes: '16KB', batchDelay: 0 }, 0);
  log.info('event 0');
  await until(() => collector.isFailing);
  for (const i of range(999, 1)) log.info('event {}', i);
  expect(filesIn(folder).length).toBeGreaterThan(10);
  collector.capacity = Infinity;
  await until(() => collector.stats.queued === 0);
  expect(sent()).toEqual(range(1000));
  expect(filesIn(folder)).toEqual([]);
});

test('a stop saves the batch in flight, the spool and the queue in order, and each restart sends only the rest', async () => {
  const folder = new Folder();
  const first = collect(folder, { maxQueueBytes: '16KB', batchDelay: 0 }, 0);
  first.log.info('event 0');
  await until(() => first.collector.isFailing);
  for (const i of range(199, 1)) first.log.info('event {}', i);
  await first.context.stop();
  expect(first.collector.stats).toEqual({ written: 0, dropped: 0, queued: 200 });
  const second = collect(folder, { batchSize: 3 }, 3);
  await until(() => second.collector.isFailing);
  await second.context.stop();
  const third = await restart(folder);
  expect([...second.sent(), ...third.sent()]).toEqual(range(200));
  expect(filesIn(folder)).toEqual([]);
});

test('a spooled event prints as it would have, with its secrets hidden on disk', async () => {
  const folder = new Folder();
  const { log, context, collector } = collect(folder, {}, 1);
  const error = Object.assign(new TypeError('bad', { cause: new Error('root') }), { code: 'E_BAD' });
  collector.addFilter((event) => (expected.push(collector.layout.doLayout(event)), 'NEUTRAL'));
  collector.capacity = 0;
  const expected = [];
  MDC.run({ user: 'zoë' }, () =>
    NDC.run('job', () =>
      log.with({ password: 'hunter2' }).error(getMarker('A', 'B'), 'a {}\n{}', '{}', 1, error),
    ),
  );
  await context.stop();
  expect(folder.read(filesIn(folder)[0])).not.toContain('hunter2');
  expect(fs.statSync(folder.path(filesIn(folder)[0])).mode & 0o077).toBe(0);
  expect((await restart(folder)).collector.lines).toEqual(expected);
});

test('the spool keeps to its cap, and the errors that came after it was full are saved', async () => {
  const folder = new Folder();
  const { log, context, collector } = collect(folder, { maxQueueBytes: '16KB', maxSpoolSize: '48KB' }, 0);
  for (const i of range(3000)) log[i % 200 === 0 ? 'error' : 'debug']('event {}', i);
  await context.stop();
  const { queued, dropped } = collector.stats;
  expect(sizeOf(folder)).toBeLessThanOrEqual(48 * 1024);
  expect(queued + dropped).toBe(3000);
  const sent = (await restart(folder)).sent();
  expect(sent).toHaveLength(queued);
  expect(sent).toEqual(expect.arrayContaining(range(15).map((i) => i * 200)));
});

test('a damaged file costs only its damaged records', async () => {
  const folder = new Folder();
  await leave(folder, 5);
  const [name] = filesIn(folder);
  folder.write(name, folder.read(name).replace('event 1', 'ev').slice(0, -9));
  const { sent, collector, problems } = await restart(folder);
  expect(sent()).toEqual([0, 2, 3]);
  expect(collector.stats).toEqual({ written: 3, dropped: 2, queued: 0 });
  expect(problems()).toContain('is damaged: 2 events lost');
});

test.each(['logback-ts spool 1', 'logback-ts sp\0\0l 2'])(
  'the damaged first line %j costs no event',
  async (line) => {
    const folder = new Folder();
    await leave(folder, 3);
    const [name] = filesIn(folder);
    folder.write(name, folder.read(name).replace('logback-ts spool 2', line));
    expect((await restart(folder)).sent()).toEqual(range(3));
  },
);

test('a file that could not be opened for lack of descriptors is sent later in the same run', async () => {
  const folder = new Folder();
  await leave(folder, 3);
  const { sent, problems } = collect(folder);
  const read = vi.spyOn(fs, 'readFileSync').mockImplementationOnce(() => {
    throw Object.assign(new Error('too many open files'), { code: 'EMFILE' });
  });
  onTestFinished(() => read.mockRestore());
  await until(() => sent().length === 3);
  expect(problems()).toContain('stays for a later try');
});

test("a later release's file, another appender's and a stranger's are left as they are", async () => {
  const folder = new Folder({ 'notes.txt': 'mine' });
  await leave(folder, 1);
  const [name] = filesIn(folder);
  folder.write(name, folder.read(name).replace('spool 2', 'spool 3'));
  await leave(folder, 1, { name: 'mine.too' });
  const before = filesIn(folder);
  const { sent, problems, collector } = await restart(folder);
  expect(sent()).toEqual([]);
  expect(collector.stats).toEqual({ written: 0, dropped: 0, queued: 0 });
  expect(problems()).toContain('a later release wrote it');
  expect(filesIn(folder)).toEqual(before);
});

test('a spool that cannot be written is reported, and the queue goes on within its limit', async () => {
  const folder = new Folder({ file: '' });
  const { log, collector, problems } = collect(folder, {
    spoolDir: folder.path('file/spool'),
    maxQueueBytes: '16KB',
  });
  for (const i of range(500)) log.info('event {}', i);
  await collector.flush();
  expect(problems()).toMatch(
    /could not open the spool: ENOTDIR[^]*could not write to the spool[^]*events dropped/,
  );
  expect(collector.stats.written + collector.stats.dropped).toBe(500);
});

test('at a reload, the new appender sends what the old one could not', async () => {
  const [old, next] = [
    await new HttpPeer((response) => response.writeHead(503).end()).up(),
    await new HttpPeer().up(),
  ];
  const options = { type: 'http', spoolDir: new Folder().root, flushTimeout: 30 };
  const { log, context } = shipper({ ...options, url: old.url });
  log.info('event 0');
  context.configure({ appenders: { out: { ...options, url: next.url } }, root: { appenders: ['out'] } });
  await until(() => next.lines.length > 0);
  expect(numbersIn(next.lines.join())).toEqual([0]);
});

test('what a process leaves after its replacement has started is sent without another restart', async () => {
  const folder = new Folder();
  const [running, elsewhere] = [collect(folder), new Folder()];
  await leave(elsewhere, 3);
  fs.cpSync(elsewhere.root, folder.root, { recursive: true });
  await until(() => running.collector.stats.written === 3);
  expect([running.sent(), filesIn(folder)]).toEqual([range(3), []]);
});

// Never regenerate these files: they stand for what users have on their disks.
test('a spool of format 1 is sent whole', async () => {
  const folder = new Folder();
  fs.cpSync(path.join(import.meta.dirname, 'fixtures/spool-1'), folder.root, { recursive: true });
  const spoolDir = folder.root;
  const [lines, syslog, otlp] = [
    await new StreamPeer().up(),
    await new StreamPeer().up(),
    await new HttpPeer().up(),
  ];
  const records = [];
  const producer = { send: async ({ messages }) => records.push(...messages) };
  const runs = [
    collect(folder, {
      encoder: undefined,
      pattern: '%d{HH:mm, UTC} %p %c %X{user} %marker %m %kvp %ex{short}',
    }),
    shipper({ type: 'socket', ...lines.address, spoolDir }),
    shipper({ type: 'syslog', protocol: 'tcp', ...syslog.address, spoolDir }),
    shipper({ type: 'otlp', url: otlp.url, spoolDir }),
    shipper({ type: 'kafka', topic: 'logs', producer, spoolDir }),
  ];
  for (const { context, appender, problems } of runs) {
    await context.stop();
    expect([appender.stats, problems()]).toEqual([{ written: 2, dropped: 0, queued: 0 }, '']);
  }
  await until(() => lines.lines.length === 2 && syslog.bytes.includes('event 1'));
  expect(runs[0].collector.lines[0]).toBe('03:04 INFO shop.cart zoë AUDIT event 0 total="12.5" ');
  expect(runs[0].collector.lines[1]).toContain('TypeError: declined');
  expect(JSON.parse(lines.lines[0])).toMatchObject({ message: 'event 0', user: 'zoë', total: 12.5 });
  expect(syslog.bytes.toString()).toMatch(
    /^\d+ <14>1 2026-01-02T03:04:05.678Z web1 shop \d+ - \[mdc@32473 user="zoë"\]/,
  );
  const [{ scope, logRecords }] = JSON.parse(otlp.requests[0].body).resourceLogs[0].scopeLogs;
  expect([scope.name, ...logRecords.map(({ body }) => body.stringValue)]).toEqual([
    'shop.cart',
    'event 0',
    'event 1',
  ]);
  expect(records[0]).toMatchObject({ key: 'zoë', headers: { level: 'INFO' }, timestamp: '1767323045678' });
  expect(JSON.parse(records[1].value).error.message).toBe('declined');
  expect(filesIn(folder)).toEqual([expect.stringMatching(/^out\.mail\./)]);
});

function releasedSpool(name) {
  const folder = new Folder();
  fs.cpSync(path.join(import.meta.dirname, 'fixtures', name), folder.root, { recursive: true });
  return folder;
}

async function runWith(appenders, action = () => {}) {
  const { context, log, problems } = shipper({}, { appenders: {}, root: { appenders } });
  action(log);
  await context.stop();
  return problems();
}

test('a spool of format 1 from unnamed appenders is sent whole, each file by its own kind', async () => {
  const folder = releasedSpool('spool-1-unnamed');
  const [lines, otlp, spoolDir] = [await new HttpPeer().up(), await new HttpPeer().up(), folder.root];
  const mine = new Collector({ pattern: '%X{user} %m', spoolDir });
  const problems = await runWith([
    { type: 'http', url: lines.url, spoolDir },
    { type: 'otlp', url: otlp.url, spoolDir },
    mine,
  ]);
  expect([problems, filesIn(folder)]).toEqual(['', []]);
  expect(lines.lines).toEqual(['INFO event 0', 'INFO event 1']);
  expect(numbersIn(otlp.requests[0].body)).toEqual([0, 1]);
  expect(mine.lines).toEqual(['zoë event 0', 'zoë event 1']);
});

test('a file of format 1 that two unnamed appenders could have written waits until one is named', async () => {
  const spoolDir = releasedSpool('spool-1-unnamed').root;
  const peers = [await new HttpPeer().up(), await new HttpPeer().up()];
  const [first, second] = peers.map(({ url }) => ({ type: 'http', url, spoolDir }));
  expect(await runWith([first, second])).toMatch(/2 events in .* name their appender "_"/);
  await runWith([first, { ...second, name: '_' }]);
  expect(peers.map(({ lines }) => numbersIn(lines.join()))).toEqual([[], [0, 1]]);
});

test('the last record of format 1 needs no line break', async () => {
  const folder = releasedSpool('spool-1');
  const [name] = filesIn(folder);
  folder.write(name, folder.read(name).trimEnd());
  expect((await restart(folder)).sent()).toEqual([0, 1]);
});

test('a sifted file of format 1 is sent when its value comes again', async () => {
  const [folder, peer] = [releasedSpool('spool-1-sifted'), await new HttpPeer().up()];
  const sift = { type: 'http', url: peer.url, spoolDir: folder.root };
  const tenants = { name: 'tenants', type: 'sifting', discriminator: { type: 'mdc', key: 'user' }, sift };
  await runWith([tenants], (log) => MDC.run({ user: 'zoë' }, () => log.info('event 2')));
  expect([numbersIn(peer.lines.join()), filesIn(folder)]).toEqual([range(3), []]);
});
