import fs from 'node:fs';
import path from 'node:path';
import { getMarker, MDC } from '@logback-ts/slf4ts-api';
import { Folder } from '@logback-ts/testing';
import {
  CERTIFICATES,
  numbersIn,
  Peer,
  range,
  serverTls,
  shipper,
  until,
} from '@logback-ts/testing/shipping';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { expect, test } from 'vitest';

async function mailServer(options = { hideSTARTTLS: true }) {
  const mails = [];
  const server = new SMTPServer({
    ...{ ...serverTls(), authOptional: true, disableReverseLookup: true, ...options },
    onData: (stream, { secure, user, envelope }, done) =>
      simpleParser(stream).then((mail) => {
        mails.push({ ...mail, secure, user, recipients: envelope.rcptTo.map(({ address }) => address) });
        done();
      }),
  }).on('error', () => {});
  return Object.assign(await new Peer(server.server).up(), { mails });
}

const ship = (peer, options) =>
  shipper({
    ...{ type: 'smtp', ...peer.address, from: 'Shop <shop@example.test>', to: 'ops@example.test' },
    ...{ flushTimeout: '30s', retryDelay: 10, maxRetryDelay: 50, ...options },
  });

const onAuth = ({ username, password }, _, done) =>
  password === 's3cret' ? done(null, { user: username }) : done(new Error(`wrong password ${password}`));

test('a relay on this machine gets the mail, whatever certificate it offers', async () => {
  const peer = await mailServer({});
  const { log, context, problems } = ship(peer, { maxRetries: 0 });
  log.error('one');
  await context.flush();
  expect([peer.mails.length, problems()]).toEqual([1, '']);
});

test('an error mails the latest events as HTML', async () => {
  const peer = await mailServer();
  const { log, context, appender, problems } = ship(peer, { bufferSize: 3, bcc: ['audit@example.test'] });
  for (const i of range(4)) log.info('event {} <b>', i);
  await context.flush();
  expect(peer.mails).toEqual([]);
  log.error('event 4 für zoë', new Error('bad'));
  log.info('event 5');
  await context.flush();
  const [{ subject, html, recipients }] = peer.mails;
  expect([subject, recipients]).toEqual([
    'shop.cart - event 4 für zoë',
    ['ops@example.test', 'audit@example.test'],
  ]);
  expect(numbersIn(html)).toEqual([2, 3, 4]);
  expect(html).toMatch(/<html[^]*&lt;b&gt;[^]*Error: bad[^]*<\/html>/);
  expect([appender.stats, problems()]).toEqual([{ written: 3, dropped: 2, queued: 1 }, '']);
});

test('a subject is one line of its pattern, and a pattern gives a text body', async () => {
  const peer = await mailServer();
  const { log, context } = ship(peer, { subject: '%level: %msg', pattern: '%msg%n%nopex' });
  log.error('one\r\nBcc: thief@example.test\r\n\r\n.\r\nQUIT');
  log.error('two', new Error('bad'));
  log.error('x'.repeat(999));
  await context.flush();
  expect(peer.mails.map(({ subject }) => subject)).toEqual([
    'ERROR: one',
    'ERROR: two',
    `ERROR: ${'x'.repeat(192)}…`,
  ]);
  expect(peer.mails[0]).toMatchObject({
    recipients: ['ops@example.test'],
    html: false,
    text: expect.stringContaining('.\nQUIT'),
  });
});

test('a marker triggers, and each discriminator value has its own buffer', async () => {
  const peer = await mailServer();
  const { log, context } = ship(peer, {
    evaluator: { type: 'on-marker', markers: ['DONE'] },
    discriminator: { key: 'user' },
  });
  for (const i of range(4)) MDC.run({ user: `u${i % 2}` }, () => log.error('event {}', i));
  MDC.run({ user: 'u1' }, () => log.info(getMarker('DONE'), 'event 9'));
  await context.flush();
  expect(peer.mails.map(({ html }) => numbersIn(html))).toEqual([[1, 3, 9]]);
});

test('past the rate limit, errors gather in one mail, which noise cannot push them out of, and a stop sends', async () => {
  const peer = await mailServer();
  const { log, context } = ship(peer, { maxMails: 1, period: '1h', bufferSize: 4 });
  for (const i of range(40)) log[i % 10 === 0 ? 'error' : 'debug']('event {}', i);
  await context.flush();
  expect(peer.mails).toHaveLength(1);
  await context.stop();
  expect(peer.mails.map(({ html }) => numbersIn(html))).toEqual([[0], [10, 20, 29, 30]]);
});

test('a mail that waits for the rate limit goes when the period has passed', async () => {
  const peer = await mailServer();
  const { log } = ship(peer, { maxMails: 1, period: 200 });
  log.error('event 0');
  log.error('event 1');
  await until(() => peer.mails.length === 2);
  expect(numbersIn(peer.mails[1].html)).toEqual([1]);
});

test.each([
  ['STARTTLS', {}, {}],
  ['TLS from the start', { secure: true }, { security: 'tls' }],
])('it logs in over %s', async (_, server, options) => {
  const peer = await mailServer({ onAuth, authOptional: false, ...server });
  const { log, context } = ship(peer, {
    username: 'shop',
    password: 's3cret',
    tls: { ca: CERTIFICATES.ca },
    ...options,
  });
  log.error('one');
  await context.flush();
  expect(peer.mails).toMatchObject([{ secure: true, user: 'shop' }]);
});

test.each([
  ['an unknown certificate', {}, { security: 'opportunistic', maxRetries: 0 }, /certificate/],
  [
    'no STARTTLS where it is required',
    { disabledCommands: ['STARTTLS'] },
    { security: 'starttls' },
    /STARTTLS/,
  ],
  [
    'a wrong password',
    { onAuth },
    { tls: { ca: CERTIFICATES.ca }, username: 'shop', password: 'n0t-it' },
    /keeps its events.*535 wrong password \[REDACTED\]/,
  ],
])('with %s nothing is sent', async (_, server, options, problem) => {
  const peer = await mailServer(server);
  const { log, context, problems } = ship(peer, { flushTimeout: 50, timeout: '30s', ...options });
  log.error('one');
  await until(() => problem.test(problems()));
  await context.stop();
  expect(peer.mails).toEqual([]);
});

test('a 4xx answer is retried, and a recipient that is refused is reported', async () => {
  let busy = true;
  const onMailFrom = (_, __, done) =>
    done(busy ? ((busy = false), Object.assign(new Error('later'), { responseCode: 451 })) : null);
  const onRcptTo = ({ address }, _, done) => done(address.startsWith('gone') ? new Error('unknown') : null);
  const peer = await mailServer({ hideSTARTTLS: true, onMailFrom, onRcptTo });
  const { log, context, problems } = ship(peer, { cc: 'gone@example.test' });
  log.error('one');
  await context.flush();
  expect(peer.mails).toHaveLength(1);
  expect(problems()).toMatch(/451 later[^]*refused gone@example.test/);
});

test('a deferred recipient gets each mail later, and the others get it once and at once', async () => {
  let isFull = true;
  const full = Object.assign(new Error('the mailbox is full'), { responseCode: 452 });
  const onRcptTo = ({ address }, _, done) => done(isFull && address.startsWith('late') ? full : null);
  const peer = await mailServer({ hideSTARTTLS: true, onRcptTo });
  const { log, context, appender, problems } = ship(peer, { cc: 'late@example.test', period: 0 });
  const subjectsOf = (name) =>
    numbersIn(
      peer.mails
        .filter(({ recipients }) => recipients.includes(`${name}@example.test`))
        .map(({ subject }) => subject)
        .join(),
    );
  log.error('event 0');
  await until(() => problems().includes('deferred late@example.test'));
  log.error('event 1');
  await until(() => subjectsOf('ops').length === 2);
  isFull = false;
  await context.flush();
  expect([subjectsOf('ops'), subjectsOf('late')]).toEqual([
    [0, 1],
    [0, 1],
  ]);
  expect(appender.stats).toEqual({ written: 2, dropped: 0, queued: 0 });
});

test('a server that is slow at each step, but keeps answering, has not timed out', async () => {
  const onRcptTo = (_, __, done) => setTimeout(done, 100);
  const peer = await mailServer({ hideSTARTTLS: true, onRcptTo, hidePIPELINING: true });
  const { log, context, problems } = ship(peer, {
    to: range(25).map((i) => `ops${i}@example.test`),
    timeout: '2s',
  });
  log.error('one');
  await context.flush();
  expect([peer.mails.length, problems()]).toEqual([1, '']);
});

test('the counters add up through an outage, and the queue keeps to its limit', async () => {
  const peer = await mailServer();
  const { log, appender, problems } = ship(peer, { period: 0, maxQueueBytes: '8KB', pattern: '%msg%n' });
  log.error('event 0');
  await appender.flush();
  await peer.down();
  for (const i of range(600, 1)) log[i % 2 ? 'info' : 'error']('event {}', i);
  await until(() => problems().includes('could not send'));
  expect(appender.stats.queued).toBeLessThanOrEqual(16);
  await peer.up();
  await appender.flush();
  const written = numbersIn(peer.mails.map(({ text }) => text).join());
  expect(appender.stats).toEqual({ written: written.length, dropped: 601 - written.length, queued: 0 });
  expect(written.at(-1)).toBe(600);
});

test('a mail in a spool of format 1 is sent', async () => {
  const [peer, { root }] = [await mailServer(), new Folder()];
  fs.cpSync(path.join(import.meta.dirname, '../../delivery/spool/fixtures/spool-1'), root, {
    recursive: true,
  });
  await ship(peer, { spoolDir: root }).context.stop();
  expect(peer.mails).toMatchObject([{ subject: 'shop.cart - event 1', text: 'event 0\nevent 1\n' }]);
});
